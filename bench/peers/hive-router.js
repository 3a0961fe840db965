// Hive Gateway with its faster runtime, the one with the Rust query planner.
import { setMaxListeners } from 'node:events';
import { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import { serveHive } from './hive.js';
import { supergraph } from './supergraph.js';

// Each of its calls in flight listens to one signal, and Node warns from the eleventh.
setMaxListeners(0);

console.log(`Hive Gateway is ready at ${await serveHive(supergraph, { unifiedGraphHandler })}`);
// Hive handles this signal itself, and leaves its server open.
process.on('SIGTERM', () => process.exit());
