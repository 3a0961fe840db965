// MP4 and QuickTime files are trees of boxes: a size, a four-letter type, then content.
import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';

interface Box {
  type: string;
  start: number;
  content: number;
  end: number;
}

/** The boxes that playback needs, within each box that is looked into. All others are blanked. */
const KEPT: Record<string, readonly string[]> = {
  file: ['ftyp', 'moov', 'mdat', 'moof', 'mfra', 'sidx', 'styp'],
  moov: ['mvhd', 'trak', 'mvex', 'iods'],
  trak: ['tkhd', 'edts', 'mdia', 'tapt'],
  mdia: ['mdhd', 'hdlr', 'minf'],
};
// These begin with the times at which the file was made and last changed.
const DATED = ['mvhd', 'tkhd', 'mdhd'];
// Far more than a short clip has, and few enough to walk without holding up other requests.
const MAX_BOXES = 20_000;
const MAX_CHUNKS = 20_000;

function damaged(): never {
  throw new Failure(422, messages.DAMAGED_FILE());
}

function boxesIn(file: Buffer, parent: Box): Box[] {
  const boxes: Box[] = [];
  // QuickTime may end a list with four zero bytes.
  for (let start = parent.content; parent.end - start >= 8;) {
    const short = file.readUInt32BE(start);
    const content = start + (short === 1 ? 16 : 8);
    if (content > parent.end || boxes.length === MAX_BOXES) damaged();
    const end =
      short === 0
        ? parent.end
        : start + (short === 1 ? Number(file.readBigUInt64BE(start + 8)) : short);
    if (end < content || end > parent.end) damaged();
    boxes.push({ type: file.toString('latin1', start + 4, start + 8), start, content, end });
    start = end;
  }
  return boxes;
}

function descend(file: Buffer, from: Box | undefined, ...types: string[]): Box | undefined {
  return types.reduce(
    (box, type) => box && boxesIn(file, box).find((inner) => inner.type === type),
    from,
  );
}

function handlerOf(file: Buffer, track: Box): string {
  const handler = descend(file, track, 'mdia', 'hdlr') ?? damaged();
  return file.toString('latin1', handler.content + 8, handler.content + 12);
}

/** A track of timed metadata, such as a GPS trace, keeps its samples among the pictures and sound. */
function blankSamples(file: Buffer, track: Box): void {
  const table = descend(file, track, 'mdia', 'minf', 'stbl');
  const [sizes, runs, narrow, wide] = ['stsz', 'stsc', 'stco', 'co64'].map((type) =>
    descend(file, table, type),
  );
  const chunks = narrow ?? wide;
  if (!sizes || !runs || !chunks) return;
  const word = (box: Box, index: number): number =>
    box.content + 4 * index + 4 <= box.end ? file.readUInt32BE(box.content + 4 * index) : damaged();
  if (word(chunks, 1) > MAX_CHUNKS) damaged();
  let budget = file.length;
  for (let chunk = 0, run = 0, sample = 0; chunk < word(chunks, 1); chunk++) {
    if (run + 1 < word(runs, 1) && word(runs, 2 + 3 * (run + 1)) === chunk + 1) run++;
    const count = word(runs, 3 + 3 * run);
    let length = word(sizes, 1) * count;
    if (word(sizes, 1) === 0) for (let n = 0; n < count; n++) length += word(sizes, 3 + sample++);
    const at = narrow
      ? word(chunks, 2 + chunk)
      : word(chunks, 2 + 2 * chunk) * 2 ** 32 + word(chunks, 3 + 2 * chunk);
    budget -= length;
    if (at + length > file.length || budget < 0) damaged();
    file.fill(0, at, at + length);
  }
}

const MAX_TRACKS = 16;

function clean(file: Buffer, parent: Box, tracks: string[]): void {
  for (const box of boxesIn(file, parent)) {
    const handler =
      parent.type === 'moov' && box.type === 'trak' ? handlerOf(file, box) : undefined;
    if (handler !== undefined && tracks.push(handler) > MAX_TRACKS) damaged();
    const isMetadataTrack = handler !== undefined && handler !== 'vide' && handler !== 'soun';
    if (isMetadataTrack) blankSamples(file, box);
    if (isMetadataTrack || !KEPT[parent.type]?.includes(box.type)) {
      file.fill(0, box.content, box.end).write('free', box.start + 4, 'latin1');
    } else if (DATED.includes(box.type)) {
      const datesEnd = box.content + 4 + (file[box.content] === 1 ? 16 : 8);
      file.fill(0, Math.min(box.content + 4, box.end), Math.min(datesEnd, box.end));
    } else if (box.type in KEPT) {
      clean(file, box, tracks);
    }
  }
}

/**
 * The clip without its place, time, device and other metadata. Boxes are blanked where they stand,
 * not removed, so every offset in the file stays true and the pictures need no re-encoding.
 */
export function cleanClip(upload: Buffer): Buffer {
  const file = Buffer.from(upload);
  const whole = { type: 'file', start: 0, content: 0, end: file.length };
  const tracks: string[] = [];
  if (!descend(file, whole, 'moov') || !descend(file, whole, 'mdat')) damaged();
  clean(file, whole, tracks);
  if (!tracks.includes('vide')) throw new Failure(415, messages.UNSUPPORTED_FILE());
  return file;
}
