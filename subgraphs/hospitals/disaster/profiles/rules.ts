import { z } from 'zod';
import { formatted, otherwise, requiredText, setOf } from '../../../../platform/input.ts';
import type { Problem } from '../../../../platform/problems.ts';
import { normalised } from '../../register/details.ts';
import { messages } from '../messages.ts';
import { answer, detailedItems, urgentItems } from '../reports/items.ts';

function itemsOf(path: string, rule: z.ZodType): [string, z.ZodType][] {
  let inner: unknown = rule;
  while (inner instanceof z.ZodOptional || inner instanceof z.ZodNullable) inner = inner.unwrap();
  if (!(inner instanceof z.ZodObject)) return [[path, rule]];
  return Object.entries<z.ZodType>(inner.shape).flatMap(([name, each]) =>
    itemsOf(`${path}.${name}`, each),
  );
}

const REPORT_ITEMS = new Map([
  ...itemsOf('urgent', urgentItems),
  ...itemsOf('detailed', detailedItems),
]);
const ITEMS = [
  ...['emisCode', 'prefecture', 'name', 'hospitalId', 'reportedAt', 'reportedTime'],
  ...REPORT_ITEMS.keys(),
];

/** Reports each value that an earlier one equals, at its path. */
function refuseRepeats(values: [string, (string | number)[]][], issues: z.RefinementCtx): void {
  const seen = new Set<string>();
  for (const [value, path] of values) {
    if (seen.has(normalised(value))) report(issues, messages.REPEATED(), path);
    seen.add(normalised(value));
  }
}

function report(issues: z.RefinementCtx, problem: Problem, path: (string | number)[]): void {
  issues.addIssue({ code: 'custom', params: { problem }, path });
}

const WORD_LISTS = ['yes', 'no', 'notReported'] as const;
const words = setOf(requiredText(50), 20)
  .nullish()
  .transform((given) => (given?.length ? given : null));

const column = z
  .object({
    item: z
      .string()
      .refine((item) => ITEMS.includes(item), otherwise(messages.ITEM_UNKNOWN(ITEMS))),
    header: requiredText(200),
    yes: words,
    no: words,
    notReported: words,
  })
  .superRefine((given, issues) => {
    const [first] = WORD_LISTS.filter((list) => given[list]);
    if (!first) return;
    if (REPORT_ITEMS.get(given.item) !== answer)
      return report(issues, messages.WORDS_WITHOUT_FLAG(), [first]);
    if (given.notReported && given.item !== 'urgent.supportNeeded')
      return report(issues, messages.WORDS_WITHOUT_FLAG(), ['notReported']);
    if (!given.yes || !given.no)
      return report(issues, messages.WORDS_INCOMPLETE(), [given.yes ? 'no' : 'yes']);
    refuseRepeats(
      WORD_LISTS.flatMap((list) =>
        (given[list] ?? []).map((word): [string, string[]] => [word, [list]]),
      ),
      issues,
    );
  });

export const profileName = z.object({
  name: formatted(
    /^[a-z0-9][a-z0-9-]{0,39}$/,
    '英小文字・数字・ハイフン 40 文字までの名前',
    'a name of up to 40 small letters, digits and hyphens',
  ),
});

export const profile = profileName.extend({
  columns: setOf(column, ITEMS.length).superRefine((columns, issues) => {
    for (const field of ['item', 'header'] as const)
      refuseRepeats(
        columns.map((each, index) => [each[field], [index, field]]),
        issues,
      );
    const has = (wanted: string): boolean => columns.some(({ item }) => item === wanted);
    if (!has('reportedAt') || !(has('emisCode') || (has('prefecture') && has('name'))))
      report(issues, messages.PROFILE_INCOMPLETE(), []);
  }),
});
