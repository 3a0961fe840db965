const GESTURES = ['pointerup', 'click', 'keydown'];

/** Calls the listener within each touch, click or key: Safari allows sound and a wake lock only there. */
export function onGesture(listener: () => void): () => void {
  for (const gesture of GESTURES) addEventListener(gesture, listener, true);
  return () => GESTURES.forEach((gesture) => removeEventListener(gesture, listener, true));
}
