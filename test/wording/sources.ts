// Finds every catalogue and every Japanese text by reading the source, so that none is left off a list.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export const ts = createRequire(import.meta.url)('typescript');
export const ROOT = path.resolve(import.meta.dirname, '../..');
export const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u;

const filesIn = (...folders) =>
  folders
    .flatMap((folder) =>
      readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) =>
        path.join(ROOT, folder, file),
      ),
    )
    .filter((file) => /\.tsx?$/.test(file) && !/\.(test|generated)\.ts$/.test(file));

const hubFiles = filesIn('adapters', 'gateway', 'platform', 'subgraphs');
const program = ts.createProgram(hubFiles, {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  strict: true,
  types: [],
});
export const checker = program.getTypeChecker();

function nodesOf(source) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  visit(source);
  return nodes;
}

/** The hub's syntax, whose types the checker knows. */
export const hubNodes = hubFiles.flatMap((file) => nodesOf(program.getSourceFile(file)));

export const consoleNodes = filesIn('console').flatMap((file) =>
  nodesOf(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ESNext, true)),
);

export const fileOf = (node) => path.relative(ROOT, node.getSourceFile().fileName);

export const isCatalogue = (node) =>
  ts.isCallExpression(node) && node.expression.getText() === 'catalogue';
