import { isUtf8 } from 'node:buffer';
import { CHUNK_BYTES } from '../limits.ts';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'CP932';

const SEPARATORS = new Set([...',;\t\r\n'].map((character) => character.charCodeAt(0)));

export function encodingOf(file: Buffer): Encoding {
  const mark = file.toString('hex', 0, 3);
  if (mark === 'efbbbf') return 'UTF-8';
  if (mark.startsWith('fffe')) return 'UTF-16LE';
  if (mark.startsWith('feff')) return 'UTF-16BE';
  const sample = file.subarray(0, CHUNK_BYTES);
  return unmarkedUtf16(sample) ?? (isUtf8(file) || isMostlyUtf8(sample) ? 'UTF-8' : 'CP932');
}

/** Japanese text in UTF-16 has few zero bytes, but each delimiter and line break has one. */
function unmarkedUtf16(sample: Buffer): Encoding | undefined {
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample.readUInt16LE(at) === 0) return undefined;
    if (SEPARATORS.has(sample.readUInt16LE(at))) little++;
    if (SEPARATORS.has(sample.readUInt16BE(at))) big++;
  }
  // A single one is more likely a stray NUL in another encoding.
  if (Math.max(little, big) < 2) return undefined;
  return little > big ? 'UTF-16LE' : 'UTF-16BE';
}

/** Damaged UTF-8 is often valid CP932, and would be read as nonsense instead of being reported. */
function isMostlyUtf8(sample: Buffer): boolean {
  const text = sample.toString('utf8');
  const japanese = text.match(/[\u3000-\u9fff]/g)?.length ?? 0;
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  return japanese > broken;
}
