import path from 'node:path';
import { identifiersIn, latinWordsIn } from '../support/identifiers.ts';
import { EVERYDAY_WORDS, NOT_MESSAGES, PROTOCOL_WORDS } from './exempt.ts';
import {
  checker,
  consoleNodes,
  fileOf,
  hubNodes,
  isCatalogue,
  JAPANESE,
  ROOT,
  ts,
} from './sources.ts';
import { ANY_TEXT, combinations, valuesOf, valuesOfType } from './values.ts';

/** What stands in double quotes is a file's own word: a header, a cell, or a key to be typed there. */
const unquoted = (text) => text.replace(/"[^"]*"/g, '');

/** In a message, any Latin word in small letters is suspect too, as `severity` or `from` would be. */
function faultsIn(message) {
  const text = unquoted(message);
  const small = latinWordsIn(text).filter((word) => /^[a-z]/.test(word));
  return [...identifiersIn(text), ...small.filter((word) => !EVERYDAY_WORDS.includes(word))];
}

/** The faults of each place that has any, apart from its exempt words, which must all be needed. */
function report(textsByPlace) {
  return [...textsByPlace].flatMap(([place, texts]) => {
    const found = new Set(texts.flatMap(faultsIn));
    const allowed = PROTOCOL_WORDS[place]?.split(' ') ?? [];
    const faults = [...found].filter((word) => !allowed.includes(word));
    const needless = allowed.filter((word) => !found.has(word));
    const example = texts.find((text) => faults.some((word) => text.includes(word)));
    return [
      ...(faults.length > 0 ? [`${place} shows ${faults.join(', ')}: ${example}`] : []),
      ...(needless.length > 0 ? [`${place} needs no exemption for ${needless.join(', ')}`] : []),
    ];
  });
}

const entries = hubNodes.filter(isCatalogue).flatMap((call) => call.arguments[0].properties);
const catalogueOf = (entry) => entry.parent.parent.parent.name.text;
const codes = new Set(entries.map(({ name }) => name.text));
const calls = hubNodes
  .filter((node) => ts.isCallExpression(node) && codes.has(node.expression.name?.text))
  .filter((call) => !call.arguments.some(ts.isSpreadElement))
  .map((call) => ({
    call,
    entry: checker.getSymbolAtLocation(call.expression)?.declarations?.[0],
  }));

/** What the hub passes to this entry. Where no call names it, what its parameters allow. */
function argumentsOf(entry) {
  const own = calls.filter((each) => each.entry === entry);
  if (own.length > 0) return own.flatMap(({ call }) => combinations(call.arguments.map(valuesOf)));
  const { parameters } = entry.initializer ?? entry;
  return combinations(parameters.map((each) => valuesOfType(checker.getTypeAtLocation(each))));
}

async function messagesOf(entry) {
  const module = await import(path.join(ROOT, fileOf(entry)));
  const write = module[catalogueOf(entry)][entry.name.text];
  return argumentsOf(entry).map((given) => {
    const { ja } = write(...given).text;
    // A word that is looked up by an argument of which only `string` is known is not found.
    return given.flat().includes(ANY_TEXT) ? ja.replaceAll('undefined', ANY_TEXT) : ja;
  });
}

test.each([
  [
    'この傷病者は搬送先確定（CONFIRMED）です。patientRedirect を使えます。',
    'CONFIRMED patientRedirect',
  ],
  ['プロファイルの codes > severity に加えてください。', 'codes severity'],
  ['2027-01-05T18:00:00+09:00 まで停止しています。', '2027-01-05T18:00'],
  ['KYUKYU_PUBLIC_URL を設定してください。', 'KYUKYU_PUBLIC_URL'],
  ['列 "callTime" の血圧 120 mmHg を、CSV か .xlsx で送ってください。', ''],
])('the faults of %s are: %s', (message, faults) => {
  expect([...new Set(faultsIn(message))].join(' ')).toBe(faults);
});

test('a message is tried with what the hub really passes to it', async () => {
  const forbidden = entries.find(
    (entry) => fileOf(entry) === 'platform/messages.ts' && entry.name.text === 'FORBIDDEN',
  );
  expect(argumentsOf(forbidden).flat(2)).toEqual(
    expect.arrayContaining(['HELI_DESK', 'identity:read']),
  );
  expect((await messagesOf(forbidden)).join()).toContain('ヘリ運航管理');
});

test('no Japanese message of any catalogue has an identifier in it', async () => {
  const messages = new Map();
  // OAuth requires its errors to be in ASCII, so these are English in either language.
  for (const entry of entries.filter((each) => catalogueOf(each) !== 'oauthMessages')) {
    const place = `${fileOf(entry)} ${entry.name.text}`;
    messages.set(place, [...(messages.get(place) ?? []), ...(await messagesOf(entry))]);
  }
  expect(messages.size).toBeGreaterThan(350);
  expect(report(messages)).toEqual([]);
});

test('nor has any other Japanese text of the hub or the console', () => {
  const isLeftOut = (node) =>
    isCatalogue(node) ||
    ts.isTaggedTemplateExpression(node) ||
    (ts.isPropertyAssignment(node) && node.name.getText() === 'en');
  const writtenIn = (node) => {
    if (ts.isStringLiteralLike(node) || ts.isJsxText(node)) return node.text;
    if (!ts.isTemplateExpression(node)) return '';
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      .map(({ text }) => text)
      .join('…');
  };
  // Not a regular expression, nor an English text that quotes Japanese.
  const isProse = (text) => JAPANESE.test(unquoted(text)) && !/\(\?[:<!=]|\\[dsp]/.test(text);
  const texts = new Map();
  for (const node of [...hubNodes, ...consoleNodes]) {
    const written = writtenIn(node);
    if (!isProse(written) || ts.findAncestor(node, isLeftOut)) continue;
    const file = fileOf(node);
    if (NOT_MESSAGES.includes(file)) continue;
    // What a screen puts into its texts is checked in the browser.
    const isFilled = ts.isTemplateExpression(node) && !file.startsWith('console');
    texts.set(file, [...(texts.get(file) ?? []), ...(isFilled ? valuesOf(node) : [written])]);
  }
  expect(texts.size).toBeGreaterThan(200);
  expect(report(texts)).toEqual([]);
});
