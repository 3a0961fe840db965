import { Failure, OperatorError, Refusal, type Problem } from '../platform/problems.ts';
import { commandLanguage } from './language.ts';

function worded({ field, text }: Problem): string {
  return `${field?.length ? `${field.join('.')}: ` : ''}${text[commandLanguage()]}`;
}

/** One line for an error that the operator can act on; undefined for any other. */
export function lineFor(error: unknown): string | undefined {
  if (error instanceof OperatorError) return error.message;
  if (error instanceof Failure) return worded(error.problem);
  return error instanceof Refusal ? error.problems.map(worded).join(' ') : undefined;
}
