// Plays the part of the cast that the front page does not offer. Each step looks at the hub
// afresh, so a visitor can take over anything, and a restart loses nothing.
import { SECOND } from '../../../platform/clock.ts';
import { Refusal } from '../../../platform/problems.ts';
import { actingAs, type Context, type Services } from '../../../platform/services.ts';
import { playing, type Cast } from '../acting.ts';
import { Chance } from './chance.ts';
import { moveCrew } from './crews.ts';
import { requestHelicopter } from './heli.ts';
import { inventHistory } from './history.ts';
import { moveHospital } from './hospitals.ts';

export const STEP_EVERY = 5 * SECOND;

type Move = (player: Context, chance: Chance) => Promise<void>;

const PARTS: [Move, string[]][] = [
  [moveCrew, ['otherCrew', 'secondCrew', 'thirdCrew', 'fourthCrew', 'fifthCrew']],
  [moveHospital, [...'CDEFGH'].map((key) => `hospital${key}`)],
  [requestHelicopter, ['farDispatcher']],
];

/** Resolves with one step of everybody's work. */
export async function simulation(
  services: Services,
  cast: Cast,
  chance = new Chance(),
): Promise<() => Promise<void>> {
  const office = await playing(services, cast, 'fireDepartment');
  if (office) await inventHistory(office, chance);
  const moves: (() => Promise<void>)[] = [];
  for (const [move, names] of PARTS) {
    for (const name of names) {
      const player = await playing(services, cast, name);
      if (player) moves.push(() => move(actingAs(services, player.actor), chance));
    }
  }
  return async () => {
    for (const move of moves) {
      await move().catch((error: unknown) => {
        // A refusal means that a visitor was quicker.
        if (!(error instanceof Refusal)) services.log.warn({ error }, 'a simulated step failed');
      });
    }
  };
}
