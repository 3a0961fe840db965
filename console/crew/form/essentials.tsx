import type { ChangeEvent, ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { Card } from '../../ui/blocks.tsx';
import { CheckField, Choice, TextArea, TextField } from '../../ui/fields.tsx';
import { readBirthDate, spokenDate, type Era } from '../../words/birth-date.ts';
import { SEXES, TRIAGES } from '../../words/patient.ts';
import { isoDate } from '../../words/time.ts';
import styles from '../crew.module.css';
import { toggleWord, wordsIn, type Details, type TextName } from './details.ts';

export interface Editing {
  details: Details;
  set: (changes: Partial<Details>) => void;
}

const COMPLAINTS =
  '意識障害 呼吸困難 胸痛 腹痛 頭痛 めまい 麻痺 けいれん 発熱 嘔吐 吐血 腰痛 転倒 交通事故 外傷';
const ERAS: Partial<Record<Era, string>> = {
  大正: '大正',
  昭和: '昭和',
  平成: '平成',
  令和: '令和',
};

export function textProps(
  { details, set }: Editing,
  name: TextName,
): { name: string; value: string; onChange: (event: ChangeEvent<{ value: string }>) => void } {
  return {
    name,
    value: details[name] ?? '',
    onChange: ({ target }) => set({ [name]: target.value }),
  };
}

/** For a choice that a second tap takes back. */
export function choiceProps<Name extends keyof Details>(
  { details, set }: Editing,
  name: Name,
): {
  name: Name;
  value: NonNullable<Details[Name]> | null;
  onChange: (value: string) => void;
  onClear: () => void;
} {
  return {
    name,
    value: details[name] ?? null,
    onChange: (value) => set({ [name]: value }),
    onClear: () => set({ [name]: null }),
  };
}

/** A text, with chips that write its commonest words into it. */
export function Worded({
  label,
  name,
  words,
  hint,
  ...editing
}: Editing & { label: string; name: TextName; words: string; hint?: string }): ReactNode {
  const text = editing.details[name] ?? '';
  return (
    <>
      <TextArea label={label} hint={hint} maxLength={2000} {...textProps(editing, name)} />
      <div className={`chips ${styles.words}`} role="group" aria-label={`よくある${label}`}>
        {words.split(' ').map((word) => (
          <button
            key={word}
            type="button"
            className="chip"
            aria-pressed={wordsIn(text).includes(word)}
            onClick={() => editing.set({ [name]: toggleWord(text, word) })}
          >
            {word}
          </button>
        ))}
      </div>
    </>
  );
}

export function Condition(editing: Editing): ReactNode {
  return (
    <Card title="容体">
      <Worded
        {...editing}
        label="主訴"
        name="complaint"
        words={COMPLAINTS}
        hint="照会先すべてに見えます。氏名は書きません。"
      />
      <div className={styles.triage}>
        <Choice label="トリアージ" options={TRIAGES} {...choiceProps(editing, 'triage')} />
      </div>
      <CheckField
        label="心肺停止（CPA）"
        checked={editing.details.cardiacArrest ?? false}
        onChange={({ target }) => editing.set({ cardiacArrest: target.checked })}
      />
    </Card>
  );
}

export function Person(editing: Editing): ReactNode {
  const { birth, era } = editing.details;
  const read = readBirthDate(birth ?? '', era ?? null, isoDate(now()));
  const echo = read && 'age' in read && (
    <strong className={styles.echo}>
      {spokenDate(read.date)} {read.age}歳
    </strong>
  );
  const isFaulty = read && 'problem' in read && !('unfinished' in read && read.unfinished);
  return (
    <Card title="傷病者">
      <div className={styles.even}>
        <Choice label="性別" options={SEXES} {...choiceProps(editing, 'sex')} />
      </div>
      <div className={styles.even}>
        <Choice label="元号（西暦なら不要）" options={ERAS} {...choiceProps(editing, 'era')} />
      </div>
      <TextField
        label="生年月日"
        {...textProps(editing, 'birth')}
        name="identity.birthDate"
        inputMode="numeric"
        placeholder={era ? '例 250326' : '例 19500326'}
        problem={isFaulty ? read.problem : undefined}
        hint={<span aria-live="polite">{echo || '数字だけで、和暦は6桁、西暦は8桁です。'}</span>}
      />
      {!echo && (
        <TextField
          label="推定年齢（生年月日が不明のとき）"
          inputMode="numeric"
          maxLength={3}
          {...textProps(editing, 'estimatedAge')}
        />
      )}
      <div className={styles.pair}>
        <TextField
          label="氏名"
          maxLength={100}
          {...textProps(editing, 'name')}
          name="identity.name"
        />
        <TextField
          label="フリガナ"
          maxLength={100}
          {...textProps(editing, 'nameKana')}
          name="identity.nameKana"
        />
      </div>
      <p className="small muted">氏名・生年月日は、確定した病院だけに見えます。</p>
    </Card>
  );
}
