import { createHash } from 'node:crypto';
import { markup, Markup, type Content } from './html.ts';

// No box has a fixed height, so that nothing is cut off.
const STYLE = `
@page { size: A4; margin: 12mm 12mm 15mm;
  @bottom-center { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
body { max-width: 186mm; margin: 0 auto; color: #000; background: #fff;
  font: 9pt/1.4 "Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic", Meiryo, sans-serif }
h1 { margin: 0; font-size: 15pt }
h2 { margin: 3mm 0 1mm; font-size: 10pt; break-after: avoid }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 4mm }
p { margin: 1mm 0 }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: 0.8mm 1.5mm; border: 0.2mm solid #000; text-align: left; vertical-align: top;
  white-space: pre-wrap; overflow-wrap: anywhere }
th { background: #eee; font-weight: normal; print-color-adjust: exact }
.label { width: 27mm }
.list th, .list td { padding-inline: 0.5mm; text-align: center }
.list tr, .pen { break-inside: avoid }
.pen { height: 11mm }
.sheet, .sheet > * > tr > td { padding: 0; border: 0; white-space: normal }
.sheet > tbody > tr > td { padding: 0 0.3mm 0.3mm }
.notice { padding: 1mm 2mm; border: 0.6mm solid #000; font-weight: bold }
nav { margin-bottom: 4mm; text-align: right }
button { min-height: 44px; padding: 0 24px; font: bold 16px sans-serif; cursor: pointer }
@media screen { body { padding: 8mm } }
@media print { nav { display: none } }
`;

// A tablet, and an app on its Home Screen above all, has no menu in which to find printing.
const SCRIPT = `document.querySelector('button').addEventListener('click', () => print());`;

const hashOf = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
const POLICY = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;
export const CONTENT_SECURITY_POLICY = `${POLICY}; frame-ancestors 'none'`;

export type Field = [label: string, value: Content];

/** Labelled values, one or two to a line. */
export function fields(title: string, lines: ([Field] | [Field, Field])[]): Markup {
  const rows = lines.map((line) => {
    const span = line.length === 1 ? 3 : 1;
    const cells = line.map(
      ([label, value]) => markup`<th>${label}</th><td colspan="${span}">${value}</td>`,
    );
    return markup`<tr>${cells}</tr>`;
  });
  return markup`<h2>${title}</h2><table><col class="label"><col><col class="label"><col>${rows}</table>`;
}

/** Rows under a header, which a printer repeats on each page. */
export function list(title: string, headers: string[], rows: Content[][]): Markup {
  const body =
    rows.length > 0
      ? rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`)
      : markup`<tr><td colspan="${headers.length}">記録なし</td></tr>`;
  const head = headers.map((header) => markup`<th>${header}</th>`);
  return markup`<h2>${title}</h2><table class="list"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

/** Room to write by hand. */
export const BY_HAND = markup`<div class="pen"></div>`;

/**
 * The heading is a table's, so that each printed page names its patient. The policy is in the page
 * as well, since a client that shows it from a blob has dropped the headers.
 */
export function page(
  title: string,
  number: string,
  printedAt: string,
  body: Content,
  numberLabel = '患者番号',
): string {
  return markup`<!doctype html>
<html lang="ja"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} ${number}</title><style>${new Markup(STYLE)}</style></head>
<body><nav><button type="button">印刷する</button></nav>
<table class="sheet" role="presentation"><thead><tr><td><header><h1>${title}</h1>
<span>${numberLabel} <b>${number}</b></span><span>${printedAt} 出力（日本時間）</span></header></td></tr></thead>
<tbody><tr><td>${body}</td></tr></tbody></table><script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}
