import type { ReactNode } from 'react';
import type { Tone } from '../ui/blocks.tsx';
import styles from './office.module.css';

export interface Tile {
  label: string;
  figure: string;
  note?: string;
  tone?: Tone;
}

/** A screen's main figures, in large type. */
export function Tiles({ label, tiles }: { label: string; tiles: readonly Tile[] }): ReactNode {
  return (
    <ul className={`bare ${styles.tiles}`} aria-label={label}>
      {tiles.map(({ label, figure, note, tone }) => (
        <li key={label} className={tone ? `card tone-${tone} ${styles.toned}` : 'card'}>
          <p>{label}</p> <strong>{figure}</strong> {note && <p className="muted small">{note}</p>}
        </li>
      ))}
    </ul>
  );
}
