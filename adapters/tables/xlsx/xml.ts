import { SaxesParser } from 'saxes';
import { MAX_HELD_PART_BYTES, MAX_ROW_CHARACTERS, MAX_XML_DEPTH } from '../limits.ts';
import { broken, tooLarge, type Archive } from './archive.ts';

export type Attributes = Record<string, string | undefined>;

/** Element names arrive without their namespace prefix, which differs between writers. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Pauses after each piece, so that the caller can hand on what the listener has gathered. */
export async function* streamXml(
  pieces: AsyncIterable<Buffer>,
  listener: XmlListener,
): AsyncGenerator<void, void> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let depth = 0;
  let sinceLastTag = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_XML_DEPTH) throw tooLarge();
    sinceLastTag = 0;
    listener.open?.(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    listener.close?.(localName(name));
  });
  parser.on('text', (text) => listener.text?.(text));
  parser.on('cdata', (text) => listener.text?.(text));
  parser.on('error', () => {
    throw broken();
  });
  const decoder = new TextDecoder();
  for await (const bytes of pieces) {
    const text = decoder.decode(bytes, { stream: true });
    sinceLastTag += text.length;
    if (sinceLastTag > MAX_ROW_CHARACTERS) throw tooLarge();
    parser.write(text);
    yield;
  }
  parser.close();
}

/** Reads the whole of a part whose content is kept in memory. */
export async function readXml(
  archive: Archive,
  path: string,
  listener: XmlListener,
): Promise<void> {
  const steps = streamXml(archive.read(path, MAX_HELD_PART_BYTES), listener);
  while (!(await steps.next()).done);
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
