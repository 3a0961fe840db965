import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useNow } from '../api/clock.ts';
import type { Read } from '../api/use-read.ts';
import { Answer } from '../mission/answer.tsx';
import { MissionList, MissionRows } from '../mission/list.tsx';
import styles from '../mission/mission.module.css';
import { headline, IncidentClosed, RequestFacts, Warnings } from '../mission/request-facts.tsx';
import { MissionRequest } from '../mission/request.tsx';
import { TransferRequest } from '../mission/transfer-request.tsx';
import { Badge, Card, Empty, Page } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { useSettling } from '../ui/use-steady-list.ts';
import { SECOND } from '../words/durations.ts';
import { duration, minutesBetween } from '../words/time.ts';
import own from './heli.module.css';
import { isRequest, type OpenMission } from './open-missions.ts';
import { Readiness } from './readiness.tsx';

function Request({ mission }: { mission: OpenMission }): ReactNode {
  const [, navigate] = useLocation();
  const time = useNow(10 * SECOND);
  const path = `/missions/${mission.id}`;
  const waited = minutesBetween(mission.times.requestedAt ?? time, time);
  return (
    <Card
      title={`${mission.drill ? '【訓練】' : ''}出動要請 ${mission.number}`}
      className={own.request}
      actions={
        <LinkButton kind="quiet" href={path}>
          詳しく見る
        </LinkButton>
      }
    >
      <p className="row">
        <span className={styles.place}>{headline(mission)}</span>
        <Badge tone="bad">{waited === 0 ? 'たった今' : `${duration(waited)}経過`}</Badge>
      </p>
      {/* Above what may still grow, such as the scene's reports. */}
      <Answer mission={mission} onAccepted={() => navigate(path)} />
      <IncidentClosed mission={mission} />
      <Warnings mission={mission} />
      <RequestFacts
        mission={mission}
        more={{ 着陸場所: mission.rendezvous?.name, 搬送先: mission.destination?.hospital?.name }}
      />
    </Card>
  );
}

export function UnderWay({ missions }: { missions: readonly OpenMission[] }): ReactNode {
  const unrung = ({ calls }: OpenMission): ReactNode => {
    const due = calls.filter(({ required, calledAt }) => required && !calledAt).length;
    return due > 0 && <Badge tone="bad">電話 未連絡{due}件</Badge>;
  };
  return (
    <Card title="進行中の事案">
      {missions.length > 0 ? (
        <MissionRows missions={missions} badge={unrung} />
      ) : (
        <Empty>進行中の事案はありません。</Empty>
      )}
    </Card>
  );
}

export function Desk({ read }: { read: Read<OpenMission[]> }): ReactNode {
  // When one request is cancelled, the next one's 出動する takes its place.
  const [requests, setRequests] = useState<HTMLElement | null>(null);
  useSettling(requests, `.${own.request}`);
  const actions = (
    <>
      <DialogButton label="電話の要請を登録" title="電話で受けた要請">
        {() => <MissionRequest />}
      </DialogButton>
      <DialogButton label="施設間搬送を登録" title="施設間搬送の事前調整">
        {() => <TransferRequest />}
      </DialogButton>
    </>
  );
  return (
    <Page title="運航状況" actions={actions}>
      <div className={styles.halves}>
        <div ref={setRequests} className="stack">
          <Loaded read={read}>
            {(missions) => (
              <>
                {missions.filter(isRequest).map((mission) => (
                  <Request key={mission.id} mission={mission} />
                ))}
                {!missions.some(isRequest) && (
                  <Card title="出動要請">
                    <Empty>
                      回答待ちの要請はありません。届くと、音が鳴ってここに表示されます。
                    </Empty>
                  </Card>
                )}
                <UnderWay missions={missions.filter((mission) => !isRequest(mission))} />
              </>
            )}
          </Loaded>
          <MissionList open={false} />
        </div>
        <div className="stack">
          <Readiness />
        </div>
      </div>
    </Page>
  );
}
