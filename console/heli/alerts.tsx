import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { isCommitted, isUnderWay } from '../mission/course.ts';
import { headline } from '../mission/request-facts.tsx';
import { Alert } from '../shell/alerts/alert.tsx';
import { useViewer } from '../shell/viewer.ts';
import { LinkButton } from '../ui/button.tsx';
import { currentOf } from './current.ts';
import { isRequest, type OpenMission } from './open-missions.ts';

/** What waits for the viewer on a mission that is not already before them. */
export function MissionAlerts({ missions }: { missions: readonly OpenMission[] }): ReactNode {
  const { role } = useViewer();
  const [location] = useLocation();
  const isDesk = role === 'HELI_DESK';
  const isShown = (mission: OpenMission): boolean =>
    location === `/missions/${mission.id}` ||
    (location === '/now' && (isDesk ? isRequest(mission) : currentOf(missions) === mission));
  function matterOf(mission: OpenMission): string | undefined {
    if (isRequest(mission)) return `出動要請が届いています（${headline(mission)}）。`;
    if (mission.destination?.status === 'IN_DOUBT' && isCommitted(mission))
      return '搬送先が決まっていません。搬送先を確かめて、決め直してください。';
    if (mission.incidentClosedAt && isUnderWay(mission))
      return '消防が事案を終了しました。要請が続いているか確かめてください。';
    if (mission.patientChoiceDue && role === 'FLIGHT_MEDIC')
      return '引き継ぐ傷病者を選んでください。';
    return undefined;
  }
  return missions.map((mission) => {
    const { id, number, drill } = mission;
    const matter = !isShown(mission) && matterOf(mission);
    return (
      matter && (
        <Alert
          key={id}
          urgency={drill ? 'normal' : isDesk && isRequest(mission) ? 'critical' : 'high'}
          action={<LinkButton href={`/missions/${id}`}>開く</LinkButton>}
        >
          <strong>
            {drill && '【訓練】'}
            {number}
          </strong>{' '}
          {matter}
        </Alert>
      )
    );
  });
}
