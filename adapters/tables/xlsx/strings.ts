import { MAX_ROW_CHARACTERS } from '../limits.ts';
import { tooLarge, type Archive } from './archive.ts';
import { readXml, type XmlListener } from './xml.ts';

/** Gathers the text of a value or a rich string, without its furigana (`rPh`). */
export class TextGatherer implements XmlListener {
  #text = '';
  #inText = false;
  #inFurigana = false;

  open(name: string): void {
    if (name === 'rPh') this.#inFurigana = true;
    this.#inText = (name === 't' || name === 'v') && !this.#inFurigana;
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
    if (this.#text.length > MAX_ROW_CHARACTERS) throw tooLarge();
  }

  close(name: string): void {
    if (name === 'rPh') this.#inFurigana = false;
    this.#inText = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    // Excel writes characters that XML cannot carry, carriage returns above all, as _x000D_.
    return text.includes('_x')
      ? text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
          String.fromCharCode(parseInt(hex, 16)),
        )
      : text;
  }
}

export async function readSharedStrings(archive: Archive, path?: string): Promise<string[]> {
  const strings: string[] = [];
  if (path === undefined || !archive.has(path)) return strings;
  const gatherer = new TextGatherer();
  await readXml(archive, path, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.text(text),
    close(name) {
      gatherer.close(name);
      if (name === 'si') strings.push(gatherer.take());
    },
  });
  return strings;
}
