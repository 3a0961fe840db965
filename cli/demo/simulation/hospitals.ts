import { MINUTE } from '../../../platform/clock.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { send } from '../acting.ts';
import type { Chance } from './chance.ts';

// Long enough for a visitor at another hospital to confirm first.
const CONFIRM_AFTER = 2 * MINUTE;

interface Listed {
  id: string;
  registeredAt: string;
  ownAnswer: { decision: string } | null;
}

type Lists = Record<'board' | 'incoming', { nodes: Listed[] }>;

const LISTS = `{
  board: patients(status: COORDINATING) { nodes { id registeredAt ownAnswer { decision } } }
  incoming: patients(status: DESTINATION_RECORDED) { nodes { id } }
}`;

/** A hospital answers its board at an uneven pace, and confirms whom it accepted or is being brought. */
export async function moveHospital(staff: Context, chance: Chance): Promise<void> {
  const { board, incoming } = await ask<Lists>(staff, LISTS);
  for (const { id } of incoming.nodes) await send(staff, 'patientConfirm', { patientId: id });
  for (const { id: patientId, registeredAt, ownAnswer } of board.nodes) {
    const isOverdue = staff.clock.now().getTime() - Date.parse(registeredAt) > CONFIRM_AFTER;
    if (!chance.of(0.2)) continue;
    if (ownAnswer?.decision === 'ACCEPT') {
      if (isOverdue) await send(staff, 'patientConfirm', { patientId });
    } else if (chance.of(ownAnswer ? 0.03 : 0.4)) {
      await send(staff, 'acceptanceAnswer', { patientId, decision: 'ACCEPT' });
    } else if (!ownAnswer) {
      const reason = chance.among(['BUSY', 'NO_BEDS', 'CANNOT_TREAT', 'OUTSIDE_SPECIALTY']);
      await send(staff, 'acceptanceAnswer', { patientId, decision: 'DECLINE', reason });
    }
  }
}
