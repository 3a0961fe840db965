import { In } from 'typeorm';
import { loadMany } from '../../../platform/graph/batch.ts';
import { positionOf } from '../../../platform/japan.ts';
import { loadIncident } from '../incidents/incidents.ts';
import { ageIsEstimated, ageOf } from '../record/age.ts';
import { withoutIdentity } from '../record/anonymous.ts';
import { loadIdentity } from '../record/identity.ts';
import { loadPatients } from '../record/load.ts';
import { maskedAddress, patientsOf, withoutNames } from '../record/masking.ts';
import type { Resolvers } from '../schema.generated.ts';
import { recordFlight, transportModeOf } from './record.ts';
import { flightIncidents, flightPatients } from './subjects.ts';
import { Flights, type Flight } from './tables.ts';

const loadFlights = loadMany<Flight>(
  ({ patientId }) => patientId,
  ({ db }, ids) => db.findBy(Flights, { patientId: In(ids) }),
);

export const resolvers: Resolvers = {
  Query: {
    flightIncidents: (_, { ids }, context) => flightIncidents(context, ids),
    flightPatients: (_, { ids }, context) => flightPatients(context, ids),
  },
  Mutation: { patientFlightRecord: (_, { input }, context) => recordFlight(context, input) },
  Patient: {
    transportMode: async (patient, _, context) =>
      transportModeOf(patient, await loadFlights(context, patient.id)),
    async maskedText({ id }, { text }, context) {
      const identity = await loadIdentity(context, id);
      return identity && withoutIdentity(text, identity);
    },
  },
  FlightIncident: {
    position: positionOf,
    maskedAddress: ({ id, address }, _, context) => maskedAddress(context, id, address),
    maskedCallText: ({ id, callText }, _, context) => withoutNames(context, id, callText),
    patients: ({ id }, _, context) => patientsOf(context, id),
  },
  FlightPatient: { age: ageOf, ageIsEstimated },
  Mission: {
    patient: async ({ patientIds }, _, context) => (await loadPatients(context, patientIds))[0],
    patients: ({ patientIds }, _, context) => loadPatients(context, patientIds),
    incident: ({ incidentIds }, _, context) => loadIncident(context, incidentIds[0]),
  },
  HeliEvent: {
    incident: ({ promptedIncidentId }, _, context) => loadIncident(context, promptedIncidentId),
  },
};
