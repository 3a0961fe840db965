// Hive Gateway with its faster runtime, the one with the Rust query planner.
import { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import { serveHive } from './hive.js';
import { supergraph } from './supergraph.js';

console.log(`Hive Gateway is ready at ${await serveHive(supergraph, { unifiedGraphHandler })}`);
// Hive handles this signal itself, and leaves its server open.
process.on('SIGTERM', () => process.exit());
