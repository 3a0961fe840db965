// The three ways in which a screen writes: a tap, a tap that asks first, and a form.
import type { ComponentProps, ReactNode } from 'react';
import type { InputOf, Mutation, PayloadOf } from '../api/graph.ts';
import { useWrite } from '../api/use-write.ts';
import { Button, type ButtonProps, type Look } from './button.tsx';
import { DialogButton } from './dialog.tsx';
import { Form, type Values } from './form.tsx';
import { toast, toastProblems } from './toasts.tsx';

interface Writing<M extends Mutation> {
  mutation: M;
  /** Said once it has succeeded. */
  done?: string;
  onDone?: (payload: PayloadOf<M>) => void;
}

function finish<M extends Mutation>(
  { done, onDone }: Omit<Writing<M>, 'mutation'>,
  payload: PayloadOf<M> | undefined,
): void {
  if (!payload) return;
  if (done) toast(done);
  onDone?.(payload);
}

/** Writes in one tap. `input` may be a function, for what is only known at the tap, such as the time. */
export function WriteButton<M extends Mutation>({
  mutation,
  input,
  done,
  onDone,
  ...button
}: Writing<M> &
  ButtonProps & {
    input: InputOf<M> | (() => InputOf<M>);
  }): ReactNode {
  const { run, pending } = useWrite(mutation, toastProblems);
  async function tap(): Promise<void> {
    finish({ done, onDone }, await run(input instanceof Function ? input() : input));
  }
  return <Button {...button} pending={pending} onClick={() => void tap()} />;
}

type WriteFormProps<M extends Mutation> = Writing<M> &
  Omit<ComponentProps<typeof Form>, 'progress' | 'onSubmit'> & {
    input: (values: Values) => InputOf<M>;
  };

export function WriteForm<M extends Mutation>({
  mutation,
  input,
  done,
  onDone,
  ...form
}: WriteFormProps<M>): ReactNode {
  const write = useWrite(mutation);
  async function send(values: Values): Promise<void> {
    finish({ done, onDone }, await write.run(input(values)));
  }
  return <Form {...form} progress={write} onSubmit={send} />;
}

/** A button that opens a form, or with no fields a question. `opener` is the button's look. */
export function WriteDialog<M extends Mutation>({
  label,
  title,
  opener,
  broad,
  onDone,
  ...form
}: WriteFormProps<M> & {
  label: ReactNode;
  title: string;
  opener?: Look;
  broad?: boolean;
}): ReactNode {
  return (
    <DialogButton {...opener} label={label} title={title} broad={broad}>
      {(close) => (
        <WriteForm
          beside={<Button onClick={close}>やめる</Button>}
          {...form}
          onDone={(payload) => {
            close();
            onDone?.(payload);
          }}
        />
      )}
    </DialogButton>
  );
}
