import { compose, printPublicSchema } from '../../gateway/composition.ts';
import { OperatorError } from '../../platform/problems.ts';
import { settingsFrom } from '../lifecycle.ts';
import { subgraphs } from '../parts.ts';
import { replicasOf } from '../shape.ts';

const parts = subgraphs.map(({ name, definitions }) => ({ name, typeDefs: definitions.document }));

/** A supergraph has room for one URL a subgraph, so of several replicas it names the first. */
function supergraph(): string {
  const replicas = replicasOf(subgraphs, settingsFrom({}));
  const located = parts.map((part) => ({
    ...part,
    url: `${replicas.get(part.name)?.[0]}/graphql`,
  }));
  if (new Set(located.map(({ url }) => url)).size < located.length) {
    throw new OperatorError(
      'another router needs each subgraph at a URL of its own. Check KYUKYU_SUBGRAPH_URLS.',
    );
  }
  return compose(located).supergraphSdl;
}

export function printSchema(options: { supergraph?: boolean }): void {
  console.log(options.supergraph ? supergraph() : printPublicSchema(parts));
}
