import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import {
  OfficeAreaHospitalsDocument,
  OfficeRotaDocument,
  type ClinicalDepartment,
  type OfficeRotaQuery,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { useRead } from '../../api/use-read.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Card } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { SelectField, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { DEPARTMENTS } from '../../words/capacity.ts';
import { day, dayAndTime, instantOf, isoDate, localValue } from '../../words/time.ts';
import { addDays } from '../period.ts';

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
      options={data.map(({ id, name }) => [id, name] as const)}
    />
  );
}

function AddShift({ areaCode, date }: { areaCode: string; date: string }): ReactNode {
  return (
    <WriteDialog
      label={
        <>
          <Plus />
          当番を追加
        </>
      }
      title="当番を追加"
      opener={{ kind: 'primary' }}
      submit="追加する"
      done="当番を追加しました。"
      mutation="rotaShiftSet"
      input={(values) => ({
        hospitalId: values.given('hospitalId'),
        department: values.text<ClinicalDepartment>('department'),
        startsAt: instantOf(values.given('startsAt')),
        endsAt: instantOf(values.given('endsAt')),
      })}
    >
      <HospitalField areaCode={areaCode} />
      <SelectField label="診療科" name="department" blank="全科" options={DEPARTMENTS} />
      <div className="fields">
        <TextField
          type="datetime-local"
          label="開始"
          name="startsAt"
          required
          defaultValue={`${date}T18:00`}
        />
        <TextField
          type="datetime-local"
          label="終了"
          name="endsAt"
          required
          defaultValue={`${addDays(date, 1)}T08:00`}
        />
      </div>
    </WriteDialog>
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
      <WriteDialog
        label="削除"
        title="当番を削除しますか"
        opener={{ kind: 'wary' }}
        look={{ kind: 'danger' }}
        submit="削除する"
        done="削除しました。"
        mutation="rotaShiftDelete"
        input={() => ({ shiftId: id })}
      >
        {which}
      </WriteDialog>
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
      {keeps && <AddShift areaCode={areaCode} date={from} />}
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
                cell: ({ department }) => (department ? DEPARTMENTS[department] : '全科'),
              },
              keeps && { title: '操作', cell: (shift) => <ShiftActions {...shift} /> },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
