import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Failure } from '../../../platform/problems.ts';
import { CHUNK_BYTES } from '../limits.ts';
import { problems } from '../messages.ts';
import { encodingOf, type Encoding } from './encoding.ts';

// Not vertical tab or form feed, which databases write for a line or page break.
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08\x0e-\x19]/;
const CTRL_Z = '\x1a';

/** The file's text in pieces, without a byte-order mark or the Ctrl-Z that DOS ended files with. */
export function* decode(file: Buffer): Generator<string, void> {
  const encoding = encodingOf(file);
  const write = decoderFor(encoding);
  // In valid UTF-8 a replacement character is old damage to one cell, which rejects only its row.
  const mayFail = encoding !== 'UTF-8' || !isUtf8(file);
  let line = 1;
  for (let start = 0; start < file.length; start += CHUNK_BYTES) {
    const isLast = start + CHUNK_BYTES >= file.length;
    const text = write(file.subarray(start, start + CHUNK_BYTES), isLast);
    const lineAt = (index: number): number => line + lineBreaks(text.slice(0, index));
    const binary = text.search(BINARY);
    if (binary >= 0) throw new Failure(422, problems.FILE_BINARY(lineAt(binary)));
    const broken = mayFail ? text.indexOf('\ufffd') : -1;
    if (broken >= 0) throw new Failure(422, problems.FILE_UNDECODABLE(lineAt(broken), encoding));
    line += lineBreaks(text) - (text.endsWith('\r') && file[start + CHUNK_BYTES] === 0x0a ? 1 : 0);
    // Files joined with `copy` have one at each joint too.
    yield text.replaceAll(CTRL_Z, '');
  }
}

/** A file that is no table, in any encoding that a table may have. Undefined if it is in none. */
export function wholeText(file: Buffer): string | undefined {
  try {
    return [...decode(file)].join('');
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function decoderFor(encoding: Encoding): (bytes: Buffer, isLast: boolean) => string {
  if (encoding === 'CP932') {
    const decoder = iconv.getDecoder('cp932');
    return (bytes, isLast) => decoder.write(bytes) + (isLast ? (decoder.end() ?? '') : '');
  }
  const decoder = new TextDecoder(encoding);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

function lineBreaks(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}
