import { useEffect, useRef } from 'react';

/** Tells of the items that were not in the list when it was last seen. The first list is no news. */
export function useArrivals<Item extends { id: string }>(
  items: readonly Item[] | undefined,
  onArrive: (arrived: Item[]) => void,
): void {
  const seen = useRef<Set<string>>(undefined);
  useEffect(() => {
    if (!items) return;
    const arrived = items.filter(({ id }) => seen.current?.has(id) === false);
    seen.current = new Set(items.map(({ id }) => id));
    if (arrived.length > 0) onArrive(arrived);
  });
}
