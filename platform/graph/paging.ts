import type { SelectQueryBuilder } from 'typeorm';
import { messages } from '../messages.ts';
import { Failure, refusal } from '../problems.ts';

export const MAX_PAGE_SIZE = 100;
export const DEFAULT_PAGE_SIZE = 50;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
}

export interface Connection<Node> {
  nodes: Node[];
  edges: { cursor: string; node: Node }[];
  pageInfo: {
    hasNextPage: boolean;
    hasPreviousPage: boolean;
    startCursor: string | null;
    endCursor: string | null;
  };
}

export function pageSize(first: number | null | undefined): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size >= 0 && size <= MAX_PAGE_SIZE) return size;
  throw refusal(messages.OUT_OF_RANGE(0, MAX_PAGE_SIZE), 'first');
}

export function connectionOf<Node>(
  nodes: Node[],
  cursorOf: (node: Node) => string,
  hasNextPage: boolean,
): Connection<Node> {
  const edges = nodes.map((node) => ({ cursor: cursorOf(node), node }));
  const startCursor = edges[0]?.cursor ?? null;
  const endCursor = edges.at(-1)?.cursor ?? null;
  return {
    nodes,
    edges,
    pageInfo: { hasNextPage, hasPreviousPage: false, startCursor, endCursor },
  };
}

/** One page of a query, by its rows' serial numbers: rows added meanwhile do not shift the pages. */
export async function page<Row extends { serial: number }>(
  query: SelectQueryBuilder<Row>,
  { first, after }: PageArguments,
  order: 'oldest first' | 'newest first',
  read = (limited: SelectQueryBuilder<Row>): Promise<Row[]> => limited.getMany(),
): Promise<Connection<Row>> {
  const size = pageSize(first);
  const { alias } = query;
  const [direction, beyond] =
    order === 'oldest first' ? (['ASC', '>'] as const) : (['DESC', '<'] as const);
  if (after != null) {
    const [, list, serial] =
      /^(\w+) (\d{1,15})$/.exec(Buffer.from(after, 'base64url').toString()) ?? [];
    if (list !== alias) throw new Failure(400, messages.CURSOR_INVALID());
    query.andWhere(`${alias}.serial ${beyond} :afterSerial`, { afterSerial: serial });
  }
  const rows = await read(query.orderBy(`${alias}.serial`, direction).limit(size + 1));
  const cursorOf = ({ serial }: Row): string =>
    Buffer.from(`${alias} ${serial}`).toString('base64url');
  return connectionOf(rows.slice(0, size), cursorOf, rows.length > size);
}
