import { emis } from '../adapters/emis/index.ts';
import { fhirAdapter } from '../adapters/fhir/index.ts';
import { fireOa } from '../adapters/fire-oa/index.ts';
import { guidanceForms } from '../adapters/guidance/index.ts';
import { heliFiles } from '../adapters/heli/index.ts';
import { masters } from '../adapters/masters/index.ts';
import { notify, smsCourier, webhookCourier } from '../adapters/notify/index.ts';
import { sheets } from '../adapters/sheets/index.ts';
import { statistics } from '../adapters/statistics/index.ts';
import type { Part } from '../platform/part.ts';
import { actorOfClient, directory } from '../subgraphs/directory/index.ts';
import { guidance } from '../subgraphs/guidance/index.ts';
import { heli } from '../subgraphs/heli/index.ts';
import { hospitals } from '../subgraphs/hospitals/index.ts';
import { messaging } from '../subgraphs/messaging/index.ts';
import { patients, readAttachment } from '../subgraphs/patients/index.ts';

const fhir = fhirAdapter(readAttachment);
const couriers = { fhir: fhir.courier, sms: smsCourier, webhook: webhookCourier };

export const subgraphs = [
  directory,
  hospitals,
  patients,
  guidance,
  heli,
  messaging({ couriers, actorOfClient }),
];
export const adapters: Part[] = [
  masters,
  emis,
  fireOa,
  statistics,
  sheets,
  guidanceForms,
  heliFiles,
  fhir,
  notify,
];
