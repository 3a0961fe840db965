import { ask } from '../../platform/graph/port.ts';
import { prefectureName } from '../../platform/japan.ts';
import type { Context } from '../../platform/services.ts';
import { readTime, type Cell, type Sheet } from '../tables/index.ts';
import { DRILL, FLATTENED, type Column } from './columns.ts';
import { columnsOf } from './profiles.ts';
import { cellOf } from './values.ts';

export interface ExportOptions {
  from: string;
  to: string;
  drill: boolean;
  profile?: string;
}

interface Report {
  hospital: { id: string; name: string; emisCode: string | null; prefectureCode: string };
  reportedAt: string;
  supportNeeded: boolean | null;
  urgent: object | null;
}

interface Page {
  nodes: Report[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

// `detailed.received.severe` is selected as `detailed { received { severe } }`.
function selectionOf(paths: string[][]): string {
  const names = new Set(paths.map(([name]) => name));
  const selections = [...names].map((name) => {
    const inner = paths.filter((path) => path[0] === name && path.length > 1);
    return inner.length > 0
      ? `${name} { ${selectionOf(inner.map((path) => path.slice(1)))} }`
      : name;
  });
  return selections.join(' ');
}

const REPORTS = `query ($from: Date!, $to: Date!, $drill: Boolean, $after: String) {
  disasterReports(from: $from, to: $to, drill: $drill, first: 100, after: $after) {
    nodes {
      hospital { id name emisCode prefectureCode } drill reportedAt supportNeeded
      ${selectionOf(FLATTENED.map(({ item }) => item.split('.')).filter((path) => path.length > 1))}
    }
    pageInfo { hasNextPage endCursor }
  }
}`;

function rowOf({ hospital, ...report }: Report, columns: readonly Column[]): Cell[] {
  const [day, time = ''] = report.reportedAt.split('T');
  const record = {
    ...report,
    ...hospital,
    // The column speaks for the hospital, whose need may stand in its detailed report alone.
    urgent: { ...report.urgent, supportNeeded: report.supportNeeded },
    hospitalId: hospital.id,
    prefecture: prefectureName(hospital.prefectureCode),
    ...(columns.some(({ kind }) => kind === 'time') && {
      reportedAt: { day },
      reportedTime: { seconds: readTime(time) },
    }),
  };
  const valueAt = (item: string): unknown =>
    item
      .split('.')
      .reduce<unknown>((outer, name) => (outer as Record<string, unknown> | null)?.[name], record);
  return columns.map((column) => cellOf(column, valueAt(column.item)));
}

/** A row for each report of the period. A drill's file says so in a column of its own. */
export async function emisReportSheet(
  context: Context,
  { profile, ...filter }: ExportOptions,
): Promise<Sheet> {
  const columns = [...(await columnsOf(context, profile)), ...(filter.drill ? [DRILL] : [])];

  async function* rows(): AsyncGenerator<Cell[], void> {
    let page: Page | undefined;
    do {
      const variables = { ...filter, after: page?.pageInfo.endCursor };
      page = (await ask<{ disasterReports: Page }>(context, REPORTS, variables)).disasterReports;
      yield* page.nodes.map((report) => rowOf(report, columns));
    } while (page.pageInfo.hasNextPage);
  }

  return {
    name: filter.drill ? '医療機関状況（訓練）' : '医療機関状況',
    headers: columns.map(({ headers }) => headers[0] ?? ''),
    rows: rows(),
  };
}
