import { table } from '../../../platform/database/table.ts';
import type * as Schema from '../schema.generated.ts';

export interface Attachment {
  id: string;
  serial: number;
  patientId: string;
  kind: Schema.AttachmentKind;
  isDocument: boolean;
  contentType: string;
  byteSize: number;
  width: number | null;
  height: number | null;
  uploadedAt: Date;
}

export const Attachments = table<Attachment>('patients.attachments', {
  id: 'uuid',
  serial: 'serial',
  patientId: 'uuid',
  kind: 'text',
  isDocument: 'boolean',
  contentType: 'text',
  byteSize: 'integer',
  width: 'integer',
  height: 'integer',
  uploadedAt: 'timestamptz',
});

export interface AttachmentContent {
  attachmentId: string;
  variant: 'full' | 'thumbnail';
  sealed: Buffer;
}

export const AttachmentContents = table<AttachmentContent>(
  'patients.attachment_contents',
  { attachmentId: 'uuid', variant: 'text', sealed: 'bytea' },
  ['attachmentId', 'variant'],
);
