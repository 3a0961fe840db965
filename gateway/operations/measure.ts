import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isListType,
  isUnionType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../platform/graph/paging.ts';
import { limits } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Supergraph } from '../supergraph.ts';
import { refuse } from './pitfalls.ts';

// What a list that is not paged is taken to hold.
const LIST_SIZE = 10;
const SCHEMA_COST = 40_000;

type Variables = Record<string, unknown>;

/** Where a selection stands once fragments are written out. */
interface Site {
  type: GraphQLNamedType | undefined;
  /** Response names from the root, after a number that tells the definitions apart. */
  path: string[];
  fields: GraphQLField<unknown, unknown>[];
  spreads: string[];
}

/** How many times a field's selection is answered. */
function fanOut(
  node: FieldNode,
  field: GraphQLField<unknown, unknown> | undefined,
  site: Site,
  variables: Variables,
): number {
  // The schema's own size is fixed, and validation limits how deeply its lists nest.
  if (!field || site.type?.name.startsWith('__')) return 1;
  if (field.name === '_entities') {
    const given = node.arguments?.[0]?.value;
    return Math.max(given ? [valueFromASTUntyped(given, variables)].flat().length : 0, 1);
  }
  if (field.args.some(({ name }) => name === 'first')) {
    const first = node.arguments?.find(({ name }) => name.value === 'first')?.value;
    if (!first) return DEFAULT_PAGE_SIZE;
    const given: unknown = valueFromASTUntyped(first, variables);
    const size = typeof given === 'number' ? given : MAX_PAGE_SIZE;
    return Math.min(Math.max(size, 1), MAX_PAGE_SIZE);
  }
  if (!isListType(getNullableType(field.type)) || site.type?.name.endsWith('Connection')) return 1;
  // A list inside itself multiplies real sizes, and no honest client needs that twice over.
  return site.fields.includes(field) || field.args.length > 0 ? MAX_PAGE_SIZE : LIST_SIZE;
}

/**
 * One bounded walk over a document that is not yet validated, because validating a hostile one is
 * itself slow. It throws at the first limit passed, and at an alias that would overwrite a key.
 */
class Measure {
  private readonly fragments = new Map<string, FragmentDefinitionNode>();
  private readonly repeats = new Map<string, number>();
  private selections = 0;
  private aliases = 0;

  constructor(
    private readonly supergraph: Supergraph,
    private readonly variables: Variables,
  ) {}

  document({ definitions }: DocumentNode): void {
    const schema = this.supergraph.publicSchema;
    for (const node of definitions) {
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(node.name.value, node);
    }
    definitions.forEach((node, index) => {
      if (node.kind !== Kind.OPERATION_DEFINITION && node.kind !== Kind.FRAGMENT_DEFINITION) return;
      const type =
        node.kind === Kind.OPERATION_DEFINITION
          ? (schema.getRootType(node.operation) ?? undefined)
          : schema.getType(node.typeCondition.name.value);
      this.aliases = 0;
      const cost = this.cost(node.selectionSet, {
        type,
        path: [`${index}`],
        fields: [],
        spreads: [],
      });
      if (cost > limits.cost) refuse(messages.QUERY_TOO_COSTLY(limits.cost));
    });
  }

  private cost(set: SelectionSetNode | undefined, site: Site): number {
    return set?.selections.reduce((sum, node) => sum + this.selection(node, site), 0) ?? 0;
  }

  private selection(node: SelectionNode, site: Site): number {
    if (++this.selections > limits.selections) refuse(messages.QUERY_TOO_LARGE(limits.selections));
    if (node.kind === Kind.FIELD) return this.field(node, site);
    const name = node.kind === Kind.FRAGMENT_SPREAD ? node.name.value : '';
    // Validation will report a cycle.
    if (name && site.spreads.includes(name)) return 0;
    if (site.spreads.length > 2 * limits.depth) refuse(messages.QUERY_TOO_DEEP(limits.depth));
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : this.fragments.get(name);
    const condition = fragment?.typeCondition?.name.value;
    const type = condition ? this.supergraph.publicSchema.getType(condition) : site.type;
    return this.cost(fragment?.selectionSet, { ...site, type, spreads: [...site.spreads, name] });
  }

  private field(node: FieldNode, site: Site): number {
    if (site.path.length > limits.depth) refuse(messages.QUERY_TOO_DEEP(limits.depth));
    const path = [...site.path, (node.alias ?? node.name).value];
    const repeats = (this.repeats.get(path.join()) ?? 0) + 1;
    if (repeats > limits.repeats) refuse(messages.QUERY_TOO_REPETITIVE(limits.repeats));
    this.repeats.set(path.join(), repeats);
    if (node.alias && node.alias.value !== node.name.value) this.alias(node.alias.value, site);

    const hasFields = isCompositeType(site.type) && !isUnionType(site.type) ? site.type : undefined;
    const field = hasFields?.getFields()[node.name.value];
    const fields = field ? [...site.fields, field] : site.fields;
    const inner = this.cost(node.selectionSet, {
      ...site,
      type: getNamedType(field?.type),
      path,
      fields,
    });
    return (
      (node.name.value === '__schema' ? SCHEMA_COST : 1) +
      fanOut(node, field, site, this.variables) * inner
    );
  }

  /** `id: complaint` would have the next subgraph answer for whatever id the complaint holds. */
  private alias(alias: string, { type }: Site): void {
    if (++this.aliases > limits.aliases) refuse(messages.TOO_MANY_ALIASES(limits.aliases));
    const { publicSchema, handedOver } = this.supergraph;
    const types = isAbstractType(type) ? publicSchema.getPossibleTypes(type) : [type];
    if (alias.startsWith('__') || types.some((each) => handedOver.has(`${each?.name}.${alias}`))) {
      refuse(messages.ALIAS_RESERVED(alias));
    }
  }
}

export function measure(
  supergraph: Supergraph,
  document: DocumentNode,
  variables: Variables,
): void {
  new Measure(supergraph, variables).document(document);
}
