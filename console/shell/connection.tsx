import { WifiOff } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { lostSince } from '../api/connection.ts';
import { OUTAGES, type Part, type Source } from '../api/parts.ts';
import { useStore } from '../api/store.ts';
import { Callout } from '../ui/blocks.tsx';
import { chime } from '../ui/sound.ts';
import { SECOND } from '../words/durations.ts';
import { clockTime } from '../words/time.ts';
import { Alert } from './alerts/alert.tsx';
import styles from './frame.module.css';

// A reconnection that works at the first try, as after a hub's restart, alarms nobody.
const GRACE = 3.5 * SECOND;

/** Since when the screen has been out of date, once that has lasted long enough to say so. */
export function useLostSince(source: Source): Date | null {
  const since = useStore(lostSince[source]);
  const [lasting, setLasting] = useState<Date | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setLasting(since), navigator.onLine ? GRACE : 0);
    return () => clearTimeout(timer);
  }, [since]);
  return lasting === since ? since : null;
}

export function ConnectionLost({ since, rings }: { since: Date; rings: boolean }): ReactNode {
  useEffect(() => void (rings && chime('lost')), [rings]);
  return (
    <div className={styles.lost} role="alert">
      <WifiOff />
      <p>
        <strong>通信が切れています</strong>
        表示は {clockTime(since)} 時点のものです。つながると自動で最新になります。
      </p>
    </div>
  );
}

/** Stands where a part's news would, while that part is down. */
export function Outage({ of }: { of: Part }): ReactNode {
  return useLostSince(of) && <Callout tone="warn">{OUTAGES[of]}</Callout>;
}

/** Says so in the alert area, for a part whose news would have appeared there. */
export function OutageAlert({ of }: { of: Part }): ReactNode {
  return useLostSince(of) && <Alert urgency="normal">{OUTAGES[of]}</Alert>;
}
