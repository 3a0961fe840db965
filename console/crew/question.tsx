import type { ReactNode } from 'react';
import { Button, type Look } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Form, type Values } from '../ui/form.tsx';

export const AT_ONCE = { pending: false, problems: [] };

/** A button that asks before it does something on the phone, which needs no signal. */
export function Question({
  label,
  title,
  opener,
  submit,
  look,
  onYes,
  children,
}: {
  label: ReactNode;
  title: string;
  opener?: Look;
  submit: string;
  look?: Look;
  onYes: (values: Values) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <DialogButton {...opener} label={label} title={title}>
      {(close) => (
        <Form
          {...{ submit, look }}
          progress={AT_ONCE}
          beside={<Button onClick={close}>やめる</Button>}
          onSubmit={(values) => {
            close();
            onYes(values);
          }}
        >
          {children}
        </Form>
      )}
    </DialogButton>
  );
}
