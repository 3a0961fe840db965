/** One dispatcher's change to a field: what they saw when they began, and what they left. */
export interface Edit<Value> {
  from: Value;
  to: Value;
}

const BETWEEN = ' ／ ';

/** Where a colleague has changed the text meanwhile, theirs stands, and the new words follow it. */
export function mergeText({ from, to }: Edit<string | null>, latest: string | null): string | null {
  if (latest === from || latest === to) return to;
  if (to === from || to === null) return latest;
  if (latest === null) return to;
  return latest + BETWEEN + (from && to.startsWith(from) ? to.slice(from.length).trim() : to);
}

/** Adds and takes off only what this dispatcher did. */
export function mergeIds(
  { from, to }: Edit<readonly string[]>,
  latest: readonly string[],
): string[] {
  const kept = latest.filter((id) => to.includes(id) || !from.includes(id));
  return [...new Set([...kept, ...to.filter((id) => !from.includes(id))])];
}
