// An EMR that follows the hub by polling. It prints a line for each encounter that has changed.
//
//   HUB=http://127.0.0.1:4000 TOKEN=… node examples/poll-fhir.js [--once]
//
// Give CLIENT_ID and CLIENT_SECRET instead of TOKEN, and it gets its own tokens.
// SINCE is where to go on from; a real EMR stores that with what it has saved.
import { setTimeout as pause } from 'node:timers/promises';
import { Client } from 'fhir-kit-client';

const { HUB, TOKEN, CLIENT_ID, CLIENT_SECRET, SINCE } = process.env;
const once = process.argv.includes('--once');
const options = () => ({ signal: AbortSignal.timeout(30_000), redirect: 'error' });

async function token() {
  if (TOKEN) return TOKEN;
  const form = {
    grant_type: 'client_credentials',
    client_id: CLIENT_ID,
    client_secret: CLIENT_SECRET,
  };
  const body = new URLSearchParams({ ...form, scope: 'system/*.rs' });
  const answer = await (
    await fetch(`${HUB}/oauth/token`, { method: 'POST', body, ...options() })
  ).json();
  if (!answer.access_token) throw new Error(answer.error_description);
  return answer.access_token;
}

function save(encounter, resources) {
  const number = encounter.identifier.find(({ use }) => use === 'usual').value;
  const patient = resources.find(
    (each) => `${each.resourceType}/${each.id}` === encounter.subject?.reference,
  );
  const observations = resources.filter(
    (each) =>
      each.resourceType === 'Observation' &&
      each.encounter.reference === `Encounter/${encounter.id}`,
  );
  console.log(
    number,
    encounter.status,
    patient?.name?.[0].text ?? '-',
    `${observations.length} observations`,
  );
}

let since = SINCE;

async function poll() {
  const client = new Client({ baseUrl: `${HUB}/fhir`, bearerToken: await token() });
  const searchParams = {
    ...(since && { _lastUpdated: `gt${since}` }),
    _include: 'Encounter:patient',
    _revinclude: 'Observation:encounter',
  };
  let bundle = await client.search({ resourceType: 'Encounter', searchParams, options: options() });
  while (bundle) {
    const resources = (bundle.entry ?? []).map(({ resource }) => resource);
    // Encounters come oldest change first, so the last one saved is the place to go on from.
    for (const encounter of resources.filter(({ resourceType }) => resourceType === 'Encounter')) {
      save(encounter, resources);
      since = encounter.meta.lastUpdated;
    }
    bundle = await client.nextPage({ bundle, options: options() });
  }
}

if (once) {
  await poll();
  console.log(`SINCE=${since ?? ''}`);
}
while (!once) {
  await poll().catch((error) => console.error(`Will try again: ${error.message}`));
  await pause(5000);
}
