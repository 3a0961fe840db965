import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import {
  MissionIncidentDocument,
  MissionRequestDocument,
  type MissionIncidentQuery,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Callout } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { Choice, TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { ageAndSex } from '../words/patient.ts';
import { isCalledOff } from './course.ts';
import { Draft } from './draft.tsx';
import { DepartmentField, NoteField } from './fields.tsx';
import { Findings } from './findings.tsx';
import {
  AircraftField,
  MunicipalityField,
  NO_AIRCRAFT,
  RequestWindow,
  useFleet,
  useLikeliest,
  type Aircraft,
} from './fleet.tsx';
import { More } from './parts.tsx';
import { Chosen, PointPicker, type Point } from './point-picker.tsx';
import { STATUSES } from './words.ts';

type Incident = MissionIncidentQuery['incident'];
type OnDone = (missionId: string) => void;

/** Tells `onDone` of a new mission, or without one opens its page. */
export function useOpened(onDone?: OnDone): (payload: { mission: { id: string } | null }) => void {
  const [, navigate] = useLocation();
  return ({ mission }) => {
    if (!mission) return;
    if (onDone) onDone(mission.id);
    else navigate(`/missions/${mission.id}`);
  };
}

function Known({ incident }: { incident: NonNullable<Incident> }): ReactNode {
  const matches = incident.heliAssessment?.matches ?? [];
  const earlier = incident.missions?.filter((each) => !each.times.endedAt && !isCalledOff(each));
  return (
    <>
      {incident.drill && <Callout tone="warn">訓練の事案です。実際の出動にはなりません。</Callout>}
      {earlier?.map(({ id, number, status }) => (
        <Callout
          key={id}
          tone="warn"
          action={<LinkButton href={`/missions/${id}`}>経過を見る</LinkButton>}
        >
          この事案は要請済みです（{number} {STATUSES[status][0]}）。
        </Callout>
      ))}
      <Callout tone={matches.length > 0 ? 'good' : 'plain'}>
        {matches.length === 0 &&
          '通報内容に要請キーワードはありません。必要と判断すれば要請できます。'}
        {matches.map(({ id, criterion, matchedText, ageUnknown }) => (
          <p key={id}>
            要請基準に該当: <strong>{criterion}</strong>（「{matchedText}」）
            {ageUnknown && '年齢を確かめてください。'}
          </p>
        ))}
      </Callout>
    </>
  );
}

function RequestForm({
  fleet,
  incident,
  onDone,
}: {
  fleet: Aircraft[];
  incident: Incident;
  onDone?: OnDone;
}): ReactNode {
  const isDesk = useViewer().role === 'HELI_DESK';
  const opened = useOpened(onDone);
  const [aircraftId, setAircraftId] = useState(
    useLikeliest(fleet, incident?.heliAssessment?.criteriaOf.plan)?.id,
  );
  const [chosenCode, setCode] = useState<string>();
  const [point, setPoint] = useState<Point>();
  const aircraft = fleet.find(({ id }) => id === aircraftId);
  const plan = aircraft?.plan;
  if (!aircraft || !plan) return <Callout tone="warn">{NO_AIRCRAFT}</Callout>;
  const municipalityCode = chosenCode || incident?.heliMunicipalityCode || undefined;
  const registered =
    incident?.patients.nodes.filter(({ cancelReason }) => cancelReason !== 'REGISTERED_IN_ERROR') ??
    [];
  const patients = registered.filter(({ closedAt }) => !closedAt);
  // The hub puts an only patient on the mission itself, and asks again if another is registered.
  const only = registered.length === 1 && !incident?.massCasualty ? patients[0] : undefined;
  // A request by telephone has no draft, as the next one may be about somebody else.
  const note = <NoteField label="傷病者と現場の状況" />;
  return (
    <WriteForm
      mutation={MissionRequestDocument}
      input={(values) => ({
        aircraftId,
        municipalityCode,
        incidentId: incident?.id,
        patientId: values.text('patientId'),
        departmentId: values.text('departmentId'),
        calledAt: values.instant('calledAt'),
        findings: values.list('findings'),
        exclusions: values.list('exclusions'),
        cardiacArrest: values.flag('cardiacArrest'),
        rendezvous: point && { landingPointId: point.id },
        fireHelicopter: values.text('fireHelicopter'),
        note: values.text('note'),
      })}
      submit={isDesk ? '要請を登録する' : '出動を要請する'}
      look={{ kind: 'strong', large: true, wide: true }}
      onDone={opened}
    >
      <AircraftField fleet={fleet} aircraft={aircraft} onChange={setAircraftId} />
      {incident && <Known incident={incident} />}
      {isDesk && <DepartmentField label="要請した消防本部" blank="一覧にない" />}
      {incident?.municipality ? (
        <p>
          現場: <strong>{incident.municipality.name}</strong>
        </p>
      ) : (
        <MunicipalityField
          label="現場の市町村"
          plan={plan}
          value={municipalityCode ?? ''}
          onChange={setCode}
        />
      )}
      {municipalityCode && <RequestWindow plan={plan.key} municipalityCode={municipalityCode} />}
      {only && (
        <p>
          傷病者: <strong>{`${only.number} ${ageAndSex(only)}`}</strong>
        </p>
      )}
      {!only && patients.length > 0 && (
        <Choice
          label="ヘリに引き継ぐ傷病者"
          name="patientId"
          defaultValue=""
          options={[
            ...patients.map((each) => [each.id, `${each.number} ${ageAndSex(each)}`] as const),
            ['', 'あとで選ぶ'] as const,
          ]}
        />
      )}
      {incident ? (
        <Draft key={incident.id} of={`${incident.id} request`}>
          {note}
        </Draft>
      ) : (
        note
      )}
      <div>
        <More title="ランデブーポイント（あとでも決められます）">
          {point ? (
            <Chosen
              label="ランデブーポイント"
              name={point.name}
              onClear={() => setPoint(undefined)}
            />
          ) : (
            <PointPicker
              near={incident?.position}
              municipalityCode={municipalityCode}
              onPick={setPoint}
            />
          )}
        </More>
        <More title="救急隊の現場所見・搬送対象外">
          <Findings key={plan.key} plan={plan} prefectureCode={municipalityCode?.slice(0, 2)} />
        </More>
        <More title={incident ? '消防防災ヘリとの連携' : '覚知時刻・消防防災ヘリとの連携'}>
          {!incident && <TextField type="datetime-local" label="覚知時刻" name="calledAt" />}
          <TextField label="連携するヘリの名前" name="fireHelicopter" maxLength={100} />
        </More>
      </div>
    </WriteForm>
  );
}

/** The form that asks for an aircraft to a scene. A desk that takes a request by telephone has no incident. */
export function MissionRequest({
  incidentId,
  onDone,
}: {
  incidentId?: string;
  onDone?: OnDone;
}): ReactNode {
  const fleet = useFleet();
  const read = useRead(
    MissionIncidentDocument,
    { id: incidentId ?? '' },
    { skip: !incidentId, live: ['heli', 'incident'] },
  );
  return (
    <Loaded read={fleet} empty={NO_AIRCRAFT}>
      {(aircraft) => (
        <Loaded read={incidentId ? read : { data: { incident: null }, error: undefined }}>
          {({ incident }) => <RequestForm fleet={aircraft} incident={incident} onDone={onDone} />}
        </Loaded>
      )}
    </Loaded>
  );
}
