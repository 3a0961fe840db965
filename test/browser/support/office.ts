import { readFile } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { button } from './browser.ts';

export const shiftJis = (...lines) => iconv.encode(`${lines.join('\r\n')}\r\n`, 'cp932');

/** Drops a file on the import's zone, as from the desktop. */
export async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  const zone = page.getByRole('group', { name: '取り込むファイル' });
  for (const event of ['dragover', 'drop']) await zone.dispatchEvent(event, { dataTransfer });
}

/** Presses a button that asks for a file, and chooses one. */
export async function choose(page, label, name, content) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, label).click(),
  ]);
  await chooser.setFiles({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
}

/** Presses a button, and gives the file that the browser saved. */
export async function saved(page, label) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, label).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The text of a table's cells, row by row. */
export async function rowsOf(page, name) {
  const table = page.getByRole('table', { name, exact: true });
  await table.waitFor();
  return table.evaluate((element) =>
    [...element.tBodies[0].rows].map((row) =>
      [...row.cells].map((cell) => cell.textContent.trim()),
    ),
  );
}

/** The figures that a chart has written on its bars. */
export async function barsOf(page, title) {
  const labels = page
    .getByRole('img', { name: `${title}のグラフ` })
    .locator('.recharts-label-list text');
  await labels.first().waitFor();
  return (await labels.allTextContents()).filter(Boolean);
}

/** Follows the links of the menu and the tabs. */
export async function go(page, ...names) {
  for (const name of names)
    await page
      .getByRole('navigation')
      .getByRole('link', { name: new RegExp(`^${name} ?\\d*$`) })
      .last()
      .click();
}

export const pick = (within, name) => within.getByRole('radio', { name, exact: true }).check();

export const LONG_NAME = '医療法人社団あおぞら会 はままつ青空総合医療センター（架空）';
export const item = (page, list, name) =>
  page.getByRole('list', { name: list }).getByRole('listitem').filter({ hasText: name }).first();
export const officer = async (hub, role, kind, code) =>
  hub.user(role, await hub.organisation(kind, code));
