import {
  createContext,
  useContext,
  useEffect,
  useRef,
  useState,
  type ReactNode,
  type SubmitEvent,
} from 'react';
import { differing } from '../api/differing.ts';
import type { Problem } from '../api/http.ts';
import type { Progress } from '../api/use-write.ts';
import { instantOf } from '../words/time.ts';
import { Callout } from './blocks.tsx';
import { Button, type Look } from './button.tsx';
import { useUntouched } from './use-untouched.ts';

/** What was entered, by the fields' names. A blank is null, which clears a field in a correction. */
export class Values {
  constructor(
    private readonly entered: FormData,
    private readonly untouched: FormData = entered,
  ) {}

  /** Those of `read`'s fields that the user changed. An edit form sends no others. */
  changed<Fields extends object>(read: (values: Values) => Fields): Partial<Fields> {
    return differing(read(new Values(this.untouched)), read(this));
  }

  /** Whether the user changed the field of this name or, with no name, any field. */
  isChanged(name?: string): boolean {
    const names = name ? [name] : [...this.entered.keys(), ...this.untouched.keys()];
    const lists = (values: Values): string[][] => names.map((each) => values.list(each));
    return Object.keys(this.changed(lists)).length > 0;
  }

  /** As typed, for a password. */
  exact(name: string): string {
    const value = this.entered.get(name);
    return typeof value === 'string' ? value : '';
  }

  text<Value extends string = string>(name: string): Value | null {
    return (this.exact(name).trim() || null) as Value | null;
  }

  /** For a field that is `required`, which the browser does not let through empty. */
  given<Value extends string = string>(name: string): Value {
    return this.exact(name).trim() as Value;
  }

  number(name: string): number | null {
    const text = this.text(name);
    return text === null ? null : Number(text.normalize('NFKC'));
  }

  /** From a `datetime-local` field, read as Japan time. */
  instant(name: string): string | null {
    const text = this.text(name);
    return text && instantOf(text);
  }

  flag(name: string): boolean {
    return this.entered.has(name);
  }

  list<Value extends string = string>(name: string): Value[] {
    return this.entered.getAll(name) as Value[];
  }
}

const Problems = createContext<readonly Problem[]>([]);

/** What the hub said against the field of this name, which is its path in the input, with dots. */
export function useProblemAt(name: string | undefined): string | undefined {
  const within = ({ field }: Problem): boolean => `${field?.join('.')}.`.startsWith(`${name}.`);
  return useContext(Problems).find(within)?.message;
}

/** A form that shows its refusals, each also at its field, and moves to the first. */
export function Form({
  progress,
  submit,
  look,
  onSubmit,
  beside,
  needsChange,
  children,
}: {
  progress: Progress;
  /** The words on its button. */
  submit: ReactNode;
  look?: Look;
  onSubmit: (values: Values) => unknown;
  /** Other buttons. */
  beside?: ReactNode;
  /** For an edit whose one value cannot be left out: untouched, it is not sent at all. */
  needsChange?: boolean;
  children?: ReactNode;
}): ReactNode {
  const { problems, pending } = progress;
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (problems.length > 0)
      form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [problems]);
  const untouched = useUntouched(form);
  useEffect(() => {
    if (!pending && problems.length === 0) untouched.noteSaved();
  }, [pending, problems.length, untouched]);
  const [isUnchanged, setUnchanged] = useState(false);

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    // React passes an event on from a dialog's form to the form that opened it.
    event.stopPropagation();
    const values = new Values(new FormData(event.currentTarget), untouched.data());
    const isIdle = Boolean(needsChange) && !values.isChanged();
    setUnchanged(isIdle);
    if (isIdle) return;
    if (!pending) untouched.noteSent();
    onSubmit(values);
  }
  return (
    <form ref={form} className="stack" onSubmit={send}>
      <Problems value={problems}>{children}</Problems>
      {isUnchanged && <Callout>変更した項目がないため、保存していません。</Callout>}
      {problems.length > 0 && (
        <Callout tone="bad">
          {[...new Set(problems.map(({ message }) => message))].map((message) => (
            <p key={message}>{message}</p>
          ))}
        </Callout>
      )}
      <div className="row">
        <Button type="submit" kind="primary" pending={pending} {...look}>
          {submit}
        </Button>
        {beside}
      </div>
    </form>
  );
}
