export type Figures = Record<string, number>;

/** Resolves with its part of the `--json` file. A quick run prints what it has shrunk. */
export type Measure = (quick: boolean) => Promise<Record<string, number | Figures>>;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
