import { DAY, japanDate, japanDateTime, MINUTE, plus } from '../../../platform/clock.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import { send } from '../acting.ts';
import type { Chance } from './chance.ts';

const DAYS = 60;
const A_DAY = 12;
const ACCIDENTS = ['ILLNESS', 'ILLNESS', 'ILLNESS', 'ILLNESS', 'INJURY', 'TRAFFIC', 'TRANSFER'];
const SEVERITIES = ['MILD', 'MILD', 'MILD', 'MODERATE', 'MODERATE', 'MODERATE', 'SEVERE'];

/** The least and most minutes from each time to the next. */
const INTERVALS = {
  dispatchedAt: [1, 2],
  sceneArrivedAt: [4, 12],
  contactedAt: [1, 2],
  destinationDecidedAt: [4, 24],
  departedAt: [1, 4],
  arrivedAt: [5, 18],
  handedOverAt: [1, 5],
} as const;

function inventTransport(calledAt: Date, hospitals: string[], chance: Chance): object {
  let at = calledAt;
  const times = Object.entries(INTERVALS).map(([time, [least, most]]): [string, string] => {
    at = plus(at, chance.between(least, most) * MINUTE);
    return [time, japanDateTime(at)];
  });
  return {
    ...Object.fromEntries(times),
    calledAt: japanDateTime(calledAt),
    crewName: `あおば第${chance.between(1, 8)}救急隊`,
    destinationName: chance.among(hospitals),
    accidentType: chance.among(ACCIDENTS),
    severity: chance.among(SEVERITIES),
    sex: chance.among(['MALE', 'FEMALE']),
    age: chance.between(chance.of(0.6) ? 65 : 1, 95),
    enquiries: chance.of(0.75) ? 1 : chance.between(2, 5),
  };
}

const KNOWN = `query ($to: Date) {
  transports(to: $to, first: 1) { nodes { id } }
  medicalAreas(codes: ["2208"]) { nodes { memberHospitals { name } } }
}`;

interface Known {
  transports: { nodes: object[] };
  medicalAreas: { nodes: { memberHospitals: { name: string }[] }[] };
}

/** Gives a fire department that has no past two months of invented OA records, so that its charts show something. */
export async function inventHistory(office: Context, chance: Chance): Promise<void> {
  const known = await ask<Known>(office, KNOWN, { to: japanDate(plus(office.clock.now(), -DAY)) });
  if (known.transports.nodes.length > 0) return;
  const hospitals = known.medicalAreas.nodes.flatMap((area) =>
    area.memberHospitals.map(({ name }) => name),
  );
  const records = Array.from({ length: DAYS * A_DAY }, (_, index) => {
    const calledAt = plus(office.clock.now(), -DAY - (index * DAY) / A_DAY);
    const dispatchNumber = `${japanDate(calledAt).replaceAll('-', '')}${index % A_DAY}`;
    return {
      row: index + 1,
      stationCode: '1',
      dispatchNumber,
      ...inventTransport(calledAt, hospitals, chance),
    };
  });
  await send(office, 'transportsImport', { records });
}
