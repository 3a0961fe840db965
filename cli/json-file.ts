import { wholeText } from '../adapters/tables/index.ts';
import { OperatorError } from '../platform/problems.ts';
import { readGiven } from './files.ts';

/** As Windows editors save it too: with a BOM, in UTF-16 or in CP932. */
export async function readJson(path: string): Promise<unknown> {
  const text = wholeText(await readGiven(path));
  if (text === undefined) throw new OperatorError(`${path} is not text in UTF-8, UTF-16 or CP932.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new OperatorError(
      `${path} is not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`,
    );
  }
}
