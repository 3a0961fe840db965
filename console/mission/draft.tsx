// What is typed into a mission's form outlives a reload, until the form is sent or closed.
import { createContext, useContext, useEffect, type InputEvent, type ReactNode } from 'react';
import { Kept } from '../ui/kept.ts';

/** What each part of a form holds, by its name. */
const drafts = new Kept<Record<string, unknown>>('mission');
const DraftKey = createContext<string | undefined>(undefined);

export const hasDraft = (key: string): boolean =>
  Object.values(drafts.get(key) ?? {}).some(Boolean);

/** Keeps the fields below it. `of` names the mission too, so that a remark never reaches another. */
export function Draft({ of: key, children }: { of?: string; children: ReactNode }): ReactNode {
  // A reload unmounts nothing, and so erases nothing.
  useEffect(() => (key ? () => drafts.set(key, undefined) : undefined), [key]);
  return <DraftKey value={key}>{children}</DraftKey>;
}

/** One part of the `Draft` above, if there is one, and the means to keep it. */
export function useDraftPart<Value>(name: string): [Value | undefined, (value: Value) => void] {
  const key = useContext(DraftKey);
  if (!key) return [undefined, () => {}];
  return [
    drafts.get(key)?.[name] as Value | undefined,
    (value) => drafts.set(key, { ...drafts.get(key), [name]: value }),
  ];
}

/** The props that make a text field a part of the `Draft`. */
export function useDrafted(name: string): {
  name: string;
  defaultValue: string | undefined;
  onInput: (event: InputEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
} {
  const [defaultValue, keep] = useDraftPart<string>(name);
  return { name, defaultValue, onInput: ({ currentTarget }) => keep(currentTarget.value) };
}
