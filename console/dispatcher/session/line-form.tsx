import { useRef, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { isComposing } from '../../ui/is-composing.ts';
import styles from './session.module.css';

/** One line of text, which Enter records and Esc abandons. */
export function LineForm({
  label,
  maxLength,
  onEnter,
  onCancel,
}: {
  label: string;
  maxLength: number;
  onEnter: (text: string) => void;
  onCancel: () => void;
}): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  function enter(event: SubmitEvent): void {
    event.preventDefault();
    const text = field.current?.value.trim();
    if (text) onEnter(text);
  }
  return (
    <form className={styles.line} onSubmit={enter}>
      <TextField
        ref={field}
        autoFocus
        required
        label={label}
        maxLength={maxLength}
        onKeyDown={(event) => event.code === 'Escape' && !isComposing(event) && onCancel()}
      />
      <div className="row">
        <Button type="submit" kind="primary">
          記録する
        </Button>
        <Button onClick={onCancel}>やめる</Button>
      </div>
    </form>
  );
}
