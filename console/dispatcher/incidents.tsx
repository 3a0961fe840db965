import { useContext, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useNow } from '../api/clock.ts';
import { DispatcherIncidentsDocument } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { isCalledOff } from '../mission/course.ts';
import { STATUSES } from '../mission/words.ts';
import { Badge, Page, TriageBadge } from '../ui/blocks.tsx';
import { classes } from '../ui/button.tsx';
import { Choice } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { useSteadyList } from '../ui/use-steady-list.ts';
import { SECOND } from '../words/durations.ts';
import { nearTime } from '../words/near-time.ts';
import { ageAndSex } from '../words/patient.ts';
import { duration, minutesBetween } from '../words/time.ts';
import { Destination } from './call/patients.tsx';
import { OpenIncidents, type Listed } from './department.ts';
import { promptOf } from './heli-prompt.ts';
import styles from './incidents.module.css';
import { Key, useKey } from './keys.tsx';
import { NewCallButton } from './new-call.tsx';

function Row({
  incident,
  time,
  isNewest,
}: {
  incident: Listed;
  time: Date;
  isNewest: boolean;
}): ReactNode {
  const { id, crews, patients, closedAt } = incident;
  const [, navigate] = useLocation();
  useKey(isNewest ? 'O' : undefined, () => navigate(`/incidents/${id}`));
  const calledAt = incident.calledAt ?? incident.openedAt;
  const isPrompted = promptOf(incident).length > 0;
  const guiding = incident.guidanceLogs?.find(({ state }) => state === 'OPEN');
  return (
    <Link
      href={`/incidents/${id}`}
      className={classes('card', styles.incident, isPrompted && styles.prompted)}
    >
      <div className="stack">
        <strong className={styles.time}>{nearTime(calledAt)}</strong>
        {!closedAt && (
          <span className="muted small">{duration(minutesBetween(calledAt, time))}経過</span>
        )}
        {isNewest && (
          <span className="small">
            <Key>O</Key> で開く
          </span>
        )}
      </div>
      <div className="stack">
        <strong>
          {incident.address ?? '場所は未入力'}{' '}
          <span className="muted small">{incident.number}</span>
        </strong>
        <span className={styles.text}>{incident.callText}</span>
        <div className="row">
          {isPrompted && <Badge tone="bad">ドクターヘリ要請を検討</Badge>}
          {incident.massCasualty && <Badge tone="bad">多数傷病者</Badge>}
          {guiding && <Badge tone="info">口頭指導中：{guiding.instructorName}</Badge>}
          {incident.missions?.map(({ id, status }) => (
            <Badge key={id} tone={isCalledOff({ status }) ? 'bad' : 'info'}>
              ヘリ：{STATUSES[status][0]}
            </Badge>
          ))}
        </div>
      </div>
      <div>
        {crews?.length === 0 && !closedAt ? (
          <Badge tone="bad">救急隊が未定</Badge>
        ) : (
          crews?.map(({ name }) => name).join('、')
        )}
      </div>
      <div className="stack">
        {patients.nodes.map((patient) => (
          <p key={patient.id}>
            {patient.triage && <TriageBadge triage={patient.triage} />} {ageAndSex(patient)}
            <br />
            <Destination patient={patient} />
          </p>
        ))}
        {patients.pageInfo.hasNextPage && (
          <span className="muted small">ほかにも傷病者がいます</span>
        )}
      </div>
    </Link>
  );
}

function Rows({ incidents, isOpen }: { incidents: Listed[]; isOpen: boolean }): ReactNode {
  const { places, list } = useSteadyList(incidents, { rows: 'a', heldBy: 'list' });
  const time = useNow(10 * SECOND);
  return (
    <div ref={list} className="stack">
      {places.map(
        ({ id, item }) =>
          item && (
            <Row key={id} incident={item} time={time} isNewest={isOpen && item === incidents[0]} />
          ),
      )}
    </div>
  );
}

export function Incidents(): ReactNode {
  const [shown, show] = useState<'open' | 'closed'>('open');
  const isOpen = shown === 'open';
  const open = useContext(OpenIncidents);
  const closed = usePages(
    DispatcherIncidentsDocument,
    { open: false },
    ({ incidents }) => incidents,
    { skip: isOpen },
  );

  return (
    <Page title="事案" actions={<NewCallButton />}>
      <Choice<'open' | 'closed'>
        label="表示する事案"
        options={{ open: '対応中', closed: '終了' }}
        value={shown}
        onChange={show}
      />
      <Loaded
        read={isOpen ? open : closed}
        empty={
          isOpen
            ? '対応中の事案はありません。N キーで受けた通報や、指令システムと救急隊からの事案がここに並びます。'
            : '終了した事案がここに並びます。'
        }
      >
        {(incidents) => <Rows key={shown} incidents={incidents} isOpen={isOpen} />}
      </Loaded>
    </Page>
  );
}
