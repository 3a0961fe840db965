import { useLayoutEffect, useState, type RefObject } from 'react';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function controlsOf(form: HTMLFormElement | null): Control[] {
  return [...(form?.querySelectorAll<Control>('input[name], select[name], textarea[name]') ?? [])];
}

/** What a control adds to its form's data now. */
function entriesOf(control: Control): string[] {
  if (control instanceof HTMLSelectElement)
    return [...control.selectedOptions].map(({ value }) => value);
  const isOff =
    control instanceof HTMLInputElement &&
    ['checkbox', 'radio'].includes(control.type) &&
    !control.checked;
  return isOff ? [] : [control.value];
}

/**
 * What a form's controls held before the user changed them. It is read from the controls, because
 * the record that filled them may since have been read again, and be newer than what they show.
 */
export class Untouched {
  private readonly held = new WeakMap<Control, string[]>();
  private sent: [Control, string[]][] = [];

  constructor(private readonly form: RefObject<HTMLFormElement | null>) {}

  noteNewControls(): void {
    for (const control of controlsOf(this.form.current))
      if (!this.held.has(control)) this.held.set(control, entriesOf(control));
  }

  noteSent(): void {
    this.sent = controlsOf(this.form.current).map((control) => [control, entriesOf(control)]);
  }

  /** A form that stays on the screen counts its next changes from what it saved. */
  noteSaved(): void {
    for (const [control, entries] of this.sent.splice(0)) this.held.set(control, entries);
  }

  data(): FormData {
    const data = new FormData();
    for (const control of controlsOf(this.form.current).filter((each) => each.matches(':enabled')))
      for (const entry of this.held.get(control) ?? []) data.append(control.name, entry);
    return data;
  }
}

export function useUntouched(form: RefObject<HTMLFormElement | null>): Untouched {
  const [untouched] = useState(() => new Untouched(form));
  useLayoutEffect(() => {
    untouched.noteNewControls();
    // Some fields appear only once their options are loaded.
    const observer = new MutationObserver(() => untouched.noteNewControls());
    if (form.current) observer.observe(form.current, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [form, untouched]);
  return untouched;
}
