/** What the subgraphs have answered so far, by response name. */
export type Tree = Record<string, unknown>;

/** Response names. In a plan, `@` stands for every item of a list; in an error, a number for one. */
export type Path = readonly (string | number)[];

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An alias may be `constructor`. */
export const own = (tree: Tree, name: string): unknown =>
  Object.hasOwn(tree, name) ? tree[name] : undefined;

export function merge(target: Tree, source: unknown): void {
  if (!isTree(source)) return;
  for (const name of Object.keys(source)) {
    const known = own(target, name);
    if (isTree(known) && isTree(source[name])) merge(known, source[name]);
    else target[name] = source[name];
  }
}

/** Visits each object at a plan's path. Its `place` is good only during the visit. */
export function forEachAt(root: Tree, path: Path, visit: (found: Tree, place: Path) => void): void {
  const place = [...path];
  function descend(value: unknown, depth: number): void {
    const step = path[depth];
    if (Array.isArray(value) && step === '@') {
      value.forEach((item, index) => {
        place[depth] = index;
        descend(item, depth + 1);
      });
    } else if (isTree(value)) {
      if (step === undefined) visit(value, place);
      else descend(own(value, String(step)), depth + 1);
    }
  }
  descend(root, 0);
}
