// The form of a step. If another party gets there first, it records its time and remark all the same.
import { useState, type ReactNode } from 'react';
import {
  MissionCourseDocument,
  type MissionCourseQuery,
  type MissionOutlineFragment,
  type MissionStep,
} from '../api/graph.generated.ts';
import type { InputOf, Mutation } from '../api/graph.ts';
import { useRead } from '../api/use-read.ts';
import { useWrite } from '../api/use-write.ts';
import { Callout } from '../ui/blocks.tsx';
import { Button, type Look } from '../ui/button.tsx';
import { Form, type Values } from '../ui/form.tsx';
import { toast } from '../ui/toasts.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { clockTime } from '../words/time.ts';
import { hasDraft } from './draft.tsx';
import { LateTimeField, NoteField } from './fields.tsx';
import { KeptDialogButton, useKeptDialog, type Opener } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { may, type OfMission } from './parts.tsx';
import { PARTIES, STATUSES, STEPS } from './words.ts';

type Course = NonNullable<MissionCourseQuery['mission']>;

interface StepProps<M extends Mutation> {
  mission: MissionOutlineFragment;
  step: MissionStep;
  mutation: M;
  /** What is particular to the step. The mission, the time and the remark are added. */
  input: (values: Values) => Omit<InputOf<M>, 'missionId'>;
  submit: string;
  look?: Look;
  done: string;
  /** Whether it asks when the step really happened. */
  timed?: boolean;
  /** For a step that is nothing but its remark. */
  noteLabel?: string;
  children?: ReactNode;
}

export const stepDraft = ({ id }: { id: string }, step: MissionStep): string => `${id} ${step}`;

function Overtaken({
  course,
  recorded,
  isPast,
}: {
  course: Course;
  recorded?: Course['steps'][number];
  isPast: boolean;
}): ReactNode {
  const hospital = recorded?.step === 'CHOOSE_HOSPITAL' && course.destination?.hospital?.name;
  return (
    <Callout tone="warn">
      {recorded
        ? `「${STEPS[recorded.step]}」は、${recorded.party ? PARTIES[recorded.party] : 'システム'}が先に記録しました（${[clockTime(recorded.at), hospital].filter(Boolean).join(' ')}）。`
        : `この事案は「${STATUSES[course.status][0]}」になり、この操作はできなくなりました。`}
      {isPast && 'メモは経過に残せます。'}
      {isPast && recorded?.correctable && '時刻を入れると、その時刻に訂正します。'}
    </Callout>
  );
}

export function StepForm<M extends Mutation>(
  props: StepProps<M> & { onDone: () => void },
): ReactNode {
  const { mission, step, timed, noteLabel, onDone } = props;
  const missionId = mission.id;
  const course = useRead(MissionCourseDocument, { id: missionId }, { live: ['heli'] }).data
    ?.mission;
  const [known] = useState(mission.steps.filter((each) => each.step === step).length);
  const taking = useWrite(props.mutation);
  const correcting = useWrite('missionTimeCorrect');
  const noting = useWrite('missionNoteAdd');
  // The screen is read again before the form's own step returns, and that is not being overtaken.
  const current = taking.pending ? undefined : course;
  const isPast = Boolean(current && !current.allowedSteps.includes(step));
  const recorded = current?.steps
    .filter((each) => each.step === step)
    .slice(known)
    .at(-1);

  async function send(values: Values): Promise<void> {
    const [at, note] = [values.instant('at'), values.text('note')];
    if (isPast) {
      const stepId = at && recorded?.correctable && recorded.id;
      if (stepId && !(await correcting.run({ missionId, stepId, at }))) return;
      if (note && !(await noting.run({ missionId, note, at }))) return;
      if (stepId || note) toast('経過に残しました');
    } else {
      const input = { ...props.input(values), missionId, at, note };
      if (!(await taking.run(input as unknown as InputOf<M>))) return;
      toast(props.done);
    }
    onDone();
  }
  const salvage = {
    pending: correcting.pending || noting.pending,
    problems: [...correcting.problems, ...noting.problems],
  };
  return (
    <Form
      progress={isPast ? salvage : taking}
      submit={isPast ? '経過に残す' : props.submit}
      look={isPast ? undefined : props.look}
      beside={<Button onClick={onDone}>やめる</Button>}
      onSubmit={send}
    >
      {current && (isPast || recorded) && (
        <Overtaken course={current} recorded={recorded} isPast={isPast} />
      )}
      {props.children && (
        <fieldset className={`stack ${styles.particulars}`} disabled={isPast}>
          {props.children}
        </fieldset>
      )}
      {timed && <LateTimeField />}
      <NoteField label={noteLabel} required={Boolean(noteLabel)} />
    </Form>
  );
}

export function StepDialog<M extends Mutation>({
  label,
  title,
  opener,
  ...form
}: StepProps<M> & Opener): ReactNode {
  return (
    <KeptDialogButton
      {...opener}
      label={label}
      title={title}
      draft={stepDraft(form.mission, form.step)}
    >
      {(close) => <StepForm<M> {...form} onDone={close} />}
    </KeptDialogButton>
  );
}

function PastStep({ mission, step }: Pick<StepProps<Mutation>, 'mission' | 'step'>): ReactNode {
  useKeptDialog({
    title: `${mission.number} の「${STEPS[step]}」に入力していたメモ`,
    draft: stepDraft(mission, step),
    content: (close) => (
      <WriteForm
        mutation="missionNoteAdd"
        input={(values) => ({
          missionId: mission.id,
          note: values.given('note'),
          at: values.instant('at'),
        })}
        submit="経過に残す"
        done="経過に残しました"
        beside={<Button onClick={close}>やめる</Button>}
        onDone={close}
      >
        <Callout tone="warn">この操作はできなくなりました。メモは経過に残せます。</Callout>
        <LateTimeField />
        <NoteField required />
      </WriteForm>
    ),
  });
  return null;
}

/** After a reload, offers to save a remark whose step no longer has a button. */
export function PastDrafts({ mission }: OfMission): ReactNode {
  const [steps] = useState(() =>
    (Object.keys(STEPS) as MissionStep[]).filter(
      (step) => !may(mission, step) && hasDraft(stepDraft(mission, step)),
    ),
  );
  return steps.map((step) => <PastStep key={step} mission={mission} step={step} />);
}
