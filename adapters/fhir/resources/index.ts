import type { DocumentReference, FhirResource, Provenance } from 'fhir/r4.js';
import type { Attachment, EmrRecord } from '../records.ts';
import { localCoding } from './code-systems.ts';
import { allergiesOf, conditionsOf, notesOf } from './entries.ts';
import { organizationOf } from './organization.ts';
import {
  about,
  concept,
  header,
  organizationReference,
  referenceTo,
  shortened,
  type Chart,
  type Resource,
} from './parts.ts';
import { encounterOf, patientOf } from './patient.ts';
import { bystanderCprOf } from './procedure.ts';
import { SYSTEM } from './systems.ts';
import { vitalSignsOf } from './vitals.ts';

/** The attachment behind a DocumentReference or Binary, which have the same id. */
export function attachmentFor(
  { patientId, patient }: EmrRecord,
  id: string,
): Attachment | undefined {
  return patient?.attachments.find(
    (attachment) => id === `${patientId}-${shortened(attachment.id)}`,
  );
}

function documentOf(chart: Chart, attachment: Attachment, base: string): DocumentReference {
  const { kind, isDocument, contentType, byteSize: size, uploadedAt } = attachment;
  const own = header(chart, null, shortened(attachment.id));
  const type = localCoding('entry', isDocument ? 'document' : kind === 'VIDEO' ? 'video' : 'photo');
  const { subject, encounter } = about(chart);
  return {
    resourceType: 'DocumentReference',
    ...own,
    status: 'current',
    docStatus: 'preliminary',
    type: concept(type),
    subject,
    date: uploadedAt,
    author: [organizationReference(chart.patient.crew)],
    content: [
      {
        attachment: {
          contentType,
          url: `${base}/Binary/${own.id}`,
          size,
          title: type.display,
          creation: uploadedAt,
        },
      },
    ],
    context: { encounter: [encounter] },
  };
}

function provenanceOf(chart: Chart, targets: Resource[]): Provenance {
  const { id, meta } = header(chart, null);
  const { crew } = chart.patient;
  return {
    resourceType: 'Provenance',
    id,
    meta,
    target: targets.map((target) => ({ reference: referenceTo(target) })),
    recorded: chart.updatedAt,
    activity: {
      ...concept(localCoding('origin', 'pre-hospital')),
      text: '救急隊が病院前に記録したもので、医療機関は確認していません',
    },
    agent: [
      {
        type: concept({ system: SYSTEM.participantType, code: 'author' }),
        who: organizationReference(crew),
        onBehalfOf: organizationReference(crew.fireDepartment),
      },
    ],
  };
}

/**
 * All that a record is in FHIR, each resource after those that it refers to.
 * `base` is the server's own address, for links to its Binaries.
 */
export function resourcesOf(record: EmrRecord, base: string): Resource[] {
  if (!record.patient) return [encounterOf(record) as Resource];
  const chart = record as Chart;
  const { attachments, destination, crew } = chart.patient;
  const entered: FhirResource[] = [
    patientOf(chart),
    encounterOf(chart),
    ...conditionsOf(chart),
    ...allergiesOf(chart),
    ...bystanderCprOf(chart),
    ...vitalSignsOf(chart),
    ...notesOf(chart),
    ...attachments.map((attachment) => documentOf(chart, attachment, base)),
  ];
  return [
    organizationOf('hospitals', destination),
    organizationOf('departments', crew.fireDepartment),
    organizationOf('crews', crew),
    ...entered,
    provenanceOf(chart, entered as Resource[]),
  ] as Resource[];
}
