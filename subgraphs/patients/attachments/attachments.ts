import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import { audit } from '../../../platform/access/audit.ts';
import { insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { id, isId, parseInput } from '../../../platform/input.ts';
import type { SealedColumn } from '../../../platform/keys/sealed-columns.ts';
import { Failure, refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { differences, partChange } from '../history/revisions.ts';
import { messages, missing } from '../messages.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient, lockPatient, savePatient } from '../record/change.ts';
import { loadIdentifiedPatient, loadPatient } from '../record/load.ts';
import type * as Schema from '../schema.generated.ts';
import { visiblePatients } from '../visibility.ts';
import { cleanMedia } from './media.ts';
import {
  AttachmentContents,
  Attachments,
  type Attachment,
  type AttachmentContent,
} from './tables.ts';

type Variant = AttachmentContent['variant'];

const MAX_ATTACHMENTS = 50;

const target = z.object({ patientId: id, attachmentId: id });
const placeOf = (attachmentId: string, variant: Variant): string =>
  `attachment ${attachmentId} ${variant}`;

export const sealedContents: SealedColumn = {
  table: 'patients.attachment_contents',
  column: 'sealed',
  keys: ['attachment_id', 'variant'],
  placeOf,
};

/** For a patient whom the caller sees. */
export const loadAttachments = loadMany<Attachment>(
  ({ patientId }) => patientId,
  async (context, ids) => {
    const [all, identified] = await Promise.all([
      context.db.find(Attachments, { where: { patientId: In(ids) }, order: { serial: 'ASC' } }),
      visiblePatients(context, 'identity').andWhere('patient.id = ANY(:ids)', { ids }).getMany(),
    ]);
    return all.filter(
      ({ isDocument, patientId }) =>
        !isDocument || identified.some((each) => each.id === patientId),
    );
  },
);

export function urlsOf(
  context: Context,
  attachment: Attachment,
): { url: string; thumbnailUrl: string | null } {
  const url = `${context.publicUrl()}/attachments/${attachment.id}`;
  return { url, thumbnailUrl: attachment.kind === 'IMAGE' ? `${url}/thumbnail` : null };
}

/** Fails as absent unless the caller sees the patient, and for a document their identity too. */
export async function visibleAttachment(
  context: Context,
  attachmentId: string,
): Promise<Attachment> {
  const attachment = isId(attachmentId)
    ? await context.db.findOneBy(Attachments, { id: attachmentId })
    : null;
  const patient = await (attachment?.isDocument ? loadIdentifiedPatient : loadPatient)(
    context,
    attachment?.patientId,
  );
  if (!attachment || !patient) throw new Failure(404, missing.attachment);
  return attachment;
}

export async function readAttachment(
  context: Context,
  attachmentId: string,
  variant: Variant = 'full',
): Promise<{ contentType: string; content: Buffer }> {
  const { patientId, contentType } = await visibleAttachment(context, attachmentId);
  const stored = await context.db.findOneBy(AttachmentContents, { attachmentId, variant });
  if (!stored) throw new Failure(404, missing.attachment);
  await audit(context, 'attachmentRead', [patientId, attachmentId]);
  return {
    contentType: variant === 'thumbnail' ? 'image/jpeg' : contentType,
    content: context.keyring.open(stored.sealed, placeOf(attachmentId, variant)),
  };
}

export async function addAttachment(
  context: WriteContext,
  { patientId, isDocument }: Pick<Attachment, 'patientId' | 'isDocument'>,
  file: Buffer,
): Promise<{ patientId: string; attachmentId: string }> {
  // Decoding is costly, so it waits for this check and is done before any row is locked.
  if (!(await loadPatient(context, patientId))) throw new Failure(404, missing.patient);
  const { content, thumbnail, ...media } = await cleanMedia(file);
  const attachmentId = randomUUID();
  const contents = Object.entries({ full: content, ...(thumbnail && { thumbnail }) }).map(
    ([name, bytes]) => {
      const variant = name as Variant;
      return {
        attachmentId,
        variant,
        sealed: context.keyring.seal(bytes, placeOf(attachmentId, variant)),
      };
    },
  );

  return context.write(async (tx) => {
    const patient = await lockPatient(tx, patientId);
    if ((await tx.db.countBy(Attachments, { patientId })) >= MAX_ATTACHMENTS) {
      throw refusal(messages.LIMIT_REACHED(MAX_ATTACHMENTS));
    }
    const stored = {
      id: attachmentId,
      patientId,
      isDocument,
      byteSize: content.length,
      uploadedAt: tx.now,
    };
    await insertRow(tx.db, Attachments, { ...media, ...stored });
    await insertRow(tx.db, AttachmentContents, contents);
    await savePatient(tx, patient, 'ATTACHMENTS_CHANGED', {
      parts: [partChange('attachments', null, attachmentId)],
    });
    return { patientId, attachmentId };
  });
}

export function updateAttachment(
  context: WriteContext,
  input: Schema.AttachmentUpdateInput,
): Promise<PatientPayload> {
  const { patientId, attachmentId, ...changes } = parseInput(
    target.extend({ isDocument: z.boolean() }),
    input,
  );
  return changePatient(context, patientId, 'ATTACHMENTS_CHANGED', async (tx) => {
    // Unmarking a document would show it to a client that has no right to identity.
    if (!changes.isDocument) await lockPatient(tx, patientId, 'identity');
    const where = { id: attachmentId, patientId };
    const before = await lockRow(tx.db, Attachments, where, missing.attachment, 'attachmentId');
    await updateRows(tx.db, Attachments, where, changes);
    return { parts: differences(before, changes, 'attachments.') };
  });
}

export function deleteAttachment(
  context: WriteContext,
  input: Schema.AttachmentDeleteInput,
): Promise<PatientPayload> {
  const { patientId, attachmentId } = parseInput(target, input);
  return changePatient(context, patientId, 'ATTACHMENTS_CHANGED', async ({ db }) => {
    const { affected } = await db.delete(Attachments, { id: attachmentId, patientId });
    if (!affected) throw refusal(missing.attachment, 'attachmentId');
    return { parts: [partChange('attachments', attachmentId, null)] };
  });
}
