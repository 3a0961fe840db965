import { useState, type ReactNode } from 'react';
import {
  MissionPointSearchDocument,
  MissionPointsNearDocument,
  type MissionLandingPointFragment,
  type PositionInput,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useRead } from '../api/use-read.ts';
import { Badge } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { isComposing } from '../ui/is-composing.ts';
import { Loaded } from '../ui/loaded.tsx';
import styles from './mission.module.css';
import { StateBadge } from './parts.tsx';
import { POINT_STATUSES } from './words.ts';

export type Point = MissionLandingPointFragment;

export function PointBadges({ point }: { point: Point }): ReactNode {
  return (
    <>
      {point.status !== 'OPEN' && <StateBadge of={POINT_STATUSES[point.status]} />}
      {point.needsWatering && <Badge tone="warn">散水が必要</Badge>}
      {point.expressway && <Badge tone="warn">高速道路</Badge>}
      {point.rooftop && <Badge>屋上</Badge>}
    </>
  );
}

/** The nearest landing points, or those of the town, until a name is typed. */
export function PointPicker({
  near,
  municipalityCode,
  onPick,
}: {
  near?: PositionInput | null;
  municipalityCode?: string | null;
  onPick: (point: Point) => void;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const search = typed.trim();
  const byDistance = Boolean(near) && !search;
  const nearest = useRead(
    MissionPointsNearDocument,
    { position: near ?? { latitude: 0, longitude: 0 } },
    { skip: !byDistance },
  );
  const found = usePages(
    MissionPointSearchDocument,
    search ? { search } : { municipalityCode },
    ({ landingPoints }) => landingPoints,
    { skip: byDistance, keep: true },
  );

  const option = (point: Point, way?: string): ReactNode => (
    <Button
      key={point.id}
      className={styles.option}
      disabled={point.status !== 'OPEN'}
      onClick={() => onPick(point)}
    >
      <span className="row">
        <strong>{point.name}</strong>
        <PointBadges point={point} />
      </span>
      <span className="small muted">
        {[way, point.address, point.size].filter(Boolean).join(' ／ ')}
      </span>
    </Button>
  );
  const empty = '候補がありません。名前の一部で探してください。';
  return (
    <div className={styles.options}>
      <TextField
        type="search"
        label="離着陸場所を名前で探す"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) =>
          event.key === 'Enter' && !isComposing(event) && event.preventDefault()
        }
      />
      {byDistance ? (
        <Loaded read={{ ...nearest, data: nearest.data?.landingPointsNear }} empty={empty}>
          {(points) =>
            points.map(({ landingPoint, distanceKm, flightMinutes }) =>
              option(
                landingPoint,
                `直線 ${distanceKm.toFixed(1)} km${flightMinutes ? ` ／ 基地から約${flightMinutes}分` : ''}`,
              ),
            )
          }
        </Loaded>
      ) : (
        <Loaded read={found} empty={empty}>
          {(points) => points.map((point) => option(point))}
        </Loaded>
      )}
    </div>
  );
}

/** What a picker has settled on, with the way back. */
export function Chosen({
  label,
  name,
  onClear,
}: {
  label: string;
  name: string;
  onClear: () => void;
}): ReactNode {
  return (
    <div className={`${styles.chosen} ${styles.line}`}>
      <div>
        <p className="small">{label}</p>
        <p className={styles.place}>{name}</p>
      </div>
      <Button onClick={onClear}>選び直す</Button>
    </div>
  );
}
