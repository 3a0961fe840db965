import { perOwner } from './per-owner.ts';

test("a copy of a context, which may be another caller's, never gets the original's loader", () => {
  const loaderOf = perOwner((context) => ({ context }));
  const original = { actor: 'crew' };
  const loader = loaderOf(original);
  expect(loaderOf(original)).toBe(loader);
  expect(perOwner(() => 'another')(original)).toBe('another');
  for (const copy of [{ ...original }, Object.assign({}, original), Object.create(original)])
    expect(loaderOf(copy).context).toBe(copy);
});
