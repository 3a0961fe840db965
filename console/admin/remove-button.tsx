import type { ReactNode } from 'react';
import type { InputOf, Mutation } from '../api/graph.ts';
import { WriteDialog } from '../ui/writes.tsx';

/** Asks before something is ended, and says what follows. */
export function RemoveButton<M extends Mutation>({
  verb = '削除',
  name,
  mutation,
  input,
  onDone,
  warning,
  children,
}: {
  verb?: string;
  name: string;
  mutation: M;
  input: InputOf<M>;
  onDone?: () => void;
  /** What stands in the way just now. */
  warning?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <WriteDialog
      label={verb}
      opener={{ kind: 'wary' }}
      title={`${name}を${verb}しますか`}
      mutation={mutation}
      input={() => input}
      submit={`${verb}する`}
      look={{ kind: 'danger' }}
      done={`${verb}しました`}
      onDone={onDone}
    >
      <p>{children}</p>
      {warning}
    </WriteDialog>
  );
}
