import type { ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import { HospitalRotaDocument } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { AddShift, DeleteShift } from '../../region/shifts.tsx';
import { Card } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { extentOf } from '../../words/capacity.ts';
import { dayAndTime, isoDate } from '../../words/time.ts';
import { useOwnHospital } from '../own-hospital.ts';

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
    <Card title="輪番の当番（31日間）" actions={<AddShift date={isoDate(now())} />}>
      <Loaded read={{ data: shifts, error }} empty="自院の当番は登録されていません。">
        {(listed) =>
          listed.map((shift) => {
            const text = `${dayAndTime(shift.startsAt)} 〜 ${dayAndTime(shift.endsAt)} ${extentOf(shift)}`;
            return (
              <div key={shift.id} className="row spread">
                {text}
                <DeleteShift id={shift.id}>
                  <p>{text}</p>
                </DeleteShift>
              </div>
            );
          })
        }
      </Loaded>
    </Card>
  );
}
