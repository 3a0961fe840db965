// The oldest browsers that the console supports, and what they lack by MDN's compatibility data.
import { createRequire } from 'node:module';

/** By MDN's names. docs/console.md states these. Edge follows Chrome. */
const OLDEST = { safari: '16.4', safari_ios: '16.4', chrome: '111', firefox: '128' };

/** The same, as the bundlers name them. */
export const TARGETS = Object.entries(OLDEST).map(
  ([browser, version]) => browser.replace('safari_', '') + version,
);

/** A browser that lacks one of these ignores it, and its user loses nothing that matters. */
export const DISPENSABLE = [
  'cursor',
  'imageSmoothingQuality',
  'playsinline',
  'print-color-adjust',
  'resize',
  'text-size-adjust',
  'word-break: auto-phrase',
];

export const compatibility = () => createRequire(import.meta.url)('@mdn/browser-compat-data');

const isBy = (version, oldest) =>
  typeof version === 'string' &&
  version.replace('≤', '').localeCompare(oldest, 'en', { numeric: true }) <= 0;

/**
 * The oldest browsers that lack a feature of that data. With `prefixes`, a vendor's prefix will do,
 * as the bundler adds those to CSS.
 */
export function browsersWithout(feature, { prefixes = false } = {}) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = (oldest) => (entry) =>
    isBy(entry.version_added, oldest) &&
    !isBy(entry.version_removed, oldest) &&
    !entry.flags &&
    !entry.alternative_name &&
    (prefixes || !entry.prefix);
  return Object.entries(OLDEST)
    .filter(([browser, oldest]) => ![support[browser] ?? []].flat().some(has(oldest)))
    .map(([browser, oldest]) => `${browser} ${oldest}`);
}
