import { useState, type ReactNode } from 'react';
import type { GuidanceStopReason } from '../../api/graph.generated.ts';
import { STOP_REASONS } from '../../guidance/words.ts';
import { classes } from '../../ui/button.tsx';
import { digitOf, KeyButton } from '../keys.tsx';
import { LineForm } from './line-form.tsx';
import type { Move } from './position.ts';
import styles from './session.module.css';

export function StopReasons({
  make,
  onCancel,
}: {
  make: (move: Move) => void;
  onCancel: () => void;
}): ReactNode {
  const [needsNote, setNeedsNote] = useState(false);
  if (needsNote)
    return (
      <LineForm
        label="終了する理由"
        maxLength={200}
        onEnter={(note) => make({ kind: 'STOP', reason: 'OTHER', note })}
        onCancel={onCancel}
      />
    );
  return (
    <div className={classes(styles.answers, styles.short)} role="group" aria-label="終了する理由">
      {(Object.keys(STOP_REASONS) as GuidanceStopReason[]).map((reason, index) => (
        <KeyButton
          key={reason}
          kind="wary"
          shortcut={digitOf(index)}
          onPress={() => (reason === 'OTHER' ? setNeedsNote(true) : make({ kind: 'STOP', reason }))}
        >
          {STOP_REASONS[reason]}
        </KeyButton>
      ))}
      <KeyButton shortcut="Esc" onPress={onCancel}>
        指導を続ける
      </KeyButton>
    </div>
  );
}
