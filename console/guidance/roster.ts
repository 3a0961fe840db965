import { GuidanceRosterDocument, type GuidanceRosterQuery } from '../api/graph.generated.ts';
import { usePages, type Pages } from '../api/use-pages.ts';

export type Instructor = GuidanceRosterQuery['guidanceInstructors']['nodes'][number];

/** The department's dispatchers, with their qualifications. */
export function useRoster(): Pages<Instructor> {
  return usePages(GuidanceRosterDocument, {}, (data) => data.guidanceInstructors, { all: true });
}

export const asOptions = (instructors: readonly Instructor[]): [string, string][] =>
  instructors.map(({ accountId, name }) => [accountId, name]);
