import type { Identifier } from '@mdn/browser-compat-data/types';
import { browsersWithout, compatibility, DISPENSABLE } from './browsers.js';

type Use = [name: string, feature: Identifier | undefined];

const namesIn = (css: string, pattern: RegExp): string[] =>
  [...css.matchAll(pattern)].map(([, name = '']) => name);

/** What minified CSS still uses that one of the oldest browsers lacks, as the bundler cannot rewrite it. */
export function tooNewIn(built: string): string[] {
  const { properties, selectors, types, 'at-rules': atRules } = compatibility().css;
  const functionOf = (name: string): Identifier | undefined =>
    types?.[name] ?? types?.color?.[name] ?? types?.image?.[name] ?? types?.gradient?.[name];
  const css = built.replace(/"[^"]*"|'[^']*'/g, '');
  const preludes = namesIn(css, /(?<=^|[{};])([^{};]*)\{/g).join(' ');
  const declarations = [...css.matchAll(/(?<=[{;])([a-z-]+):([^;{}]*)(?=[;}])/g)].filter(
    ([, property = '']) => !DISPENSABLE.includes(property),
  );
  const used = [
    ...namesIn(css, /@([a-z-]+)/g).map((name): Use => [`@${name}`, atRules?.[name]]),
    ...namesIn(preludes, /:([a-z-]+)/g).map((name): Use => [`:${name}`, selectors?.[name]]),
    ...declarations.flatMap(([, property = '', value = '']): Use[] => [
      [property, properties?.[property]],
      [`${property}: ${value}`, properties?.[property]?.[value]],
      ...namesIn(value, /([a-z-]+)\(/g).map((name): Use => [`${name}()`, functionOf(name)]),
    ]),
  ];
  const faults = used.flatMap(([name, feature]) => {
    const browsers = browsersWithout(feature, { prefixes: true }).join(', ');
    return browsers && !DISPENSABLE.includes(name) ? `${name} is missing in ${browsers}` : [];
  });
  return [...new Set(faults)];
}
