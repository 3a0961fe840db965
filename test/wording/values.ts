// The values that an expression of the hub's source may have, as far as its type and text tell.
import { checker, ts } from './sources.ts';

/** Stands for any text of a user's. */
export const ANY_TEXT = '架空';
const INSTANT = new Date('2027-01-05T01:00:00Z');

/** Lists of choices as rows, in which each choice comes at least once. */
export function combinations(choices) {
  const count = Math.max(1, ...choices.map(({ length }) => length));
  return Array.from({ length: count }, (_, row) => choices.map((each) => each[row % each.length]));
}

/** Every member of a union, such as an enum, and one example of anything else. */
export function valuesOfType(type, depth = 0) {
  const { TypeFlags } = ts;
  const inner = (part) => (depth < 3 ? valuesOfType(part, depth + 1) : [undefined]);
  if (type.isUnion()) return type.types.flatMap((member) => valuesOfType(member, depth));
  if (type.isLiteral()) return [type.value];
  if (type.flags & TypeFlags.BooleanLiteral) return [checker.typeToString(type) === 'true'];
  if (type.flags & TypeFlags.Null) return [null];
  if (type.flags & TypeFlags.Undefined) return [undefined];
  if (type.flags & TypeFlags.NumberLike) return [3];
  if (type.symbol?.name === 'Date') return [INSTANT];
  if (checker.isArrayLikeType(type) && type.getNumberIndexType())
    return [inner(type.getNumberIndexType())];
  if (!(type.flags & TypeFlags.Object)) return [ANY_TEXT];
  const properties = type.getProperties();
  return combinations(properties.map((each) => inner(checker.getTypeOfSymbol(each)))).map((row) =>
    Object.fromEntries(properties.map(({ name }, place) => [name, row[place]])),
  );
}

/** Follows a text that is put together, where the type alone would only say `string`. */
export function valuesOf(node) {
  if (ts.isTemplateExpression(node)) {
    const holes = node.templateSpans.map(({ expression }) => valuesOf(expression));
    return combinations(holes).map((row) =>
      node.templateSpans.reduce(
        (text, { literal }, place) => `${text}${row[place] ?? ''}${literal.text}`,
        node.head.text,
      ),
    );
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(valuesOf);
  const values = valuesOfType(checker.getTypeAtLocation(node));
  if (values.length > 1 || values[0] !== ANY_TEXT) return values;
  // The key of a step or an entry is a name from code, whoever wrote it.
  if (/\bkey$/.test(node.getText())) return ['someKey'];
  if (ts.isCallExpression(node)) {
    const callee = node.expression;
    if (/(japanDateTime|toISOString)$/.test(callee.getText())) return [INSTANT.toISOString()];
    if (callee.name?.text === 'join') return [valuesOf(callee.expression).flat().join('、')];
  }
  const declaration = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
  const isFollowed =
    declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return isFollowed ? valuesOf(declaration.initializer).map((each) => each ?? ANY_TEXT) : values;
}
