// Whether a patient goes with the helicopter, as the crew and the doctor answer it.
import type { ReactNode } from 'react';
import { WriteButton, WriteDialog } from '../ui/writes.tsx';

interface Subject {
  missionId: string;
  patientId: string;
  number: string;
}

export function TakeOff({ number, label, ...input }: Subject & { label: string }): ReactNode {
  return (
    <WriteDialog
      label={label}
      title={`${number} をヘリの傷病者から外しますか`}
      mutation="missionPatientRemove"
      input={() => input}
      submit="外す"
      look={{ kind: 'danger' }}
    >
      <p>
        ヘリのスタッフは、この傷病者の情報を見られなくなります。ヘリ側で決めた搬送先は、受入確定や時刻とともに取り消され、搬送先の調整に戻ります。戻せるのは救急隊と消防本部だけです。
      </p>
    </WriteDialog>
  );
}

export function PatientAnswer({
  onMission,
  ...subject
}: Subject & { onMission: boolean }): ReactNode {
  const { number, ...input } = subject;
  return (
    <span className="row" role="group" aria-label={`${number} をヘリに引き継ぐか`}>
      <WriteButton mutation="missionPatientAdd" input={input} kind="primary">
        ヘリに引き継ぐ
      </WriteButton>
      {onMission ? (
        <TakeOff {...subject} label="引き継がない" />
      ) : (
        <WriteButton mutation="missionPatientRuleOut" input={input}>
          引き継がない
        </WriteButton>
      )}
    </span>
  );
}
