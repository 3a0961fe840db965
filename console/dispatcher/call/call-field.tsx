import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { isComposing } from '../../ui/is-composing.ts';
import { Key, useKey } from '../keys.tsx';
import { useCallText } from './use-call-text.ts';

const LENGTHS = { address: 200, callText: 4000 };

/** Text that is saved on leaving it. Enter leaves it too, which gives the keys back to guidance. */
export function CallField({
  incidentId,
  name,
  stored,
  label,
  shortcut,
  rows,
  autoFocus,
}: {
  autoFocus?: boolean;
  incidentId: string;
  name: keyof typeof LENGTHS;
  stored: string | null;
  label: string;
  shortcut: string;
  rows: number;
}): ReactNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const { text, type, save, problem } = useCallText(incidentId, { name, label }, stored);
  useKey(shortcut, () => {
    field.current?.focus();
    field.current?.setSelectionRange(field.current.value.length, field.current.value.length);
  });

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return;
    event.preventDefault();
    event.currentTarget.blur();
  }
  return (
    <div className="field">
      <label htmlFor={id}>
        <Key>{shortcut}</Key> {label}
      </label>
      <textarea
        ref={field}
        id={id}
        className="input"
        rows={rows}
        autoFocus={autoFocus}
        maxLength={LENGTHS[name]}
        autoComplete="off"
        aria-keyshortcuts={shortcut}
        value={text}
        onChange={({ target }) => type(target.value)}
        onBlur={save}
        onKeyDown={onKeyDown}
      />
      {problem && (
        <p className="problem small" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
