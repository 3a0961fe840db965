import { CircleCheckBig, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { CrewNoticesDocument, type CrewNoticesQuery } from '../api/graph.generated.ts';
import { tell } from '../api/graph.ts';
import { usePages } from '../api/use-pages.ts';
import { Button, classes } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { audio, chime } from '../ui/sound.ts';
import { toast } from '../ui/toasts.tsx';
import { useArrivals } from '../ui/use-arrivals.ts';
import { useRinging } from '../ui/use-ringing.ts';
import { SECOND } from '../words/durations.ts';
import { ageAndSex } from '../words/patient.ts';
import { clockTime } from '../words/time.ts';
import styles from './crew.module.css';
import { holdings } from './device/storage.ts';
import { useShownPatient } from './device/unsent.tsx';

type Notice = CrewNoticesQuery['notices']['nodes'][number];

const RING_EVERY = 5 * SECOND;
// A thumb that was on its way to something else must not dismiss it unread.
const UNTOUCHABLE_FOR = 0.8 * SECOND;
const ALARMS: Partial<Record<Notice['kind'], { title: string; advice: string }>> = {
  CONFIRMED: { title: '受入確定', advice: 'この病院が受け入れます。' },
  WITHDRAWN: {
    title: '受入確定の取り下げ',
    advice: 'この病院は受け入れできなくなりました。搬送先を探し直してください。',
  },
  HELI_STAND_DOWN: {
    title: 'ドクターヘリは来ません',
    advice: '搬送を続ける場合は、陸路を考えてください。',
  },
};

function vibrate(pattern: number[]): void {
  // Before the first touch a browser refuses, and logs an error.
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(pattern);
}

/** A phone that was out of signal must not announce what has since been undone. */
function stillHolds({ kind, patient, hospitals }: Notice): boolean {
  if (kind === 'HELI_STAND_DOWN') return true;
  if (!patient || patient.closedAt) return false;
  if (kind === 'WITHDRAWN') return patient.status === 'COORDINATING';
  return patient.status === 'CONFIRMED' && patient.destination?.id === hospitals?.[0]?.id;
}

/** Whether something is being filled in, in a form or in a dialog under the alarm. */
function isEntering(location: string): boolean {
  const isDrafting = location.startsWith('/new') && holdings.get().draft !== undefined;
  const dialogs = [...document.querySelectorAll('dialog[open]')];
  return (
    isDrafting ||
    location.endsWith('/edit') ||
    dialogs.some((dialog) => !dialog.querySelector(`.${styles.alarm}`))
  );
}

function Alarm({ notice, onSeen }: { notice: Notice; onSeen: () => void }): ReactNode {
  const { kind, hospitals, patient, patientNumber, text, createdAt } = notice;
  const isGood = kind === 'CONFIRMED';
  const [isReady, setReady] = useState(false);
  useRinging(notice.id, RING_EVERY, () => {
    chime(isGood ? 'news' : 'urgent');
    vibrate(isGood ? [300, 150, 300] : [700, 200, 700, 200, 700]);
  });
  useEffect(() => {
    const waiting = setTimeout(() => setReady(true), UNTOUCHABLE_FOR);
    return () => clearTimeout(waiting);
  }, []);
  return (
    <Dialog title={ALARMS[kind]?.title ?? ''} onClose={onSeen}>
      <div className={classes(styles.alarm, isGood && styles.confirmed)} role="alert">
        {isGood ? <CircleCheckBig /> : <TriangleAlert />}
        {patientNumber ? (
          <>
            <strong>{hospitals?.[0]?.name}</strong>
            <p>
              {patientNumber} {patient && ageAndSex(patient)}（{clockTime(createdAt)}）
            </p>
          </>
        ) : (
          <p className="typed">{text}</p>
        )}
        <p>{ALARMS[kind]?.advice}</p>
      </div>
      <Button kind="primary" large disabled={!isReady} onClick={onSeen}>
        確認しました
      </Button>
    </Dialog>
  );
}

/** On every screen: rings until a confirmation or a withdrawal has been seen, and once for an answer. */
export function Alerts(): ReactNode {
  const { data } = usePages(CrewNoticesDocument, {}, ({ notices }) => notices, {
    live: ['notice', 'patient'],
    all: true,
  });
  const [seen, setSeen] = useState<readonly string[]>([]);
  const [location, navigate] = useLocation();
  const shown = useShownPatient();
  // From now on, any touch lets the page ring.
  useEffect(() => void audio(), []);
  const news = data?.filter(({ kind }) => kind === 'ANSWERED' || kind === 'HELI_MISSION');
  useArrivals(news, ([latest]) => {
    chime('news');
    vibrate([200]);
    // The patient's own screen shows it already, and a toast would hide the buttons that dial.
    if (latest && latest.patient?.id !== shown) toast(latest.text, 'info');
  });

  const alarms = data?.filter(({ id, kind }) => kind in ALARMS && !seen.includes(id)) ?? [];
  const notice = alarms.find(stillHolds);
  if (!notice) return null;
  const acknowledge = (): void => {
    const { patient, missionId } = notice;
    const same = alarms.filter(
      (each) => each.patient?.id === patient?.id && each.missionId === missionId,
    );
    setSeen([...seen, ...same.map(({ id }) => id)]);
    // Without signal it stays in the inbox, and only rings once more after a reload.
    for (const { id } of same) void tell('noticeDismiss', { noticeId: id }).catch(() => undefined);
    if (!patient || isEntering(location)) return;
    navigate(`/patients/${patient.id}`);
    scrollTo(0, 0);
  };
  return <Alarm key={notice.id} notice={notice} onSeen={acknowledge} />;
}
