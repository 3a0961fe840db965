import * as graph from '../../console/api/graph.generated.ts';
import { codeOf } from '../support/client.ts';
import { patiently } from '../support/until.ts';

const read = (caller, name, variables?) =>
  caller.send(graph[`${name}Document`].toString(), variables);

/** The console's screens for a patient who is still unplaced, while heli and guidance are away. */
export async function expectUsableScreens(crew, hospital, { id, number }) {
  const whole = async (...request) => {
    const { data, errors } = await read(...request);
    expect(errors).toBeUndefined();
    return data;
  };
  await whole(crew, 'Viewer');
  await whole(crew, 'CrewScenes');
  await whole(crew, 'CrewNotices');
  const { patients } = await whole(crew, 'CrewPatients', { open: true, drill: false });
  expect(patients.nodes).toContainEqual(expect.objectContaining({ number }));
  const { patient } = await whole(crew, 'CrewPatient', { id });
  expect(patient.answers).toHaveLength(2);
  expect((await whole(crew, 'CrewCandidates', { id })).patient.candidates).toHaveLength(2);
  const board = await whole(hospital, 'HospitalPatients', { status: 'COORDINATING' });
  expect(board.patients.nodes).toContainEqual(expect.objectContaining({ number }));

  // Until the gateway has found that a subgraph hangs, each of these waits for its timeout.
  const partial = (...request) =>
    patiently(async () => {
      const answer = await read(...request);
      return codeOf(answer) === 'SUBGRAPH_UNAVAILABLE' && answer.data;
    });
  const answers = await Promise.all([
    partial(hospital, 'HospitalPatient', { id }),
    partial(crew, 'CrewGuidance', { incidentId: patient.incident.id }),
  ]);
  expect(answers).toMatchObject([
    { patient: { number, crew: { name: crew.name }, missions: null } },
    { incident: { guidanceLogs: null } },
  ]);
}
