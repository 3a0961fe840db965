import path from 'node:path';
import { chromium } from 'playwright-core';
import { identifiersIn } from '../../support/identifiers.ts';
import { seriousFindings } from './accessibility.ts';
import { findChromium } from './chromium.js';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
export const TABLET = { viewport: { width: 1180, height: 820 }, hasTouch: true };
export const PC = { viewport: { width: 1440, height: 900 } };

// Chromium draws its own toolbar as web pages, which costs each window more than the console does.
// This list replaces Playwright's, so it also names those of its features that call out or hold paint.
const UNWANTED = `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI
  WebUIReloadButton PreloadTopChromeWebUI SpareRendererForSitePerProcess AimEnabled HttpsUpgrades
  LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding`;
const FLAGS = [
  `--disable-features=${UNWANTED.split(/\s+/).join()}`,
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
// A refused or cut request is some tests' subject, and Chromium logs each.
const EXPECTED = /^Failed to load resource|^WebSocket connection/;

/** Chromium for the tests of one file. A test fails if its pages threw, broke the CSP or left the machine. */
export function useBrowser(hub) {
  let browser;
  const faults = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  /** A device of its own, with nobody signed in. Its zone is not Japan's, as the console must not care. */
  async function device(kind = PC) {
    const context = await browser.newContext({
      locale: 'ja-JP',
      timezoneId: 'America/New_York',
      reducedMotion: 'reduce',
      ...kind,
    });
    context.setDefaultTimeout(30_000);
    context.on('weberror', (thrown) => faults.push(thrown.error().stack));
    context.on('console', (message) => {
      if (message.type() === 'error' && !EXPECTED.test(message.text())) faults.push(message.text());
    });
    context.on('request', (request) => {
      if (!/^(blob:)?http:\/\/(127\.0\.0\.1|localhost):/.test(request.url()))
        faults.push(request.url());
    });
    return context.newPage();
  }

  /** A device on which this caller is signed in, showing a screen. */
  async function open(caller, screen = '/', kind = PC, url = hub.url) {
    const page = await device(kind);
    const cookie = { name: 'kyukyu_test', value: caller.token, url, httpOnly: true };
    await page.context().addCookies([cookie]);
    await page.goto(`${url}/site`);
    await page.evaluate(() => localStorage.setItem('seat', 'test'));
    await page.goto(`${url}/#${screen}`);
    return page;
  }

  return { device, open };
}

export const button = (within, name) =>
  within.getByRole('button', { name, exact: typeof name === 'string' });
export const link = (within, name) => within.getByRole('link', { name });
export const dialog = (page) => page.getByRole('dialog').last();

/** Waits until the text is on the screen. */
export const sees = (within, text) =>
  within.getByText(text).filter({ visible: true }).first().waitFor();

/** Waits until it no longer is. */
export const loses = (within, text) =>
  within.getByText(text).filter({ visible: true }).first().waitFor({ state: 'detached' });

/** What a user reads or hears, apart from a `code` or `pre`, which is for copying into a program. */
function wordsOn(page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const words = [document.title];
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const isShown = (parentElement.closest('select') ?? parentElement).checkVisibility();
      if (isShown && !parentElement.closest('code, pre, textarea')) words.push(data);
    }
    for (const name of ['aria-label', 'placeholder', 'title', 'alt'])
      for (const element of document.querySelectorAll(`[${name}]`))
        if (element.checkVisibility()) words.push(element.getAttribute(name));
    // The tests name their invented users and organisations after their roles.
    return words.join(' ').replace(/Invented \w+/g, '');
  });
}

/**
 * Once the screen has loaded, expects no serious axe finding, identifier or sideways scrolling.
 * With KYUKYU_TEST_SCREENSHOTS set to a folder, also leaves a picture there.
 */
export async function inspect(page, name) {
  await page
    .getByRole('heading', { level: 1, includeHidden: true })
    .first()
    .waitFor({ state: 'attached' });
  await page.locator('[data-loading]').first().waitFor({ state: 'detached' });
  const folder = process.env.KYUKYU_TEST_SCREENSHOTS;
  if (folder) {
    const fullPage = (await page.locator('dialog[open]').count()) === 0;
    await page.screenshot({ path: path.join(folder, `${name}.png`), fullPage, caret: 'initial' });
  }
  const findings = await seriousFindings(page);
  findings.push(...identifiersIn(await wordsOn(page)).map((word) => `shows ${word}`));
  const width = await page.evaluate('document.documentElement.scrollWidth');
  if (width > page.viewportSize().width) findings.push(`${width} pixels wide`);
  expect({ [name]: findings }).toEqual({ [name]: [] });
}
