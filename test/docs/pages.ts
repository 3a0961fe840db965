import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
const FENCE = /^( *)```(\w*)\n([^]*?)^\1```$/gm;

const markdownIn = (folder) =>
  readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => path.join(folder, file));

/** The anchors of the headings, as GitHub makes them. */
function anchorsIn(text) {
  return [...text.replace(FENCE, '').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function read(file) {
  const text = readFileSync(path.join(ROOT, file), 'utf8');
  const prose = text.replace(FENCE, '');
  const blocks = [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => {
    const heading = anchorsIn(text.slice(0, index)).at(-1);
    const name = `${file.replace(/^docs\//, '')}#${heading} ${language}`.trim();
    return { name, language, code };
  });
  const links = [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target);
  return { file, prose, anchors: anchorsIn(text), blocks, links };
}

export const pages = [
  'README.md',
  'README.ja.md',
  ...markdownIn('docs'),
  ...markdownIn('examples'),
].map(read);
export const blocks = pages.flatMap((page) => page.blocks);
export const codeOf = (name) => blocks.find((block) => block.name === name).code;
