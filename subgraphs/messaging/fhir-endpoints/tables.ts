import { table } from '../../../platform/database/table.ts';
import type { FhirAuthentication } from '../schema.generated.ts';

export interface FhirEndpoint {
  id: string;
  hospitalId: string;
  clientId: string;
  url: string;
  authentication: FhirAuthentication;
  sealedCredentials: Buffer;
  updatedAt: Date;
}

export const FhirEndpoints = table<FhirEndpoint>('messaging.fhir_endpoints', {
  id: 'uuid',
  hospitalId: 'uuid',
  clientId: 'uuid',
  url: 'text',
  authentication: 'text',
  sealedCredentials: 'bytea',
  updatedAt: 'timestamptz',
});
