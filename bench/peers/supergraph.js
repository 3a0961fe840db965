import { readFileSync } from 'node:fs';
import { readSettings } from '../../dist/platform/settings.js';

const { subgraphUrls } = readSettings(process.env);

/** The supergraph that the build composed, with the subgraphs at KYUKYU_SUBGRAPH_URLS. */
export const supergraph = subgraphUrls.reduce(
  (sdl, { name, url }) => sdl.replace(`"local://${name}"`, `"${url}/graphql"`),
  readFileSync(new URL('../../dist/supergraph.graphql', import.meta.url), 'utf8'),
);
