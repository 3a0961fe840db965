import { createContext } from 'react';
import {
  DispatcherCrewsDocument,
  type DispatcherCrewsQuery,
  type DispatcherIncidentsQuery,
} from '../api/graph.generated.ts';
import { usePages, type Pages } from '../api/use-pages.ts';
import type { Read } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';

export type Listed = DispatcherIncidentsQuery['incidents']['nodes'][number];

/** Read once, for the list, the menu, the banner and the crews' availability. */
export const OpenIncidents = createContext<Read<Listed[]>>({ data: undefined, error: undefined });

export function useCrews(): Pages<DispatcherCrewsQuery['crews']['nodes'][number]> {
  const departmentId = useViewer().organisation?.id;
  return usePages(DispatcherCrewsDocument, { departmentId }, ({ crews }) => crews, { all: true });
}
