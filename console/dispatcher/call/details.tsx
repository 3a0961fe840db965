import { useState, type ReactNode } from 'react';
import { differing } from '../../api/differing.ts';
import type { DispatcherCallFragment, Sex } from '../../api/graph.generated.ts';
import { exactInstant, exactValue } from '../../guidance/seconds.ts';
import { Callout, Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { CheckField, NumberField, SelectField, TextField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { WriteForm } from '../../ui/writes.tsx';
import { ageAndSex, SEXES } from '../../words/patient.ts';
import { CallField } from './call-field.tsx';
import { useAmended } from './use-amended.ts';

type Props = { incident: DispatcherCallFragment };

function MoreForm({ incident, close }: Props & { close: () => void }): ReactNode {
  const [{ id, position, patientAge, patientSex, ...times }] = useState(incident);
  const calledAt = exactValue(times.calledAt ?? times.openedAt);
  function changes(values: Values): object {
    const [latitude, longitude] = [
      values.number('position.latitude'),
      values.number('position.longitude'),
    ];
    return differing<object>(
      { patientAge, patientSex, position, calledAt: exactInstant(calledAt) },
      {
        patientAge: values.number('patientAge'),
        patientSex: values.text<Sex>('patientSex'),
        position: latitude === null && longitude === null ? null : { latitude, longitude },
        calledAt: exactInstant(values.given('calledAt')),
      },
    );
  }
  return (
    <WriteForm
      mutation="incidentUpdate"
      onDone={close}
      beside={<Button onClick={close}>やめる</Button>}
      submit="保存する"
      input={(values) => ({ incidentId: id, ...changes(values) })}
    >
      <div className="fields">
        <NumberField name="patientAge" label="年齢" defaultValue={patientAge ?? ''} />
        <SelectField
          name="patientSex"
          label="性別"
          options={SEXES}
          blank="未記入"
          defaultValue={patientSex ?? ''}
        />
        <NumberField
          decimal
          name="position.latitude"
          label="緯度"
          hint="例 35.4281"
          defaultValue={position?.latitude}
          onInput={requireBoth}
        />
        <NumberField
          decimal
          name="position.longitude"
          label="経度"
          hint="例 133.3309"
          defaultValue={position?.longitude}
          onInput={requireBoth}
        />
      </div>
      <TextField
        name="calledAt"
        label="覚知時刻"
        type="datetime-local"
        step={1}
        required
        defaultValue={calledAt}
      />
    </WriteForm>
  );
}

function requireBoth({ currentTarget }: { currentTarget: HTMLInputElement }): void {
  const pair = [
    ...(currentTarget.form?.querySelectorAll<HTMLInputElement>('[name^=position]') ?? []),
  ];
  for (const field of pair) field.required = pair.some(({ value }) => value !== '');
}

export function Details({ incident, isOpening }: Props & { isOpening?: boolean }): ReactNode {
  const { id, patientAge: age, patientSex: sex, municipality } = incident;
  // The place is the first thing that a caller is asked.
  const isNew =
    !(incident.address ?? incident.callText ?? incident.closedAt) && !incident.guidanceLogs?.length;
  const massCasualty = useAmended(id, incident.massCasualty);
  const more = !isOpening && (
    <DialogButton label="年齢・位置・時刻" title="年齢・位置・時刻">
      {(close) => <MoreForm incident={incident} close={close} />}
    </DialogButton>
  );
  return (
    <Card title="通報" actions={more}>
      <CallField
        incidentId={id}
        name="address"
        stored={incident.address}
        label="場所"
        shortcut="A"
        autoFocus={isNew}
        rows={1}
      />
      <CallField
        incidentId={id}
        name="callText"
        stored={incident.callText}
        label="通報内容"
        shortcut="T"
        rows={3}
      />
      <p className="muted small">Enter で保存し、キー操作に戻ります。</p>
      <div className="row spread">
        <strong>
          {ageAndSex({ age, sex, ageIsEstimated: false })} {municipality?.name}
        </strong>
        <CheckField
          label="多数傷病者事案"
          checked={massCasualty.value ?? false}
          onChange={({ target: { checked } }) =>
            massCasualty.set(checked, () => ({ massCasualty: checked }))
          }
        />
      </div>
      {massCasualty.problem && <Callout tone="bad">{massCasualty.problem}</Callout>}
    </Card>
  );
}
