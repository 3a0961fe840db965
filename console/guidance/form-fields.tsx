import { useState, type ReactNode } from 'react';
import type { GuidanceFormInput, GuidancePerformance } from '../api/graph.generated.ts';
import {
  Choice,
  Choices,
  NumberField,
  SelectField,
  TextArea,
  TextField,
  type Options,
} from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { SEXES } from '../words/patient.ts';
import { FORM_LABELS, FORM_TIMES } from './form-values.ts';
import { asOptions, useRoster } from './roster.ts';
import { exactInstant, exactValue } from './seconds.ts';
import { FIRST_AID, HELPERS, OBSTACLES, PERFORMANCE, TOPICS, UNDERSTANDING } from './words.ts';

type Name = keyof GuidanceFormInput;

const TIMES = Object.keys(FORM_TIMES) as (keyof typeof FORM_TIMES)[];
const TEXTS = [
  'patientId',
  'helper',
  'helperNote',
  'sex',
  'medicalHistory',
  'town',
  'callText',
  'topicNote',
  'understanding',
  'understandingNote',
  'performance',
  'obstacle',
  'obstacleNote',
  'remarks',
] satisfies Name[];

export function formOf(values: Values): GuidanceFormInput {
  const text = (name: Name): string | null => values.text(`form.${name}`);
  const time = (local: string | null): string | null => local && exactInstant(local);
  const [instructorId, cprFound] = [text('instructorId'), text('cprFound')];
  return {
    ...Object.fromEntries(TEXTS.map((name) => [name, text(name)])),
    ...Object.fromEntries(TIMES.map((name) => [name, time(text(name))])),
    ...(instructorId && { instructorId }),
    age: values.number('form.age'),
    topics: values.list('form.topics'),
    firstAid: values.list('form.firstAid'),
    cprFound: cprFound === null ? null : cprFound === 'true',
  };
}

/** The fields of form 1, what a session cannot fill in first. */
export function FormFields({
  shown,
  patients,
}: {
  shown: GuidanceFormInput;
  patients: readonly { id: string; number: string }[];
}): ReactNode {
  const roster = useRoster();
  const [performance, setPerformance] = useState<GuidancePerformance | null>(
    shown.performance ?? null,
  );
  const field = (name: Name): { name: string; label: string } => ({
    name: `form.${name}`,
    label: FORM_LABELS[name],
  });
  const filled = (name: Name): ReturnType<typeof field> & { defaultValue: string } => ({
    ...field(name),
    defaultValue: String(shown[name] ?? ''),
  });
  const select = (name: Name, options: Options<string>): ReactNode => (
    <SelectField {...filled(name)} options={options} blank="未記入" />
  );
  return (
    <>
      <div className="fields">
        {select('helper', HELPERS)}
        <TextField {...filled('helperNote')} />
        {select('understanding', UNDERSTANDING)}
        <TextField {...filled('understandingNote')} />
      </div>
      <div className="fields">
        <NumberField {...filled('age')} />
        {select('sex', SEXES)}
        <TextField {...filled('medicalHistory')} />
        <TextField {...filled('town')} />
      </div>
      <Choices {...field('topics')} options={TOPICS} defaultValue={shown.topics ?? []} />
      <Choices {...field('firstAid')} options={FIRST_AID} defaultValue={shown.firstAid ?? []} />
      <Choice
        {...field('performance')}
        options={PERFORMANCE}
        value={performance}
        onChange={(chosen) => setPerformance(chosen)}
        onClear={() => setPerformance(null)}
      />
      {performance === 'NOT_DONE' && (
        <div className="fields">
          {select('obstacle', OBSTACLES)}
          <TextField {...filled('obstacleNote')} />
        </div>
      )}
      <div className="fields">
        <TextField {...filled('topicNote')} />
        {select('cprFound', { true: '行われていた', false: '行われていなかった' })}
        {select(
          'patientId',
          patients.map(({ id, number }) => [id, number] as const),
        )}
        <Loaded read={roster}>
          {(instructors) => (
            <SelectField
              {...filled('instructorId')}
              options={asOptions(
                instructors.filter(
                  ({ accountId, qualification }) =>
                    qualification ?? accountId === shown.instructorId,
                ),
              )}
            />
          )}
        </Loaded>
      </div>
      <div className="columns">
        {TIMES.map((name) => (
          <TextField
            key={name}
            {...field(name)}
            type="datetime-local"
            step={1}
            required={name === 'calledAt' || name === 'startedAt'}
            defaultValue={shown[name] ? exactValue(shown[name]) : ''}
          />
        ))}
      </div>
      <TextArea {...filled('callText')} hint="空欄のままなら、事案の通報内容が印刷されます。" />
      <TextArea {...filled('remarks')} />
    </>
  );
}
