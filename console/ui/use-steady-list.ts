// A tap must reach the row at which it was aimed. While somebody is at a list its order stays;
// when rows do move, they take no tap until a hand that was already on its way has landed.
import { useEffect, useState } from 'react';
import { MINUTE, SECOND } from '../words/durations.ts';
import { displaces, keepPlaces, type Drawn, type Place } from './places.ts';

const IN_USE_FOR = 10 * SECOND;
const SETTLES_IN = 0.8 * SECOND;
const SIGNS_OF_USE = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'wheel',
  'keydown',
];

function useInUse(watched: EventTarget | null): boolean {
  const [inUse, setInUse] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    function used(event: Event): void {
      setInUse(true);
      clearTimeout(timer);
      const isPressed = event instanceof PointerEvent && event.buttons !== 0;
      // A press that is let go elsewhere must not hold the list for ever.
      timer = setTimeout(() => setInUse(false), isPressed ? MINUTE : IN_USE_FOR);
    }
    for (const sign of SIGNS_OF_USE) watched?.addEventListener(sign, used, { passive: true });
    return () => {
      clearTimeout(timer);
      setInUse(false);
      for (const sign of SIGNS_OF_USE) watched?.removeEventListener(sign, used);
    };
  }, [watched]);
  return inUse;
}

/** The rows that match the selector take no tap for a moment after anything has moved them. */
export function useSettling(list: HTMLElement | null, selector: string): void {
  useEffect(() => {
    if (!list) return undefined;
    let drawn: Drawn[] = [];
    const measure = (): void => {
      const rows = list.offsetHeight > 0 ? [...list.querySelectorAll(selector)] : [];
      const scrolled = scrollY + list.scrollTop;
      const before = drawn;
      drawn = rows.map((row) => ({ row, top: row.getBoundingClientRect().top + scrolled }));
      // An animation, so that it starts in the very frame in which the rows move.
      const deaf = { pointerEvents: 'none' };
      if (displaces(before, drawn)) rows[0]?.parentElement?.animate([deaf, deaf], SETTLES_IN);
    };
    const [changes, sizes] = [new MutationObserver(measure), new ResizeObserver(measure)];
    // Also what stands above the list, such as a banner.
    changes.observe(document.body, { childList: true, characterData: true, subtree: true });
    sizes.observe(list);
    return () => [changes, sizes].forEach((observer) => observer.disconnect());
  }, [list, selector]);
}

/**
 * `list` goes on an element around the rows, the one that scrolls if any does. A newcomer goes
 * last while the order is held, so a screen that is never left alone is held by the list only.
 */
export function useSteadyList<Item extends { id: string }>(
  items: readonly Item[],
  { rows, heldBy }: { rows: string; heldBy: 'screen' | 'list' },
): { places: Place<Item>[]; list: (element: HTMLElement | null) => void } {
  const [element, list] = useState<HTMLElement | null>(null);
  const inUse = useInUse(heldBy === 'screen' ? window : element);
  const [shown, setShown] = useState<readonly string[]>([]);
  const places = keepPlaces(inUse ? shown : [], items);
  const ids = places.map(({ id }) => id);
  if (ids.join() !== shown.join()) setShown(ids);
  useSettling(element, rows);
  return { places, list };
}
