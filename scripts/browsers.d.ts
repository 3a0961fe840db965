// browsers.js is plain JavaScript because ESLint's configuration imports it.
import type { CompatData, Identifier } from '@mdn/browser-compat-data/types';

export const TARGETS: string[];
export const DISPENSABLE: string[];
export function compatibility(): CompatData;
export function browsersWithout(
  feature: Identifier | undefined,
  options?: { prefixes?: boolean },
): string[];
