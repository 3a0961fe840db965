import { onReturn } from '../api/on-return.ts';
import { Store } from '../api/store.ts';
import { onGesture } from './on-gesture.ts';

declare global {
  interface Navigator {
    /** Safari's alone. */
    audioSession?: { type: string };
  }
}

let context: AudioContext | undefined;

/** A browser stays silent until the user has touched the page, so a screen that rings must say so. */
export const soundReady = new Store(false);

/** The page's audio, started if the browser allows it. */
export function audio(): AudioContext {
  if (!context) {
    // Otherwise an iPhone or iPad in silent mode plays nothing, and does not say so.
    if (navigator.audioSession) navigator.audioSession.type = 'playback';
    const made = (context = new AudioContext());
    const report = (): void => soundReady.set(made.state === 'running');
    made.addEventListener('statechange', report);
    // A phone call interrupts the audio, and Safari may refuse to resume it before the next touch.
    const resume = (): void => void made.resume().catch(() => undefined);
    onGesture(resume);
    onReturn(resume);
    report();
  }
  return context;
}

/** One note. `at` is on the audio clock, and both it and `length` are in seconds. */
export function note(frequency: number, at: number, length: number): OscillatorNode {
  const sound = audio();
  const oscillator = new OscillatorNode(sound, { frequency, type: 'triangle' });
  const volume = new GainNode(sound);
  volume.gain.setValueAtTime(0.8, at).exponentialRampToValueAtTime(0.01, at + length);
  oscillator.connect(volume).connect(sound.destination);
  oscillator.start(at);
  oscillator.stop(at + length);
  return oscillator;
}

const CHIMES = {
  news: [784, 1047],
  urgent: [988, 1319, 988, 1319, 988, 1319],
  lost: [440, 330, 220],
};

export function chime(kind: keyof typeof CHIMES): void {
  const { state, currentTime } = audio();
  // Notes queued while the page is silenced would all ring at the first touch.
  if (state !== 'running') return;
  CHIMES[kind].forEach((frequency, index) => note(frequency, currentTime + index * 0.22, 0.4));
}
