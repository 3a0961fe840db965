import type { FhirResource } from 'fhir/r4.js';
import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import { patientIdOf, referenceTo, type Resource } from '../resources/parts.ts';
import { boundsOf, forPolling, parseDateTest, passes, spanOf, type Span } from './dates.ts';
import { listed, PARAMETERS, type Parameter } from './parameters.ts';

/** One parameter of a search. All of a search's must hold, and any of one's values may. */
export interface Criterion {
  /** `siblings` are the resources of the same patient, for a chained parameter. */
  test(resource: FhirResource, siblings: readonly Resource[]): boolean;
  /** What the graph can filter by, so that fewer records are read. */
  patientIds?: string[];
  numbers?: string[];
  updated?: Span;
}

type Typed<Type> = Extract<Parameter<FhirResource>, { type: Type }>;

export function invalid(name: string, example: string): Failure {
  return new Failure(400, messages.PARAMETER_INVALID(name.slice(0, 50), example));
}

/** Splits where the separator has no backslash before it. */
function split(text: string, separator: ',' | '|'): string[] {
  const parts = [''];
  for (const [token] of text.matchAll(/\\.?|[^\\]/gsu)) {
    if (token === separator) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

const unescaped = (text: string): string => text.replace(/\\([\\,|$])/g, '$1');

function tokenCriterion(name: string, parameter: Typed<'token'>, values: string[]): Criterion {
  const wanted = values.map((value) => {
    const [first = '', second, ...more] = split(value, '|').map(unescaped);
    if (more.length > 0) throw invalid(name, 'system|code');
    return second === undefined ? { code: first } : { system: first, code: second };
  });
  const codes = wanted.map(({ code }) => code);
  const areNumbers = codes.every((code) => code.startsWith('PA-'));
  const areIds =
    name === '_id' ||
    (name === 'identifier' && codes.every((code) => code && !code.startsWith('PA-')));
  return {
    test: (resource) =>
      listed(parameter.of(resource)).some((held) =>
        wanted.some(
          ({ system, code }) =>
            (system === undefined || system === (held.system ?? '')) &&
            (!code || code === held.code),
        ),
      ),
    numbers: name === 'identifier' && areNumbers ? codes : undefined,
    patientIds: areIds ? codes.map(patientIdOf) : undefined,
  };
}

function dateCriterion(name: string, parameter: Typed<'date'>, values: string[]): Criterion {
  const tests = values.map((value) => {
    const test = parseDateTest(value);
    if (!test) throw invalid(name, 'gt2027-01-05T10:00:00+09:00');
    return name === '_lastUpdated' ? forPolling(test) : test;
  });
  const bounds = tests.map(boundsOf);
  const updated = {
    start: Math.min(...bounds.map(({ start }) => start)),
    end: Math.max(...bounds.map(({ end }) => end)),
  };
  return {
    test(resource) {
      const held = parameter.of(resource);
      return held !== undefined && tests.some((test) => passes(test, spanOf(held)));
    },
    updated: name === '_lastUpdated' ? updated : undefined,
  };
}

/** A value is an id, `Type/id`, or the whole URL. */
function referenceCriterion(
  parameter: Typed<'reference'>,
  values: string[],
  type?: string,
): Criterion {
  const wanted = values.map((value) => {
    const [id = '', named = type] = value
      .replace(/\/_history\/.*$/, '')
      .split('/')
      .reverse();
    return {
      id,
      references: (named ? [named] : parameter.targets).map((target) => `${target}/${id}`),
    };
  });
  const references = wanted.flatMap((each) => each.references);
  return {
    test: (resource) =>
      listed(parameter.of(resource)).some(({ reference = '' }) => references.includes(reference)),
    patientIds: parameter.targets.includes('Organization')
      ? undefined
      : wanted.map(({ id }) => patientIdOf(id)),
  };
}

/** `patient.identifier=…`: the criterion holds for what the reference points at. */
function chained(parameter: Typed<'reference'>, inner: Criterion): Criterion {
  return {
    ...(parameter.targets.includes('Organization') ? {} : inner),
    test(resource, siblings) {
      const references = listed(parameter.of(resource)).map(({ reference }) => reference);
      return siblings.some(
        (target) => references.includes(referenceTo(target)) && inner.test(target, siblings),
      );
    },
  };
}

/** Undefined for a parameter that is not known. An unknown modifier is always an error, as R4 requires. */
export function criterionOf(type: string, key: string, value: string): Criterion | undefined {
  const [, name = '', modifier, chain] = /^([^:.]*)(?::([^.]*))?(?:\.([^.]*))?$/.exec(key) ?? [];
  const parameter = PARAMETERS.get(type)?.get(name);
  if (!parameter) return undefined;
  const values = split(value, ',').filter(Boolean);
  if (values.length === 0) throw invalid(key, 'a,b');

  if (parameter.type === 'reference' && (!modifier || parameter.targets.includes(modifier))) {
    if (chain === undefined) return referenceCriterion(parameter, values, modifier);
    const inner = criterionOf(modifier ?? parameter.targets[0] ?? '', chain, value);
    return inner && chained(parameter, inner);
  }
  if (chain !== undefined) return undefined;
  if (modifier === 'missing') {
    if (value !== 'true' && value !== 'false') throw invalid(key, 'true');
    return {
      test: (resource) =>
        (listed<unknown>(parameter.of(resource)).length === 0) === (value === 'true'),
    };
  }
  if (parameter.type === 'date' && !modifier) return dateCriterion(name, parameter, values);
  if (parameter.type === 'token' && (!modifier || modifier === 'not')) {
    const criterion = tokenCriterion(name, parameter, values);
    return modifier
      ? { test: (resource, siblings) => !criterion.test(resource, siblings) }
      : criterion;
  }
  throw new Failure(400, messages.PARAMETER_UNKNOWN(key.slice(0, 50)));
}
