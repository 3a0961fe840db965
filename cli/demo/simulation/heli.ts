import { ask, tell } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { mutation, send } from '../acting.ts';
import type { Chance } from './chance.ts';

/** Keeps one request before the heli desk, for a visitor to fly. */
export async function requestHelicopter(dispatcher: Context, chance: Chance): Promise<void> {
  const { missions } = await ask<{ missions: { nodes: object[] } }>(
    dispatcher,
    '{ missions(open: true, first: 1) { nodes { id } } }',
  );
  if (missions.nodes.length > 0 || !chance.of(0.2)) return;
  const { incident } = await tell<{ incident: { id: string } }>(
    dispatcher,
    mutation('incidentOpen', 'incident { id }'),
    {
      callText: '作業中に屋根から転落し、呼びかけに答えない（架空の通報）',
      address: '鳥取県西伯郡大山町（架空の場所）',
      position: { latitude: 35.465, longitude: 133.49 },
    },
  );
  await send(dispatcher, 'missionRequest', {
    incidentId: incident.id,
    plan: 'tottori',
    municipalityCode: '31386',
    basis: 'JUDGEMENT',
  });
}
