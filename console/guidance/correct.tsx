import { useState, type ReactNode } from 'react';
import type { GuidanceFormInput, GuidanceWholeFragment } from '../api/graph.generated.ts';
import { Button } from '../ui/button.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { FormFields, formOf } from './form-fields.tsx';
import { changesOf } from './form-values.ts';

export function CorrectionForm({
  log,
  close,
}: {
  log: GuidanceWholeFragment;
  close: () => void;
}): ReactNode {
  const [stored] = useState<GuidanceFormInput>({ ...log, patientId: log.patient?.id });
  // What the caller said is offered, and is stored only when the form is.
  const shown = {
    ...stored,
    age: stored.age ?? log.incident?.patientAge,
    sex: stored.sex ?? log.incident?.patientSex,
  };
  return (
    <WriteForm
      mutation="guidanceLogCorrect"
      input={(values) => ({ logId: log.id, form: changesOf(stored, formOf(values)) })}
      submit="記録を保存する"
      done="記録を保存しました"
      onDone={close}
      beside={<Button onClick={close}>やめる</Button>}
    >
      <FormFields shown={shown} patients={log.incident?.patients.nodes ?? []} />
    </WriteForm>
  );
}
