import { ask } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import type { Cell, Sheet } from '../tables/index.ts';
import { TABLES, type FigureTable } from './figures.ts';
import { DIMENSIONS, GROUP, type Dimension, type Group } from './groups.ts';
import { UNKNOWN } from '../tables/labels.ts';
import type { Selection } from './parameters.ts';

interface Page {
  nodes: { group: Group }[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** A row for each group: what it was grouped by, then its figures. */
export async function statisticsSheet(
  context: Context,
  { table, ...variables }: Selection & { from: string; to: string },
): Promise<Sheet> {
  const { sheetName, field, selection, always, columns }: FigureTable<never> = TABLES[table];
  const query = `query ($from: Date!, $to: Date!, $by: [StatisticsDimension!]!,
    $filter: StatisticsFilter, $after: String) {
    page: ${field}(from: $from, to: $to, by: $by, filter: $filter, first: 100, after: $after) {
      nodes { ${GROUP} ${selection} } pageInfo { hasNextPage endCursor }
    }
  }`;
  const pageAfter = async (after: string | null): Promise<Page> =>
    (await ask<{ page: Page }>(context, query, { ...variables, after })).page;

  const dimensions = [...variables.by, ...always].flatMap((dimension): Dimension[] =>
    dimension === 'CREW' ? ['DEPARTMENT', 'CREW'] : [dimension],
  );
  const groupColumns = [...new Set(dimensions)].map((dimension) => DIMENSIONS[dimension]);

  async function* rowsFrom(first: Page): AsyncGenerator<Cell[], void> {
    for (let page = first; ; page = await pageAfter(page.pageInfo.endCursor)) {
      yield* page.nodes.map((node) => [
        ...groupColumns.map(([, cell]) => cell(node.group) ?? UNKNOWN),
        ...columns.map(([, cell]) => cell(node as never)),
      ]);
      if (!page.pageInfo.hasNextPage) return;
    }
  }

  return {
    name: sheetName,
    headers: [...groupColumns, ...columns].map(([header]) => header),
    // Asked before the file begins, so that a refusal is an ordinary error.
    rows: rowsFrom(await pageAfter(null)),
  };
}
