const KEPT = Symbol('kept');

/**
 * One value for each owner, made when first asked for. A copy of the owner gets its own. It is kept
 * on the owner: what a WeakMap holds outlives V8's cheap collections, with all that it refers to.
 */
export function perOwner<Owner extends object, Value>(
  make: (owner: Owner) => Value,
): (owner: Owner) => Value {
  return (owner) => {
    if (!Object.hasOwn(owner, KEPT)) Object.defineProperty(owner, KEPT, { value: new Map() });
    const kept = (owner as { [KEPT]: Map<unknown, Value> })[KEPT];
    if (!kept.has(make)) kept.set(make, make(owner));
    return kept.get(make) as Value;
  };
}
