export type Parameters = Record<string, string | boolean | null | undefined>;

/** A route's address with those of the parameters that have a value. */
export function withParameters(path: string, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).filter(([, value]) => value || value === false);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${query}` : path;
}
