import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { toast } from '../../ui/toasts.tsx';
import { Key, useKey } from '../keys.tsx';
import { mergeText } from './merge.ts';
import { useAmended } from './use-amended.ts';

// Safari ends a composition before the Enter that confirms it, and tells only by this code.
const BY_IME = 229;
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
  const { value, set, problem } = useAmended(incidentId, stored);
  const [typed, setTyped] = useState<{ from: string | null; text: string }>();
  useKey(shortcut, () => {
    field.current?.focus();
    field.current?.setSelectionRange(field.current.value.length, field.current.value.length);
  });

  function leave(): void {
    if (!typed) return;
    const edit = { from: typed.from, to: typed.text.trim() || null };
    set(edit.to, (latest) => {
      const merged = mergeText(edit, latest[name]);
      if (merged !== edit.to)
        toast(`${label}には、ほかの人の入力もあります。確かめてください。`, 'bad');
      return { [name]: merged };
    });
    setTyped(undefined);
  }
  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (
      event.key !== 'Enter' ||
      event.shiftKey ||
      event.nativeEvent.isComposing ||
      event.keyCode === BY_IME
    )
      return;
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
        value={typed?.text ?? value ?? ''}
        onChange={({ target }) => setTyped({ from: value, ...typed, text: target.value })}
        onBlur={leave}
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
