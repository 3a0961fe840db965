import { z } from 'zod';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { choice, id, parseInput, text } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { differences } from '../history/revisions.ts';
import type { OutcomePayload } from '../models.ts';
import { lockPatient, savePatient } from '../record/change.ts';
import type { Patient } from '../record/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { visiblePatients } from '../visibility.ts';

const rules = z.object({
  patientId: id,
  diagnosis: text(500),
  severity: choice<Schema.Severity>().nullish(),
  disposition: choice<Schema.Disposition>().nullish(),
});

export function listWork(
  context: Context,
  args: Schema.QueryOutcomeWorklistArgs,
): Promise<Connection<Patient>> {
  const query = visiblePatients(context, 'worklist');
  if (args.pending != null)
    query.andWhere(`patient.outcome_recorded_at IS ${args.pending ? '' : 'NOT '}NULL`);
  return page(query, args, 'newest first');
}

export function recordOutcome(
  context: WriteContext,
  input: Schema.OutcomeRecordInput,
): Promise<OutcomePayload> {
  const { patientId, severity, ...given } = parseInput(rules, input);
  const findings = severity === undefined ? given : { ...given, outcomeSeverity: severity };
  return context.write(async (tx) => {
    const patient = await lockPatient(tx, patientId, 'worklist');
    if (differences(patient, findings).length === 0) return { patientId };
    const { diagnosis, outcomeSeverity, disposition } = { ...patient, ...findings };
    const outcomeRecordedAt = diagnosis || outcomeSeverity || disposition ? tx.now : null;
    await savePatient(tx, patient, 'OUTCOME_RECORDED', {
      columns: { ...findings, outcomeRecordedAt },
    });
    return { patientId };
  });
}
