import { useEffect, useEffectEvent, useState } from 'react';
import { toast } from '../../ui/toasts.tsx';
import { Kept } from '../../ui/kept.ts';
import { keyOf } from '../taken-calls.ts';
import { mergeText } from './merge.ts';
import { useAmended } from './use-amended.ts';

interface Draft {
  /** The text that the typing began from. */
  from: string | null;
  text: string;
}

export interface CallText {
  text: string;
  type: (text: string) => void;
  save: () => void;
  problem: string | undefined;
}

const drafts = new Kept<Draft>('draft');

/** One of an incident's texts. What is typed is kept from the first letter until the hub has it. */
export function useCallText(
  incidentId: string,
  { name, label }: { name: 'address' | 'callText'; label: string },
  stored: string | null,
): CallText {
  const key = `${keyOf(incidentId)} ${name}`;
  const { value, set, problem } = useAmended(incidentId, stored);
  const [typed, setTyped] = useState(() => drafts.get(key));

  function type(text: string): void {
    const draft = { from: value, ...typed, text };
    setTyped(draft);
    // An earlier edit that is still unsent would be lost with a reload, so the kept one spans both.
    drafts.set(key, { ...draft, ...drafts.get(key), text });
  }

  function save(): void {
    if (!typed) return;
    const edit = { from: typed.from, to: typed.text.trim() || null };
    set(
      edit.to,
      (latest) => {
        const merged = mergeText(edit, latest[name]);
        if (merged !== edit.to)
          toast(`${label}には、ほかの人の入力もあります。確かめてください。`, 'bad');
        return { [name]: merged };
      },
      () => {
        const text = drafts.get(key)?.text ?? typed.text;
        drafts.set(key, text === typed.text ? undefined : { from: edit.to, text });
      },
    );
    setTyped(undefined);
  }

  // A draft from before a reload is sent at once. A field that leaves the screen gets no blur.
  const saveNow = useEffectEvent(save);
  useEffect(() => {
    saveNow();
    return () => saveNow();
  }, []);
  return { text: typed?.text ?? value ?? '', type, save, problem };
}
