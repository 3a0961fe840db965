import { useRef, useState, type ReactNode, type RefObject } from 'react';
import { Callout } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Kept } from '../../ui/kept.ts';
import { LineForm } from './line-form.tsx';

const drafts = new Kept<string>('instruction');

interface Draft {
  /** Undefined while the form is closed. */
  text: string | undefined;
  type: (text: string | undefined) => void;
  /** Opens the form, or goes back to it. */
  begin: () => void;
  field: RefObject<HTMLInputElement | null>;
}

/** What is being typed as 手順にない指導. It outlasts an answer, another call and a reload. */
export function useOwnWords(logId: string): Draft {
  const [text, setText] = useState(() => drafts.get(logId));
  const field = useRef<HTMLInputElement>(null);
  function type(typed: string | undefined): void {
    setText(typed);
    drafts.set(logId, typed || undefined);
  }
  function begin(): void {
    if (text === undefined) return type('');
    field.current?.focus();
    field.current?.setSelectionRange(text.length, text.length);
  }
  return { text, type, begin, field };
}

export function OwnWords({
  draft: { text, type, field },
  isOpen,
  onEnter,
}: {
  draft: Draft;
  /** Whether the session still takes instructions. */
  isOpen: boolean;
  onEnter: (text: string) => void;
}): ReactNode {
  const forget = (): void => type(undefined);
  if (text === undefined) return null;
  if (!isOpen)
    return (
      text && (
        <Callout tone="warn" action={<Button onClick={forget}>消す</Button>}>
          入力途中の「{text}」は記録されていません。必要なら、記録表に記入してください。
        </Callout>
      )
    );
  return (
    <LineForm
      label="通報者に伝えたこと"
      maxLength={1000}
      ref={field}
      from={text}
      onType={type}
      onEnter={(said) => {
        forget();
        onEnter(said);
      }}
      onCancel={forget}
    />
  );
}
