import type { EmisColumnInput, EmisProfileSaveInput } from '../../api/graph.generated.ts';
import { HubError } from '../../api/http.ts';

/** An editor on Japanese Windows may save in Shift_JIS. */
export function textOf(bytes: ArrayBuffer): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('shift_jis').decode(bytes);
  }
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}

const isText = (value: unknown): value is string => typeof value === 'string';

function isColumn(column: unknown): column is EmisColumnInput {
  const { item, header, ...lists } = (column ?? {}) as Record<string, unknown>;
  const isWords = ([key, words]: [string, unknown]): boolean =>
    ['yes', 'no', 'notReported'].includes(key) &&
    (words === null || (Array.isArray(words) && words.every(isText)));
  return isText(item) && isText(header) && Object.entries(lists).every(isWords);
}

function refuse(message: string): never {
  throw new HubError({ code: 'PROFILE_UNREADABLE', message });
}

/** Checks the shape alone, which GraphQL would refuse in English. The hub judges the content. */
export function emisProfileOf(json: string): EmisProfileSaveInput {
  const { name, columns } = (parsed(json) ?? {}) as Record<string, unknown>;
  if (!isText(name) || !Array.isArray(columns))
    refuse(
      '様式の設定ファイルとして読めません。"name" と "columns" のある JSON を選んでください。',
    );
  const wrong = columns.findIndex((column) => !isColumn(column));
  if (wrong >= 0)
    refuse(
      `"columns" の${wrong + 1}番目を読めません。"item" と "header"、必要なら "yes"・"no"・"notReported" の一覧を書いてください。`,
    );
  return { name, columns: columns as EmisColumnInput[] };
}
