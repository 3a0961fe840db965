import { useState, type ReactNode } from 'react';
import type { HospitalReportsFragment } from '../api/graph.generated.ts';
import type { Problem } from '../api/http.ts';
import { useWrite } from '../api/use-write.ts';
import { Callout } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Choice, NumberField, TextField } from '../ui/fields.tsx';
import { Form } from '../ui/form.tsx';
import { toast } from '../ui/toasts.tsx';
import styles from './disaster.module.css';
import { draftOf, useKeptDraft } from './draft.ts';
import {
  ANSWERS,
  reportOf,
  REPORTS,
  valueText,
  type Answer,
  type Item,
  type Kind,
  type Value,
} from './items.ts';
import { lastWord, updatesBetween, type Update } from './last-word.ts';

export interface Filing {
  kind: Kind;
  status: HospitalReportsFragment;
  drill: boolean;
  /** The hospital for which its prefecture files (代行入力). */
  hospitalId?: string;
}

const LAYOUTS = { flag: styles.flags, count: styles.counts, text: 'fields' };

function textOf({ kind }: Item, value: Value): string {
  return String(kind === 'flag' ? value : (value ?? ''));
}

function valueOf({ kind }: Item, typed: string): Value {
  if (kind === 'flag') return JSON.parse(typed) as boolean | null;
  const text = typed.trim() || null;
  return text && kind === 'count' ? Number(text.normalize('NFKC')) : text;
}

function ItemField({
  item: { path, label, kind },
  text,
  onChange,
}: {
  item: Item;
  text: string;
  onChange: (text: string) => void;
}): ReactNode {
  const field = { label, name: `report.${path}` };
  if (kind === 'flag')
    return (
      <Choice<Answer> {...field} options={ANSWERS} value={text as Answer} onChange={onChange} />
    );
  const Input = kind === 'count' ? NumberField : TextField;
  return <Input {...field} value={text} onChange={({ target }) => onChange(target.value)} />;
}

function Updates({
  updates,
  filed,
}: {
  updates: Update[];
  filed: (item: Item) => Value;
}): ReactNode {
  if (updates.length === 0) return null;
  return (
    <Callout tone="warn">
      <strong>入力している間に、新しい報告が届きました。</strong>
      <ul>
        {updates.map(({ section, item, before, after }) => (
          <li key={item.path}>
            {section}・{item.label}：{valueText(item, before)} →{' '}
            <strong>{valueText(item, after)}</strong>
            {filed(item) !== after &&
              `（この画面の「${valueText(item, filed(item))}」で上書きします）`}
          </li>
        ))}
      </ul>
      <p>ここで入力した内容は残し、触っていない項目には新しい内容を入れました。</p>
    </Callout>
  );
}

/**
 * A report replaces the last of its kind whole, so its form holds every item. Those that the user
 * has not touched follow newer reports, and the hub refuses once so that the user sees them.
 */
export function ReportForm({
  kind,
  status,
  drill,
  hospitalId,
  preset = {},
  close,
  children,
}: Filing & {
  /** What counts as typed from the start, by the items' paths. */
  preset?: Record<string, string>;
  close: () => void;
  /** Shown in place of the fields. */
  children?: ReactNode;
}): ReactNode {
  const { title, mutation, sections } = REPORTS[kind];
  const write = useWrite(mutation);
  const subject = { kind, drill, hospitalId };
  const [draft, setDraft] = useState(() => draftOf(subject) ?? { typed: preset, opened: status });
  const { typed, opened } = draft;
  useKeptDraft(subject, children ? undefined : draft);
  // A change of mode may stop a report from counting, which must not empty the form.
  const [latest, setLatest] = useState(status);
  if (status.version !== latest.version) setLatest(status);
  const [seen, setSeen] = useState({ status: opened, after: [] as readonly Problem[] });
  const isConflict = write.problems.some(({ code }) => code === 'VERSION_CONFLICT');
  if (isConflict && seen.after !== write.problems) setSeen({ status, after: write.problems });

  const shown = (item: Item): string =>
    typed[item.path] ?? textOf(item, lastWord(latest, kind, item));
  const filed = (item: Item): Value => valueOf(item, shown(item));

  async function send(): Promise<void> {
    const hasUnseen = updatesBetween(seen.status, latest, kind).length > 0;
    const expectedVersion = (hasUnseen ? seen.status : latest).version;
    const report = reportOf(sections, filed);
    if (!(await write.run({ drill, hospitalId, expectedVersion, report }))) return;
    toast(`${drill ? '【訓練】' : ''}${title}を報告しました`);
    close();
  }
  return (
    <Form
      progress={write}
      onSubmit={send}
      submit={drill && !children ? '訓練として報告する' : '報告する'}
      look={{ large: true }}
      beside={<Button onClick={close}>やめる</Button>}
    >
      {children ?? (
        <>
          <p className="muted">
            {opened[kind] && '前回の内容が入っています。変わったところを直してください。'}
            わからない項目は「不明」や空欄のままで構いません。
          </p>
          {sections.map(({ title: heading, items }) => (
            <fieldset key={heading} className={styles.section}>
              <legend>{heading}</legend>
              <div className={LAYOUTS[items[0]?.kind ?? 'text']}>
                {items.map((item) => (
                  <ItemField
                    key={item.path}
                    item={item}
                    text={shown(item)}
                    onChange={(text) =>
                      setDraft((all) => ({ ...all, typed: { ...all.typed, [item.path]: text } }))
                    }
                  />
                ))}
              </div>
            </fieldset>
          ))}
        </>
      )}
      {!write.pending && <Updates updates={updatesBetween(opened, latest, kind)} filed={filed} />}
    </Form>
  );
}
