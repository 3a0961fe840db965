import type { ReactNode } from 'react';
import { HospitalRotaDocument, type ClinicalDepartment } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Card } from '../../ui/blocks.tsx';
import { SelectField, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { DEPARTMENTS } from '../../words/capacity.ts';
import { dayAndTime, instantOf } from '../../words/time.ts';
import { useOwnHospital } from '../own-hospital.ts';
import { extentOf } from './diversion.tsx';

function AddShift(): ReactNode {
  return (
    <WriteDialog
      label="当番を追加"
      title="輪番の当番を追加"
      mutation="rotaShiftSet"
      input={(values) => ({
        department: values.text<ClinicalDepartment>('department'),
        startsAt: instantOf(values.given('startsAt')),
        endsAt: instantOf(values.given('endsAt')),
      })}
      submit="追加する"
      done="当番を追加しました"
    >
      <SelectField label="診療科" name="department" blank="全科" options={DEPARTMENTS} />
      <TextField label="開始" name="startsAt" type="datetime-local" required />
      <TextField label="終了" name="endsAt" type="datetime-local" required />
    </WriteDialog>
  );
}

/** The hospital's own turns on duty (輪番). */
export function Rota({ areaCode }: { areaCode: string }): ReactNode {
  const own = useOwnHospital();
  const { data, error } = useRead(
    HospitalRotaDocument,
    { areaCode },
    { live: ['capacity'], areaCodes: [areaCode] },
  );
  const shifts = data?.medicalAreas.nodes
    .flatMap(({ rota }) => rota)
    .filter(({ hospital }) => hospital.id === own.id);
  return (
    <Card title="輪番の当番（31日間）" actions={<AddShift />}>
      <Loaded read={{ data: shifts, error }} empty="自院の当番は登録されていません。">
        {(listed) =>
          listed.map((shift) => {
            const text = `${dayAndTime(shift.startsAt)} 〜 ${dayAndTime(shift.endsAt)} ${extentOf(shift)}`;
            return (
              <div key={shift.id} className="row spread">
                {text}
                <WriteDialog
                  label="削除"
                  opener={{ kind: 'quiet' }}
                  title="この当番を削除しますか"
                  mutation="rotaShiftDelete"
                  input={() => ({ shiftId: shift.id })}
                  submit="削除する"
                  look={{ kind: 'danger' }}
                >
                  <p>{text}</p>
                </WriteDialog>
              </div>
            );
          })
        }
      </Loaded>
    </Card>
  );
}
