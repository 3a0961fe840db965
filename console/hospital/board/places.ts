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

/** Whether some place would come to hold another row. */
export function displaces(shown: readonly string[], next: readonly string[]): boolean {
  return shown.some((id, index) => index < next.length && next[index] !== id);
}
