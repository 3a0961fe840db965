export type Language = 'ja' | 'en';
export type Text = Record<Language, string>;
export type FieldPath = readonly string[];

/** Something to tell a caller. Its text may be stored, so it never quotes patient data. */
export interface Problem {
  code: string;
  text: Text;
  field?: FieldPath;
}

type Entries = Record<string, (...details: never[]) => Text>;
type Catalogue<E extends Entries> = {
  [Code in keyof E]: (...details: Parameters<E[Code]>) => Problem;
};

/** A module's messages. Each key is a stable code; calling it gives the problem. */
export function catalogue<E extends Entries>(entries: E): Catalogue<E> {
  const problems = Object.entries(entries).map(([code, write]) => [
    code,
    (...details: never[]): Problem => ({ code, text: write(...details) }),
  ]);
  return Object.fromEntries(problems) as Catalogue<E>;
}

/** The domain says no. A mutation answers with `userErrors`, an HTTP route with 422. */
export class Refusal extends Error {
  constructor(readonly problems: readonly [Problem, ...Problem[]]) {
    super(problems[0].code);
  }
}

export function refusal(problem: Problem, ...field: FieldPath): Refusal {
  return new Refusal([field.length > 0 ? { ...problem, field } : problem]);
}

/** The request cannot be served at all: a GraphQL error with the problem's code, or this HTTP status. */
export class Failure extends Error {
  constructor(
    readonly status: number,
    readonly problem: Problem,
    readonly headers: Record<string, string> = {},
  ) {
    super(problem.code);
  }
}

/** Something the operator must put right. The command prints the message as one line and exits. */
export class OperatorError extends Error {}

/** The better of Japanese and English in an `Accept-Language` header; Japanese by default. */
export function languageOf(acceptLanguage: unknown): Language {
  if (typeof acceptLanguage !== 'string') return 'ja';
  const wishes = acceptLanguage
    .toLowerCase()
    .split(',')
    .map((wish) => /^\s*(ja|en)\b[^;]*(?:;\s*q=([\d.]+))?/.exec(wish))
    .flatMap((match) => (match ? [{ language: match[1], weight: Number(match[2] ?? 1) }] : []))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  return wishes[0]?.language === 'en' ? 'en' : 'ja';
}
