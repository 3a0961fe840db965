// A tap must reach the patient at whom it was aimed. While somebody is at the screen no row moves;
// when rows do move, the list takes no tap until a hand that was already on its way has landed.
import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { SECOND } from '../../api/clock.ts';
import { displaces, keepPlaces, type Place } from './places.ts';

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

function useInUse(): boolean {
  const [inUse, setInUse] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    function used(event: Event): void {
      setInUse(true);
      clearTimeout(timer);
      const isPressed = event instanceof PointerEvent && event.buttons !== 0;
      if (!isPressed) timer = setTimeout(() => setInUse(false), IN_USE_FOR);
    }
    for (const sign of SIGNS_OF_USE) addEventListener(sign, used, { passive: true });
    return () => {
      clearTimeout(timer);
      for (const sign of SIGNS_OF_USE) removeEventListener(sign, used);
    };
  }, []);
  return inUse;
}

// An animation, so that it starts in the very frame in which the rows move.
function settle(list: HTMLElement | null): void {
  const deaf = { pointerEvents: 'none' };
  list?.animate([deaf, deaf], SETTLES_IN);
}

/** `list` goes on the element that scrolls. It fills the window, so it shrinks when a banner pushes it down. */
export function useSteadyList<Item extends { id: string }>(
  items: readonly Item[],
): { places: Place<Item>[]; list: RefObject<HTMLUListElement | null> } {
  const inUse = useInUse();
  const [shown, setShown] = useState<readonly string[]>([]);
  const places = keepPlaces(inUse ? shown : [], items);
  const ids = places.map(({ id }) => id);
  if (ids.join() !== shown.join()) setShown(ids);

  const list = useRef<HTMLUListElement>(null);
  const painted = useRef(shown);
  useLayoutEffect(() => {
    if (displaces(painted.current, shown)) settle(list.current);
    painted.current = shown;
  }, [shown]);

  useEffect(() => {
    const element = list.current;
    if (!element) return;
    let top: number | undefined;
    const observer = new ResizeObserver(() => {
      const box = element.getBoundingClientRect();
      if (top !== undefined && top !== box.top) settle(element);
      top = box.height > 0 ? box.top : undefined;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  return { places, list };
}
