// Plays random whole cases through the API, and after each step asks every role what it reads.
import fc from 'fast-check';
import { HOUR, MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { expectAgreement } from './agreement.ts';
import { castOf } from './cast.ts';
import { follow } from './follow.ts';
import { incidentActions } from './incident-actions.ts';
import { newModel } from './model.ts';
import { patientActions } from './patient-actions.ts';
import { viewsOf } from './views.ts';

const { KYUKYU_TEST_CASES = 7, KYUKYU_TEST_SEED } = process.env;
const ACTIONS = [...incidentActions, ...patientActions];

const hub = useHub({ work: true, KYUKYU_REQUESTS_PER_MINUTE: '100000' });
const played = new Set();

const oneOf = (things, roll) => things[roll % things.length];

/** A fast-check command whose rolls choose among what is possible at its turn, so none is wasted. */
function commandOf([actionRoll, subjectRoll, ...choiceRolls]) {
  let told = 'not played';
  return {
    check: () => true,
    async run(model, cast) {
      const possible = ACTIONS.filter(({ among }) => among(model).length > 0);
      const weighted = possible.flatMap((action) => Array(action.weight).fill(action));
      const { name, among, choices, act } = oneOf(weighted, actionRoll);
      const subjects = among(model);
      const chosen = Object.entries(choices).map(([key, values], index) => [
        key,
        oneOf(values, choiceRolls[index]),
      ]);
      told = `\n${name} #${subjectRoll % subjects.length} ${chosen.flat().join(' ')}`;

      hub.time += 2 * MINUTE;
      await act(oneOf(subjects, subjectRoll), model, cast, Object.fromEntries(chosen));
      await hub.settled();
      const views = await viewsOf(cast);
      follow(model, views, cast);
      await expectAgreement(model, views, cast);

      played.add(name);
      for (const { status, patientIds } of model.missions)
        if (status === 'RETURNING' && patientIds.length > 0) played.add('a whole flight');
    },
    toString: () => told,
  };
}

const commands = fc.array(fc.nat(9999), { minLength: 4, maxLength: 4 }).map(commandOf);

test(
  'every role, the slip, the FHIR record and the statistics agree after each step',
  async () => {
    const cases = fc.commands([commands], { maxCommands: 70, size: 'max' });
    const play = (steps) =>
      fc.asyncModelRun(async () => {
        // A case that is registered late reaches back by up to an hour, and must stay in its period.
        const real = await castOf(hub);
        hub.time += HOUR;
        return { model: newModel(), real };
      }, steps);
    await fc.assert(fc.asyncProperty(cases, play), {
      seed: Number(KYUKYU_TEST_SEED ?? 119),
      unbiased: true,
      numRuns: Number(KYUKYU_TEST_CASES),
      // Each attempt at a shorter case costs seconds, so that is done only when asked for.
      endOnFailure: !process.env.KYUKYU_TEST_SHRINK,
    });
    // The usual seed must not go blind to an action when the actions change.
    const expected = KYUKYU_TEST_SEED ? [] : [...ACTIONS.map(({ name }) => name), 'a whole flight'];
    expect(expected.filter((name) => !played.has(name))).toEqual([]);
  },
  Number(KYUKYU_TEST_CASES) * MINUTE,
);
