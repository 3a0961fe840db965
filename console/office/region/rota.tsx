import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import {
  OfficeAreaHospitalsDocument,
  OfficeRotaDocument,
  type OfficeRotaQuery,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { useRead } from '../../api/use-read.ts';
import { AddShift, DeleteShift } from '../../region/shifts.tsx';
import { useViewer } from '../../shell/viewer.ts';
import { Card } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { optionsOf, SelectField, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { addDays } from '../../ui/period.ts';
import { Table } from '../../ui/table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { extentOf } from '../../words/capacity.ts';
import { day, dayAndTime, instantOf, isoDate, localValue } from '../../words/time.ts';

type Shift = OfficeRotaQuery['medicalAreas']['nodes'][number]['rota'][number];

const WEEK = 7;

function HospitalField({ areaCode }: { areaCode: string }): ReactNode {
  const { data = [], error } = usePages(
    OfficeAreaHospitalsDocument,
    { areaCode },
    ({ hospitals }) => hospitals,
    { all: true },
  );
  return (
    <SelectField
      label="医療機関"
      name="hospitalId"
      required
      blank="選んでください"
      problem={error?.message}
      options={optionsOf(data)}
    />
  );
}

function ShiftActions({ id, hospital, department, startsAt, endsAt }: Shift): ReactNode {
  const which = (
    <p>
      {hospital.name}、{dayAndTime(startsAt)} からの当番
    </p>
  );
  return (
    <div className="row">
      <WriteDialog
        label="終了を変更"
        title="当番の終了を変更"
        submit="変更する"
        done="変更しました。"
        mutation="rotaShiftSet"
        needsChange
        input={(values) => ({
          hospitalId: hospital.id,
          department,
          startsAt,
          endsAt: instantOf(values.given('endsAt')),
        })}
      >
        {which}
        <TextField
          type="datetime-local"
          label="終了"
          name="endsAt"
          required
          defaultValue={localValue(endsAt)}
        />
      </WriteDialog>
      <DeleteShift id={id}>{which}</DeleteShift>
    </div>
  );
}

/** A week of an area's rota (輪番), which its prefecture keeps. */
export function Rota({ areaCode }: { areaCode: string }): ReactNode {
  const keeps = useViewer().role === 'PREFECTURE';
  const [from, setFrom] = useState(() => isoDate(now()));
  const read = useRead(
    OfficeRotaDocument,
    { areaCode, from, days: WEEK },
    { live: ['capacity'], areaCodes: [areaCode] },
  );
  const dayOf = (days: number): string => day(instantOf(`${addDays(from, days)}T00:00`));
  const actions = (
    <>
      <Button onClick={() => setFrom(addDays(from, -WEEK))}>前の週</Button>
      <Button onClick={() => setFrom(addDays(from, WEEK))}>次の週</Button>
      {keeps && <LinkButton href="/files/rota">ファイルから取り込む</LinkButton>}
      {keeps && (
        <AddShift date={from}>
          <HospitalField areaCode={areaCode} />
        </AddShift>
      )}
    </>
  );
  return (
    <Card title={`${dayOf(0)}～${dayOf(WEEK - 1)}`} actions={actions}>
      <Loaded
        read={{ ...read, data: read.data && (read.data.medicalAreas.nodes[0]?.rota ?? []) }}
        empty="この週の当番は登録されていません。"
      >
        {(shifts) => (
          <Table
            label="輪番"
            rows={shifts}
            columns={[
              { title: '開始', cell: ({ startsAt }) => dayAndTime(startsAt) },
              { title: '終了', cell: ({ endsAt }) => dayAndTime(endsAt) },
              { title: '医療機関', cell: ({ hospital }) => hospital.name },
              {
                title: '診療科',
                cell: extentOf,
              },
              keeps && { title: '操作', cell: (shift) => <ShiftActions {...shift} /> },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
