import { serviceActor } from '../../platform/access/actor.ts';
import { MINUTE } from '../../platform/clock.ts';
import { actingAs } from '../../platform/services.ts';
import { loadDamage } from '../../subgraphs/hospitals/disaster/damage.ts';

/** Ways to file and read disaster reports. Each filing and change of mode takes a minute. */
export function reporting(hub) {
  let prefectures = 0;

  /** A prefecture of its own, since a mode holds for a whole one. */
  async function prefecture(hospitals = 1) {
    const code = String(++prefectures).padStart(2, '0');
    const office = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', code));
    const setMode = async (mode, since?) => {
      hub.time += MINUTE;
      const selection = 'operatingState { mode since }';
      return (await office.mutate('operatingModeSet', { mode, since }, selection)).operatingState;
    };
    return { code, office, setMode, ...(await hub.region({ hospitals, prefecture: code })) };
  }

  async function file(name, caller, report, more) {
    hub.time += MINUTE;
    return (await caller.mutate(name, { report, ...more }, 'status { support drill }')).status;
  }
  const urgent = (caller, report, more?) => file('urgentReportFile', caller, report, more);
  const detailed = (caller, report, more?) => file('detailedReportFile', caller, report, more);

  async function status(caller, { id }, selection, drill = false) {
    const query = `{ hospital(id: "${id}") { disasterStatus(drill: ${drill}) { ${selection} } } }`;
    return (await caller.query(query)).hospital.disasterStatus;
  }
  const support = async (hospital, drill?) =>
    (await status(hub.admin, hospital, 'support', drill)).support;
  const damage = ({ id }) => loadDamage(actingAs(hub.services, serviceActor), id);

  return { prefecture, urgent, detailed, status, support, damage };
}
