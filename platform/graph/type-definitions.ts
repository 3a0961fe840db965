import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import {
  concatAST,
  Kind,
  parse,
  valueFromASTUntyped,
  visit,
  type DocumentNode,
  type FieldDefinitionNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  type TypeNode,
} from 'graphql';
import { ROLES, SCOPES, type AccessRule, type Role } from '../access/actor.ts';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from './paging.ts';

export interface TypeDefinitions {
  document: DocumentNode;
  /** Who may use each field that has a rule, by `Type.field`. Every root field has one. */
  rules: Map<string, AccessRule>;
}

type ObjectNode = ObjectTypeDefinitionNode | ObjectTypeExtensionNode;

const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

const HELI: Role[] = ['HELI_DESK', 'FLIGHT_CREW', 'FLIGHT_MEDIC'];

/** What a rule may name in place of these roles. */
const ROLE_GROUPS: Record<string, Role[]> = {
  RESPONDERS: ['CREW', 'FIRE_DEPARTMENT', 'DISPATCHER', 'HOSPITAL', ...HELI],
  USERS: ['FIRE_DEPARTMENT', 'DISPATCHER', 'HOSPITAL', ...HELI, 'PREFECTURE', 'REVIEWER', 'ADMIN'],
};

const [PAGED_FIELD] = (
  parse(`type Page { items(
    "How many to return, at most ${MAX_PAGE_SIZE}." first: Int = ${DEFAULT_PAGE_SIZE}
    "The \`endCursor\` of the page before." after: String): ID }`).definitions[0] as ObjectNode
).fields as FieldDefinitionNode[];

function nameOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : nameOf(type.type);
}

function connectionTypes(node: string): string {
  return `
    "A page of \`${node}\`."
    type ${node}Connection {
      "The items." nodes: [${node}!]!
      "The items with their cursors." edges: [${node}Edge!]!
      "Where the page ends." pageInfo: PageInfo!
    }
    "One \`${node}\` in a list."
    type ${node}Edge { "Its place in the list." cursor: String! "The item." node: ${node}! }`;
}

function mutationTypes(field: FieldDefinitionNode): string[] {
  const [input] = field.arguments ?? [];
  if (input?.name.value !== 'input') throw new Error(`${field.name.value} must take one input`);
  // Otherwise one mutation's error would hide the results of those beside it, which have run.
  if (field.type.kind === Kind.NON_NULL_TYPE)
    throw new Error(`${field.name.value} must be nullable`);
  return [
    `extend input ${nameOf(input.type)} {
      "Sending the same key and input again repeats the first outcome and writes nothing."
      idempotencyKey: String }`,
    `extend type ${nameOf(field.type)} { "Empty on success." userErrors: [UserError!]! }`,
  ];
}

/** Reads `@access(roles: [CREW], scope: "…")`. Without `roles`, any signed-in caller will do. */
function ruleOf(field: FieldDefinitionNode): AccessRule | undefined {
  const directive = field.directives?.find(({ name }) => name.value === 'access');
  if (!directive) return undefined;
  const given = (directive.arguments ?? []).map(({ name, value }) => [
    name.value,
    valueFromASTUntyped(value),
  ]);
  const { roles, ...rest } = Object.fromEntries(given) as Partial<AccessRule>;
  const rule = { ...rest, roles: roles?.flatMap((role) => ROLE_GROUPS[role] ?? role) ?? ROLES };
  const known =
    rule.roles.every((role) => ROLES.includes(role)) &&
    (!rule.scope || SCOPES.includes(rule.scope));
  if (!known) throw new Error(`${field.name.value} names an unknown role or scope`);
  return rule;
}

function withRuleDescribed(field: FieldDefinitionNode, rule: AccessRule): FieldDefinitionNode {
  const roles = rule.roles === ROLES ? 'any' : rule.roles.join(', ');
  const access = `Roles: ${roles}.${rule.scope ? ` Scope: \`${rule.scope}\`.` : ''}`;
  return {
    ...field,
    description: {
      kind: Kind.STRING,
      block: true,
      value: `${field.description?.value}\n\n${access}`,
    },
    directives: field.directives?.filter(({ name }) => name.value !== 'access'),
  };
}

/**
 * A subgraph's `.graphql` files, with what the platform provides written in: paging for each
 * `…Connection`, and `idempotencyKey` and `userErrors` for each mutation.
 */
export function readTypeDefinitions(folder: string): TypeDefinitions {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.graphql'))
    .sort()
    .map((file) => path.join(folder, file));
  const sources = [path.join(import.meta.dirname, 'common.graphql'), ...files];
  const rules = new Map<string, AccessRule>();
  const additions = new Set<string>();

  function expandField(type: string, written: FieldDefinitionNode): FieldDefinitionNode {
    const coordinate = `${type}.${written.name.value}`;
    const rule = ruleOf(written);
    if (rule) rules.set(coordinate, rule);
    else if (ROOT_TYPES.includes(type)) throw new Error(`${coordinate} has no @access rule`);
    const field = rule ? withRuleDescribed(written, rule) : written;

    if (type === 'Mutation') mutationTypes(field).forEach((addition) => additions.add(addition));
    const node = /^(.+)Connection$/.exec(nameOf(field.type))?.[1];
    if (!node) return field;
    additions.add(connectionTypes(node));
    return { ...field, arguments: [...(field.arguments ?? []), ...(PAGED_FIELD?.arguments ?? [])] };
  }

  const expand = (node: ObjectNode): ObjectNode => ({
    ...node,
    fields: node.fields?.map((field) => expandField(node.name.value, field)),
  });
  const written = concatAST(sources.map((file) => parse(readFileSync(file, 'utf8'))));
  const expanded = visit(written, { ObjectTypeDefinition: expand, ObjectTypeExtension: expand });
  return { document: concatAST([expanded, ...[...additions].map((sdl) => parse(sdl))]), rules };
}
