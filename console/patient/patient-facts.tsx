import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PatientFactsFragment } from '../api/graph.generated.ts';
import { Facts } from '../ui/blocks.tsx';
import { CAPABILITIES, DAILY_LIVING, RESIDENCES, SEVERITIES } from '../words/patient.ts';
import styles from './patient.module.css';

const joined = (...parts: (string | null | undefined)[]): string =>
  [...new Set(parts.filter(Boolean))].join('\n');

function Scene({
  patient: { address, municipality, position },
}: {
  patient: PatientFactsFragment;
}): ReactNode {
  return (
    <span className="row">
      {address ?? municipality?.name}
      {position && (
        // The national map takes the position after the #, so it is in no server's log.
        <a
          className={styles.map}
          href={`https://maps.gsi.go.jp/#16/${position.latitude}/${position.longitude}/`}
          target="_blank"
          rel="noreferrer"
        >
          <MapPin />
          地図を開く
        </a>
      )}
    </span>
  );
}

/** What the crew found out, without identity. `complaint` is false where a heading has said it. */
export function PatientFacts({
  patient,
  complaint = true,
}: {
  patient: PatientFactsFragment;
  complaint?: boolean;
}): ReactNode {
  const { severity, allergies, dailyLiving, residence, address, municipality, position } = patient;
  return (
    <Facts
      of={{
        主訴: complaint && patient.complaint,
        発生状況: patient.circumstances,
        重症度: severity && SEVERITIES[severity],
        必要な対応: patient.needs.map((need) => CAPABILITIES[need]).join('、'),
        既往歴: patient.medicalHistory,
        服薬: patient.medication,
        アレルギー: allergies && <strong>{allergies}</strong>,
        かかりつけ: joined(patient.familyHospital?.name, patient.familyDoctor),
        日常生活: dailyLiving && DAILY_LIVING[dailyLiving],
        住まい: residence && RESIDENCES[residence],
        同乗者: patient.companion,
        出動場所: (address ?? municipality ?? position) && <Scene patient={patient} />,
        救急隊: joined(patient.fireDepartment?.name, patient.crew?.name),
        車両: patient.vehicle,
      }}
    />
  );
}
