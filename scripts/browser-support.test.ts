import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Linter } from 'eslint';
import { browserSupport } from './browser-support.js';
import { tooNewIn } from './css-support.ts';

const require = createRequire(import.meta.url);
const ts = require('typescript');
const { parser } = require('typescript-eslint');

const folder = mkdtempSync(path.join(tmpdir(), 'browser-support-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the lint rule finds what is too new, and lets an optional call pass', () => {
  const lines = {
    'document.body.showPopover();': true,
    'document.body.checkVisibility();': true,
    'URL.canParse("x");': true,
    'AbortSignal.any([]);': true,
    'requestIdleCallback(() => undefined);': true,
    'window.requestIdleCallback(() => undefined);': true,
    'new Highlight();': true,
    'const { vibrate } = navigator;': true,
    '<div popover="auto" />;': true,
    'navigator.vibrate?.(200);': false,
    'AbortSignal.timeout(1);': false,
    '[2, 1].toSorted();': false,
    '({ showPopover: 1 }).showPopover;': false,
  };
  const code = Object.keys(lines);
  const file = path.join(folder, 'example.tsx');
  writeFileSync(file, code.join('\n'));
  const program = ts.createProgram([file], { lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [] });
  const config = {
    files: ['**/*.tsx'],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    plugins: { hub: { rules: { support: browserSupport } } },
    rules: { 'hub/support': 'error' },
  };
  const faults = new Linter({ cwd: folder }).verify(code.join('\n'), config, file);
  expect(faults.map(({ line, fatal, message }) => (fatal ? message : code[line - 1]))).toEqual(
    code.filter((line) => lines[line]),
  );
});

test.each([
  ['a{field-sizing:content}', 'field-sizing'],
  ['a{color:red;text-wrap:balance}', 'text-wrap'],
  ['a:popover-open{color:red}', ':popover-open'],
  ['@starting-style{a{color:red}}', '@starting-style'],
  ['a{color:light-dark(red,blue)}', 'light-dark()'],
])('the build refuses %s', (css, name) => {
  expect(tooNewIn(css)[0]).toContain(`${name} is missing in safari 16.4`);
});

test('the build passes what every supported browser has', () => {
  expect(tooNewIn('a:has(b){height:100dvh;cursor:pointer;content:":popover-open"}')).toEqual([]);
});
