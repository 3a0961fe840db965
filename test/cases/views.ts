// What each role reads of the region's cases, as its screens, sheets and systems would.
import { japanDate } from '../../platform/clock.ts';
import { MOMENTS } from './model.ts';

export const TIMES = [
  'calledAt',
  ...MOMENTS.slice(0, 2),
  'destinationDecidedAt',
  ...MOMENTS.slice(2),
];

const PATIENT = `id status closedAt complaint transportMode identity { name } destination { id name }
  timeline { ${TIMES.join(' ')} } outcome { diagnosis } vitals { pulse } guidance { startedAt }`;
const MISSION = `id version status allowedSteps cancelReason patients { id }
  destination { hospital { id } } times { calledAt }`;
const PATIENTS = `patients(first: 10) { nodes { ${PATIENT} } }`;
const BOARD = 'board: patients(status: COORDINATING, first: 10) { nodes { id } }';

const byId = ({ nodes }) => new Map(nodes.map((node) => [node.id, node]));

async function view(caller, selection) {
  const lists = Object.entries(await caller.query(`{ ${selection} }`));
  return Object.fromEntries(lists.map(([name, list]) => [name, list.nodes ? byId(list) : list]));
}

export async function viewsOf({ hub, firstDay, office, dispatcher, desk, doctor, ...cast }) {
  const period = `from: "${firstDay}", to: "${japanDate(hub.clock.now())}"`;
  const all = (callers, selection) => Promise.all(callers.map((each) => view(each, selection)));
  const asked = {
    office: view(
      office,
      `patients(first: 10) { nodes { ${PATIENT} cancelReason incident { id } } }
       transports(${period}, first: 10) {
         nodes { id ${TIMES.join(' ')} diagnosis destination { id } }
       }
       statistics: transportStatistics(${period}) {
         transports meanSceneMinutes selectionMinutes { mean } funnel { confirmed }
       }`,
    ),
    dispatcher: view(
      dispatcher,
      `${PATIENTS} incidents(first: 10) { nodes {
         id closedAt calledAt dispatchedAt crews { id } activeCrews { id }
         guidanceLogs { state calledAt dispatchedAt } missions { id status }
       } }`,
    ),
    desk: view(desk, `missions(first: 10) { nodes { ${MISSION} } }`),
    doctor: view(doctor, PATIENTS),
    crews: all(cast.crews, PATIENTS),
    hospitals: all(cast.hospitals, `${PATIENTS} ${BOARD}`),
  };
  const answers = await Promise.all(Object.values(asked));
  return Object.fromEntries(Object.keys(asked).map((name, index) => [name, answers[index]]));
}

/** The slip's text, and the clock times under 時間経過 in the order of `TIMES`. */
export async function slipOf(reader, { id }) {
  const response = await reader.fetch(`/patients/${id}/slip`);
  const html = await response.text();
  if (response.status === 404) return null;
  const [row] = /<tbody>.*?<\/tbody>/s.exec(html.slice(html.indexOf('時間経過')));
  const cells = [...row.matchAll(/<td>(.*?)<\/td>/gs)];
  return { html, times: cells.map(([, text]) => /\d\d:\d\d/.exec(text)?.[0] ?? null) };
}

/** The Encounter and the Patient's name, unless the hospital's EMR has no standing record of them. */
export async function chartOf({ emr }, { id }) {
  const read = async (type) => (await emr.fetch(`/fhir/${type}/${id}`)).json();
  const [encounter, patient] = await Promise.all([read('Encounter'), read('Patient')]);
  const name = patient.name?.[0].text;
  return encounter.period || name ? { ...encounter, name } : null;
}
