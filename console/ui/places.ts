/** A row's place in a list. `item` is undefined once it has left. */
export interface Place<Item> {
  id: string;
  item: Item | undefined;
}

/** The places already shown stay as they are, and newcomers go to the end. */
export function keepPlaces<Item extends { id: string }>(
  shown: readonly string[],
  items: readonly Item[],
): Place<Item>[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  return [...new Set([...shown, ...byId.keys()])].map((id) => ({ id, item: byId.get(id) }));
}

/** A row as it is drawn, and how far down. */
export interface Drawn {
  row: unknown;
  top: number;
}

// Pixels. Scrolling rounds a row's position.
const UNNOTICED = 2;

/** Whether a row has moved, or another has taken its place. */
export function displaces(before: readonly Drawn[], after: readonly Drawn[]): boolean {
  return after.some(({ row, top }, index) => {
    const former = before[index];
    return former && (former.row !== row || Math.abs(former.top - top) > UNNOTICED);
  });
}
