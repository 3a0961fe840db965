import type { Resolvers } from '../schema.generated.ts';
import { loadMunicipality } from './municipality.ts';

export const resolvers: Resolvers = {
  Patient: { municipality: (patient, _, context) => loadMunicipality(context, patient) },
  Incident: { municipality: (incident, _, context) => loadMunicipality(context, incident) },
};
