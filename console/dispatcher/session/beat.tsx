import { Heart } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from '../../api/store.ts';
import { classes } from '../../ui/button.tsx';
import { audio, note, soundReady } from '../../ui/sound.ts';
import { SECOND } from '../../words/durations.ts';
import { KeyButton } from '../keys.tsx';
import styles from './instruments.module.css';
import { BEATS_A_MINUTE, beatsBetween, PERIOD } from './rhythm.ts';

const PITCH = 880;
// Seconds. A page in the background gets its timers once a second at best.
const AHEAD = 3;

/** Sounds the beat on the audio clock, until what it returns is called. */
function sound(origin: number): () => void {
  const due = new Set<OscillatorNode>();
  let until = origin;
  function schedule(): void {
    const { currentTime } = audio();
    // Beats that were missed are left out, and not played in a burst.
    for (const at of beatsBetween(origin, Math.max(until, currentTime), currentTime + AHEAD)) {
      const beat = note(PITCH, at, 0.09);
      due.add(beat);
      beat.onended = () => due.delete(beat);
    }
    until = currentTime + AHEAD;
  }
  schedule();
  const timer = setInterval(schedule, SECOND / 2);
  return () => {
    clearInterval(timer);
    for (const beat of due) beat.disconnect();
  };
}

/** Half-beats since the first. The picture follows the sound's clock whenever there is sound. */
function useHalfBeats(isSeen: boolean, isHeard: boolean): number {
  const [halves, setHalves] = useState(0);
  useEffect(() => {
    if (!isSeen) return;
    const time = (): number => (isHeard ? audio().currentTime : performance.now() / SECOND);
    const origin = time() + 0.1;
    const silence = isHeard ? sound(origin) : undefined;
    let timer = setTimeout(function draw() {
      const passed = Math.max(0, (2 * (time() - origin)) / PERIOD);
      setHalves(Math.floor(passed));
      timer = setTimeout(draw, (1 - (passed % 1)) * (PERIOD / 2) * SECOND);
    });
    return () => {
      clearTimeout(timer);
      silence?.();
    };
  }, [isSeen, isHeard]);
  return halves;
}

/** It begins by itself with CPR, aloud only for the one who is guiding. */
export function Beat({ isDue, isAloud }: { isDue: boolean; isAloud: boolean }): ReactNode {
  const [choice, setChoice] = useState<{ isDue: boolean; sounds: boolean }>();
  if (choice && choice.isDue !== isDue) setChoice(undefined);
  const sounds = choice?.sounds ?? (isDue && isAloud);
  const isSeen = isDue || sounds;
  const halves = useHalfBeats(isSeen, useStore(soundReady) && sounds);
  return (
    <section className={styles.beat} aria-label="胸骨圧迫のリズム">
      <div
        className={classes(
          styles.pulse,
          isSeen && styles.running,
          isSeen && halves % 2 === 0 && styles.down,
        )}
        aria-hidden
      >
        {isSeen ? (Math.floor(halves / 2) % 10) + 1 : <Heart />}
      </div>
      <div>
        <p className="small nowrap">
          圧迫のリズム <strong>毎分{BEATS_A_MINUTE}回</strong>
        </p>
        <KeyButton wide shortcut="B" onPress={() => setChoice({ isDue, sounds: !sounds })}>
          {sounds ? '音を止める' : '音を鳴らす'}
        </KeyButton>
      </div>
    </section>
  );
}
