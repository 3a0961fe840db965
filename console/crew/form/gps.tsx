import { LocateFixed } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { PositionInput } from '../../api/graph.generated.ts';
import { Button } from '../../ui/button.tsx';
import { useProblemAt } from '../../ui/form.tsx';

export interface Gps {
  fix: PositionInput | null;
  note: string;
}

const NONE = '現在地を取得できません。住所だけでも登録できます。';

function gpsOf({ coords: { latitude, longitude, accuracy } }: GeolocationPosition): Gps {
  // The hub refuses a position outside Japan, and a bad fix must not cost a registration.
  if (latitude < 20 || latitude > 46 || longitude < 122 || longitude > 154)
    return { fix: null, note: NONE };
  return {
    fix: { latitude, longitude },
    note: `現在地を取得済み（誤差 約${Math.ceil(accuracy)}m）`,
  };
}

/** Where the phone is, for as long as a form is open. Nothing ever waits for it. */
export function useGps(): Gps {
  const [gps, setGps] = useState<Gps>({ fix: null, note: '現在地を調べています…' });
  useEffect(() => {
    const watch = navigator.geolocation.watchPosition(
      (position) => setGps(gpsOf(position)),
      ({ code, PERMISSION_DENIED }) => {
        const note =
          code === PERMISSION_DENIED
            ? '位置情報が許可されていません。ブラウザーの設定で許可すると、近い病院が上位に出ます。'
            : NONE;
        setGps((last) => (last.fix ? last : { fix: null, note }));
      },
      { enableHighAccuracy: true },
    );
    return () => navigator.geolocation.clearWatch(watch);
  }, []);
  return gps;
}

export function PositionField({
  gps,
  position,
  otherwise,
  onChange,
}: {
  gps: Gps;
  position: PositionInput | null | undefined;
  /** What happens without a position of its own. */
  otherwise: string;
  onChange: (position: PositionInput | null) => void;
}): ReactNode {
  const problem = useProblemAt('position');
  return (
    <div className="field">
      <strong>現場の位置</strong>
      <p>{position ? '位置を記録しました。' : otherwise}</p>
      <div className="row">
        <Button disabled={!gps.fix} onClick={() => onChange(gps.fix)}>
          <LocateFixed />
          現在地を現場にする
        </Button>
        {position && (
          <Button kind="quiet" onClick={() => onChange(null)}>
            位置を消す
          </Button>
        )}
      </div>
      <p className="small muted">{gps.note}</p>
      {problem && <p className="problem">{problem}</p>}
    </div>
  );
}
