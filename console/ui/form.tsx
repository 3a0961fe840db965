import {
  createContext,
  useContext,
  useEffect,
  useRef,
  type ReactNode,
  type SubmitEvent,
} from 'react';
import type { Problem } from '../api/http.ts';
import type { Progress } from '../api/use-write.ts';
import { instantOf } from '../words/time.ts';
import { Callout } from './blocks.tsx';
import { Button, type Look } from './button.tsx';

/** What was entered, by the fields' names. A blank is null, which clears a field in a correction. */
export class Values {
  constructor(private readonly entered: FormData) {}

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
  children,
}: {
  progress: Progress;
  /** The words on its button. */
  submit: ReactNode;
  look?: Look;
  onSubmit: (values: Values) => unknown;
  /** Other buttons. */
  beside?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const { problems, pending } = progress;
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (problems.length > 0)
      form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [problems]);

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    // React passes an event on from a dialog's form to the form that opened it.
    event.stopPropagation();
    onSubmit(new Values(new FormData(event.currentTarget)));
  }
  return (
    <form ref={form} className="stack" onSubmit={send}>
      <Problems value={problems}>{children}</Problems>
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
