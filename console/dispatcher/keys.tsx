// Single keys, for someone who has a caller on the line.
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, type ButtonProps } from '../ui/button.tsx';
import { isComposing } from '../ui/is-composing.ts';
import styles from './keys.module.css';

const actions = new Map<string, () => void>();
/** The key whose result is being drawn, and those pressed since. */
const waiting: string[] = [];
let lastUsed = '';

/** By its place on the keyboard: with the IME on, `key` is "Process" or a kana. */
function nameOf({ code }: KeyboardEvent): string | undefined {
  return code === 'Escape' ? 'Esc' : /^(?:Key|Digit|Numpad)(\w)$/.exec(code)?.[1];
}

const TAKES_TEXT = 'textarea, select, input:not([type=checkbox], [type=radio])';

/** The next key acts only once the result of this one has been painted. */
function actInTurn(): void {
  const [key] = waiting;
  if (!key) return;
  try {
    flushSync(() => actions.get(key)?.());
  } finally {
    // A key that opens a field holds nothing up, or the next field's first letters would be commands.
    if (waiting.length === 1 && document.activeElement?.matches(TAKES_TEXT)) waiting.shift();
    else
      requestAnimationFrame(() =>
        requestAnimationFrame(() => {
          waiting.shift();
          actInTurn();
        }),
      );
  }
}

function onKeyDown(event: KeyboardEvent): void {
  // A held key acts once, and types nothing into a field that it has opened.
  if (event.repeat && event.code === lastUsed) return event.preventDefault();
  lastUsed = '';
  const key = nameOf(event);
  if (!key || event.repeat) return;
  if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector('dialog[open]'))
    return;
  if (event.target instanceof HTMLElement && event.target.matches(TAKES_TEXT)) {
    // Only a field converts. Outside one, an IME marks its keys in the same way, and they are commands.
    if (key === 'Esc' && !isComposing(event)) event.target.blur();
    return;
  }
  if (waiting.length === 0 && !actions.has(key)) return;
  event.preventDefault();
  lastUsed = event.code;
  // A crew's box that kept the focus would be unticked by a stray space.
  if (event.target instanceof HTMLInputElement) event.target.blur();
  if (waiting.push(key) === 1) actInTurn();
}

/** Gives a key, such as `N` or `1`, an action for as long as there is one. */
export function useKey(key: string | undefined, action: (() => void) | undefined): void {
  const act = useEffectEvent(() => action?.());
  const isActive = Boolean(action);
  useEffect(() => {
    if (!key || !isActive) return;
    actions.set(key, () => act());
    addEventListener('keydown', onKeyDown);
    return () => {
      actions.delete(key);
      if (actions.size === 0) removeEventListener('keydown', onKeyDown);
    };
  }, [key, isActive]);
}

export function Key({ children }: { children: string }): ReactNode {
  return (
    <kbd className={styles.key} aria-hidden>
      {children}
    </kbd>
  );
}

/** The keys of a list's first ten choices. */
export const digitOf = (index: number): string | undefined => '1234567890'[index];

export function KeyButton({
  shortcut,
  onPress,
  children,
  ...button
}: ButtonProps & { shortcut: string | undefined; onPress: () => void }): ReactNode {
  useKey(shortcut, button.disabled ? undefined : onPress);
  return (
    // The second half of a double click would land on whatever the first put there.
    <Button
      {...button}
      aria-keyshortcuts={shortcut === 'Esc' ? 'Escape' : shortcut}
      onClick={({ detail }) => detail < 2 && onPress()}
    >
      {shortcut && <Key>{shortcut}</Key>}
      {children}
    </Button>
  );
}
