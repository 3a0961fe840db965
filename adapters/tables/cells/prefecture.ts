import { leadingPrefecture, prefectureCode } from '../../../platform/japan.ts';
import { problems } from '../messages.ts';
import { comparable } from '../text.ts';
import { CellError } from './cell-error.ts';

/** The two-digit code, from the code itself or from the name with or without its 県. */
export function readPrefecture(text: string): string {
  const form = comparable(text);
  const named = ['', '県', '府', '都']
    .map((ending) => leadingPrefecture(form + ending))
    .find(Boolean);
  const code =
    named?.code ?? prefectureCode.safeParse(form.replace(/\.0+$/, '').padStart(2, '0')).data;
  if (!code) throw new CellError(problems.PREFECTURE_UNKNOWN(text));
  return code;
}
