import type { ReactNode } from 'react';
import type { Problem } from '../../api/http.ts';
import { useAreas } from '../../region/use-areas.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Choice, Choices, TextArea, TextField } from '../../ui/fields.tsx';
import { CAPABILITIES, DAILY_LIVING, RESIDENCES, SEVERITIES } from '../../words/patient.ts';
import { choiceProps, textProps, Worded, type Editing } from './essentials.tsx';
import { Fold } from './fold.tsx';
import { PositionField, type Gps } from './gps.tsx';
import { HospitalsField } from './hospitals-field.tsx';

const HISTORY = '高血圧 糖尿病 心疾患 脳卒中 認知症 喘息 がん 透析 精神疾患 特になし';

export const listed = (...parts: (string | null | undefined | false)[]): string =>
  parts.filter(Boolean).join('、');

export const isAmong = (problems: readonly Problem[], names: string): boolean =>
  problems.some(({ field }) => names.split(' ').includes(field?.[0] ?? ''));

function Addressees({ details: { areas, askedHospitals = [] }, set }: Editing): ReactNode {
  const own = useViewer().crew?.areas ?? [];
  const prefectureCode = own[0]?.code.slice(0, 2) ?? '';
  const { data } = useAreas(prefectureCode, !prefectureCode);
  const all = [...own, ...(data ?? []), ...areas].filter(
    ({ code }, index, list) => list.findIndex((area) => area.code === code) === index,
  );
  return (
    <>
      <Choices
        label="医療圏"
        name="areaCodes"
        hint="選んだ医療圏の参加病院すべてに見えます。"
        options={all.map(({ code, name }) => [code, name] as const)}
        value={areas.map(({ code }) => code)}
        onChange={(codes) =>
          set({ areas: codes.flatMap((code) => all.filter((area) => area.code === code)) })
        }
      />
      <HospitalsField
        label="個別に照会する病院"
        name="askedHospitalIds"
        chosen={askedHospitals}
        onChange={(chosen) => set({ askedHospitals: chosen })}
      />
    </>
  );
}

/** The parts of the form that most registrations leave folded. */
export function Particulars({
  problems,
  gps,
  withoutPosition,
  ...editing
}: Editing & { problems: readonly Problem[]; gps: Gps; withoutPosition: string }): ReactNode {
  const { details, set } = editing;
  const { severity, needs = [], familyHospital, dailyLiving, residence } = details;
  return (
    <>
      <Fold
        title="既往歴・かかりつけ・生活"
        summary={listed(
          details.medicalHistory,
          details.medication,
          details.allergies,
          familyHospital?.name,
          details.familyDoctor,
          dailyLiving && DAILY_LIVING[dailyLiving],
          residence && RESIDENCES[residence],
        )}
        opens={isAmong(
          problems,
          'medicalHistory medication allergies familyDoctor familyHospitalId',
        )}
      >
        <Worded {...editing} label="既往歴" name="medicalHistory" words={HISTORY} />
        <Worded
          {...editing}
          label="服薬"
          name="medication"
          words="抗凝固薬 抗血小板薬 インスリン なし"
        />
        <Worded {...editing} label="アレルギー" name="allergies" words="薬剤 造影剤 食物 なし" />
        <HospitalsField
          label="かかりつけの病院"
          name="familyHospitalId"
          chosen={familyHospital ? [familyHospital] : []}
          onChange={(chosen) => set({ familyHospital: chosen.at(-1) ?? null })}
        />
        <TextField
          label="かかりつけ医（一覧にないとき）"
          maxLength={200}
          {...textProps(editing, 'familyDoctor')}
        />
        <Choice
          label="日常生活（ADL）"
          options={DAILY_LIVING}
          {...choiceProps(editing, 'dailyLiving')}
        />
        <Choice label="住まい" options={RESIDENCES} {...choiceProps(editing, 'residence')} />
      </Fold>
      <Fold
        title="必要な対応・重症度"
        summary={listed(
          ...needs.map((need) => CAPABILITIES[need]),
          severity && SEVERITIES[severity],
        )}
        opens={isAmong(problems, 'needs severity')}
      >
        <Choices
          label="必要な対応"
          name="needs"
          hint="対応できる病院が、候補の上位に出ます。"
          options={CAPABILITIES}
          value={needs}
          onChange={(chosen) => set({ needs: chosen })}
        />
        <Choice label="重症度" options={SEVERITIES} {...choiceProps(editing, 'severity')} />
      </Fold>
      <Fold
        title="現場・発生状況"
        summary={listed(details.address, details.circumstances, details.companion) || gps.note}
        opens={isAmong(problems, 'address position circumstances companion')}
      >
        <TextField label="出動場所" maxLength={200} {...textProps(editing, 'address')} />
        <PositionField
          gps={gps}
          position={details.position}
          otherwise={withoutPosition}
          onChange={(position) => set({ position })}
        />
        <TextArea label="発生状況" maxLength={2000} {...textProps(editing, 'circumstances')} />
        <TextField
          label="同乗者"
          hint="「妻」など続柄だけにします。"
          maxLength={200}
          {...textProps(editing, 'companion')}
        />
      </Fold>
      <Fold
        title="知らせる先"
        summary={listed(
          ...[...details.areas, ...(details.askedHospitals ?? [])].map(({ name }) => name),
        )}
        opens={isAmong(problems, 'areaCodes askedHospitalIds')}
      >
        <Addressees {...editing} />
      </Fold>
    </>
  );
}
