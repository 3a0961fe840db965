import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

// A finding has the impact of its rule, so the lesser rules need not run.
const RUN = `{
  const lesser = axe._audit.rules.filter(({ impact }) => ['minor', 'moderate'].includes(impact));
  const rules = Object.fromEntries(lesser.map(({ id }) => [id, { enabled: false }]));
  axe
    .run({ rules, resultTypes: ['violations'], selectors: false, preload: false })
    .then(({ violations }) =>
      violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => [id, node.html, node.failureSummary].join(' ')),
      ),
    );
}`;

/** What axe finds on the page that is serious or critical. */
export async function seriousFindings(page) {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(`${AXE};0`);
  return page.evaluate(RUN);
}
