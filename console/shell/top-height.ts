/** A ref that keeps `--top-height` at its element's height, so that nothing hides beneath it. */
export function trackTopHeight(top: HTMLElement): () => void {
  const observer = new ResizeObserver(() =>
    document.documentElement.style.setProperty('--top-height', `${top.offsetHeight}px`),
  );
  observer.observe(top);
  return () => observer.disconnect();
}
