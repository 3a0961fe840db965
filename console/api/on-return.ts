/** Calls the listener whenever the page is back in sight, as after the device has slept. */
export function onReturn(listener: () => void): () => void {
  const changed = (): void => void (document.hidden || listener());
  document.addEventListener('visibilitychange', changed);
  return () => document.removeEventListener('visibilitychange', changed);
}
