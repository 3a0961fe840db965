import { useState, type ReactNode } from 'react';
import type { MissionGroundsFragment, MissionOutlineFragment } from '../api/graph.generated.ts';
import { NumberField } from '../ui/fields.tsx';
import { clockTime } from '../words/time.ts';
import { MunicipalityField, RequestWindow, useWindow } from './fleet.tsx';
import { KeptWriteDialog } from './kept-dialog.tsx';

type Outline = MissionOutlineFragment;
type Plan = NonNullable<Outline['plan']>;

export const zoneOf = ({
  plan,
  municipalityCode,
}: Outline): { name: string | null; flightMinutes: number } | undefined =>
  plan?.departments
    .flatMap(({ municipalities }) => municipalities)
    .find(({ code }) => code === municipalityCode);

function CutOff({ plan, code }: { plan: string; code: string }): ReactNode {
  const window = useWindow(plan, code).data?.heliRequestWindow;
  return window && `、受付は ${clockTime(window.lastRequestAt)} まで`;
}

function Fields({ plan, initial }: { plan: Plan; initial: string }): ReactNode {
  const [code, setCode] = useState(initial);
  return (
    <>
      <MunicipalityField label="正しい市町村" plan={plan} value={code} onChange={setCode} />
      {code ? (
        <RequestWindow plan={plan.key} municipalityCode={code} />
      ) : (
        <NumberField label="一覧にない市区町村のコード（5桁）" name="otherCode" required />
      )}
    </>
  );
}

/** The scene's municipality with its flight time and, until the desk has answered, its cut-off. */
export function Municipality({
  mission,
}: {
  mission: Outline & MissionGroundsFragment;
}): ReactNode {
  const { id: missionId, number, plan, status, municipalityCode: code } = mission;
  const zone = zoneOf(mission);
  return (
    <span className="row">
      {zone && plan && code ? (
        <span>
          {zone.name}（片道 約{zone.flightMinutes}分
          {['ARRANGING', 'REQUESTED'].includes(status) && <CutOff plan={plan.key} code={code} />}）
        </span>
      ) : (
        <span>{code ? `運航要領の一覧にない市区町村（${code}）` : '不明'}</span>
      )}
      {plan && mission.municipalityCorrectable && (
        <KeptWriteDialog
          label="市町村を訂正"
          title={`${number} の市町村を訂正`}
          opener={{ kind: 'quiet' }}
          mutation="missionMunicipalityCorrect"
          input={(values) => ({
            missionId,
            municipalityCode:
              values.text('municipalityCode') ?? values.given('otherCode').normalize('NFKC'),
          })}
          needsChange
          submit="訂正する"
          done="市町村を訂正しました"
        >
          <Fields plan={plan} initial={zone && code ? code : ''} />
        </KeptWriteDialog>
      )}
    </span>
  );
}
