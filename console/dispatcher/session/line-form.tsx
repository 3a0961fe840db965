import type { ReactNode, Ref, SubmitEvent } from 'react';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { isComposing } from '../../ui/is-composing.ts';
import styles from './session.module.css';

/** One line of text, which Enter records and Esc abandons. */
export function LineForm({
  label,
  maxLength,
  ref,
  from,
  onType,
  onEnter,
  onCancel,
}: {
  label: string;
  maxLength: number;
  ref?: Ref<HTMLInputElement>;
  /** What was typed before. A form that comes back with it leaves the keys to guidance. */
  from?: string;
  onType?: (text: string) => void;
  onEnter: (text: string) => void;
  onCancel: () => void;
}): ReactNode {
  function enter(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const text = event.currentTarget.querySelector('input')?.value.trim();
    if (text) onEnter(text);
  }
  return (
    <form className={styles.line} onSubmit={enter}>
      <TextField
        ref={ref}
        autoFocus={!from}
        defaultValue={from}
        onChange={({ target }) => onType?.(target.value)}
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
