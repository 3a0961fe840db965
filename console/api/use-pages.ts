import { useState } from 'react';
import { ask, type Answer, type Operation } from './graph.ts';
import { useLoad, type Read, type ReadOptions } from './use-read.ts';

interface Connection<Node> {
  nodes: readonly Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export interface Pages<Node> extends Read<Node[]> {
  /** Reads one more page; undefined when there is none. */
  more: (() => void) | undefined;
}

/**
 * The nodes of a connection. The query takes `$after` and selects `pageInfo { ...Paging }`.
 * With `all`, every page is read: a board must not hide its last patient behind a button.
 */
export function usePages<Data, Variables extends { after?: string | null }, Node>(
  query: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (data: Data) => Connection<Node> | null | undefined,
  { all = false, ...options }: ReadOptions & { all?: boolean } = {},
): Pages<Node> {
  const list = JSON.stringify([query, variables]);
  const [wanted, setWanted] = useState({ list, pages: 1 });
  const pages = wanted.list === list ? wanted.pages : 1;

  async function load(): Promise<Answer<{ nodes: Node[]; hasMore: boolean }>> {
    const answer: Awaited<ReturnType<typeof load>> = { data: { nodes: [], hasMore: true } };
    let after: string | null | undefined;
    for (let page = 0; answer.data.hasMore && (all || page < pages); page++) {
      const { data, error } = await ask(query, { ...variables, after });
      const connection = connectionOf(data);
      answer.data.nodes.push(...(connection?.nodes ?? []));
      answer.data.hasMore = connection?.pageInfo.hasNextPage ?? false;
      answer.error ??= error;
      after = connection?.pageInfo.endCursor;
    }
    return answer;
  }

  const keep = options.keep ?? pages > 1;
  const { data, error } = useLoad(`${list} ${pages}`, load, { ...options, keep });
  const more = data?.hasMore ? () => setWanted({ list, pages: pages + 1 }) : undefined;
  return { data: data?.nodes, error, more };
}
