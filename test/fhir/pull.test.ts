import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Client as FhirClient } from 'fhir-kit-client';
import { DAY, MINUTE, SECOND } from '../../platform/clock.ts';
import { Client } from '../support/client.ts';
import { connect } from '../support/database.ts';
import { faultsOf, fullPatient, jpCoreFaults, resourcesIn } from '../support/fhir.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { withRealFiles } from '../support/real-files.ts';
import { until } from '../support/until.ts';

const hub = useHub();

async function setting() {
  const region = await hub.region({ hospitals: 2 });
  const emr = await hub.client('EMR', region.hospital.id);
  const fhir = new FhirClient({ baseUrl: `${hub.url}/fhir`, bearerToken: emr.token });
  async function get(path, options?) {
    const response = await emr.fetch(`/fhir/${path}`, options);
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: await response.json().catch(() => null),
    };
  }
  const ids = async (path) => resourcesIn((await get(path)).body).map(({ id }) => id);
  async function confirmed(input?) {
    const patient = await region.crew.register(input);
    await region.hospital.confirm(patient);
    return patient;
  }
  return { ...region, emr, fhir, get, ids, confirmed };
}

let own, patient, everything;
beforeAll(async () => {
  own = await setting();
  await hub.admin.mutate('hospitalUpdate', {
    hospitalId: own.hospital.id,
    institutionCode: '2210000001',
    phone: '053-000-0000',
    address: '浜松市',
  });
  patient = await fullPatient(own);
  everything = await own.fhir.operation({
    name: 'everything',
    resourceType: 'Patient',
    id: patient.id,
    method: 'GET',
  });
});

describe('the resources', () => {
  const one = (type) => resourcesIn(everything, type)[0];

  test('the Patient has kanji and kana, and the Encounter is an emergency', () => {
    expect(one('Patient')).toMatchObject({
      identifier: [{ value: patient.number }, { value: patient.id }],
      gender: 'male',
      birthDate: '1950-03-26',
      name: [
        { text: '架空 太郎', family: '架空', given: ['太郎'], extension: [{ valueCode: 'IDE' }] },
        { text: 'カクウ タロウ', extension: [{ valueCode: 'SYL' }] },
      ],
    });
    expect(one('Encounter')).toMatchObject({
      status: 'in-progress',
      class: { code: 'EMER' },
      priority: { coding: [{ code: 'RED' }] },
      period: { start: '2027-01-05T10:00:00+09:00' },
      serviceProvider: { reference: `Organization/${own.hospital.id}` },
    });
    expect(resourcesIn(everything).find(({ id }) => id === own.hospital.id).identifier[1]).toEqual({
      system: 'http://jpfhir.jp/fhir/core/IdSystem/insurance-medical-institution-no',
      value: '2210000001',
    });
  });

  test('each vital has its LOINC and MEDIS codes, its unit and its three categories', () => {
    const line = ({ code, valueQuantity, valueCodeableConcept }) =>
      [
        ...code.coding.map((coding) => coding.code),
        valueQuantity?.value,
        valueQuantity?.code,
        valueCodeableConcept?.coding[0].code,
      ]
        .filter((part) => part !== undefined)
        .join(' ');
    const vitals = resourcesIn(everything, 'Observation').filter(
      ({ category }) => category[0].coding[0].code === 'vital-signs',
    );
    expect(
      vitals
        .map((each) =>
          [each.category[2].coding[0].code, line(each), ...(each.component ?? []).map(line)].join(
            ', ',
          ),
        )
        .sort(),
    ).toEqual([
      'blood-pressure, 85354-9, 8480-6 31001848 120 mm[Hg], 8462-4 31001849 80 mm[Hg]',
      'consciousness-evaluation, 31001657 0',
      'consciousness-evaluation, 9269-2 31001623 14 {score}, 9267-6 31001620 4 {score}, 9270-0 31001622 4 {score}, 9268-4 31001621 6 {score}',
      'pulse-rate, 8867-4 31001390 0 /min',
      'respiratory-function, 2708-6 31000001 97 %',
      'respiratory-function, 9279-1 31001369 18 /min',
      'temperature, 8310-5 31001368 37.2 Cel',
    ]);
    expect(vitals[0].category.map(({ coding }) => coding[0].system)).toEqual([
      'http://terminology.hl7.org/CodeSystem/observation-category',
      'http://jpfhir.jp/fhir/core/CodeSystem/JP_SimpleObservationCategory_CS',
      'http://jpfhir.jp/fhir/core/CodeSystem/JP_ObservationVitalSignsCategory_CS',
    ]);
  });

  test('all is marked pre-hospital and unverified, with a Provenance that names the crew', () => {
    const entered = resourcesIn(everything).filter(
      ({ resourceType }) => !['Organization', 'Provenance'].includes(resourceType),
    );
    for (const { meta } of entered)
      expect(meta.tag.map(({ code }) => code)).toEqual(['pre-hospital', 'unverified']);
    expect(
      resourcesIn(everything, 'Condition').map(({ code, verificationStatus }) => [
        code.text,
        verificationStatus.coding[0].code,
      ]),
    ).toEqual([
      ['心肺停止', 'unconfirmed'],
      ['胸痛\n冷汗', 'unconfirmed'],
      ['狭心症', 'unconfirmed'],
    ]);
    expect(one('AllergyIntolerance').code).toEqual({ text: '造影剤' });
    expect(one('Provenance').agent[0].who).toEqual({
      reference: `Organization/${own.crew.id}`,
      display: own.crew.name,
    });
    expect(one('Provenance').target).toHaveLength(entered.length);
  });

  test('an unidentified patient fits, and "none" is not an allergy', async () => {
    const { id } = await own.confirmed({
      estimatedAge: 70,
      allergies: '特になし',
      vitals: { systolic: 60 },
    });
    const { body } = await own.get(`Encounter/${id}/$everything`);
    expect(faultsOf(body)).toEqual([]);
    expect(Object.keys(resourcesIn(body, 'Patient')[0])).toEqual([
      'resourceType',
      'id',
      'meta',
      'identifier',
    ]);
    expect(resourcesIn(body, 'AllergyIntolerance')).toEqual([]);
    expect(
      resourcesIn(body, 'Observation').map(
        (each) =>
          each.valueString ??
          each.valueQuantity?.value ??
          each.component[1].dataAbsentReason.coding[0].code,
      ),
    ).toEqual(['unknown', 70, '特になし']);
  });

  test('every resource can be read at its own URL, and every local code looked up', async () => {
    for (const { fullUrl, resource } of everything.entry)
      expect(await own.fhir.request(fullUrl)).toEqual(resource);
    for (const system of new Set(JSON.stringify(everything).match(/urn:kyukyu-hub:code:[\w-]+/g))) {
      expect((await (await fetch(`${hub.url}/fhir/CodeSystem?url=${system}`)).json()).total).toBe(
        1,
      );
    }
  });

  test('an image is a DocumentReference with a Binary, served raw or as FHIR', async () => {
    const { url, size, contentType } = one('DocumentReference').content[0].attachment;
    const raw = await own.emr.fetch(url);
    const bytes = Buffer.from(await raw.arrayBuffer());
    expect([raw.headers.get('content-type'), bytes.length, contentType]).toEqual([
      'image/jpeg',
      size,
      'image/jpeg',
    ]);
    const binary = await own.fhir.request(url);
    expect([binary.data, faultsOf(binary)]).toEqual([bytes.toString('base64'), []]);
  });

  test('every kind of resource passes the R4 schema and Medplum, and a wrong one does not', async () => {
    const others = await Promise.all(
      ['metadata', 'CodeSystem', 'Patient/unknown', 'Patient?_id=unknown'].map((path) =>
        own.get(path),
      ),
    );
    expect([everything, ...others.map(({ body }) => body)].flatMap(faultsOf)).toEqual([]);
    expect(faultsOf({ ...one('Encounter'), status: 'on-the-way' })).not.toEqual([]);
    expect(faultsOf({ ...one('Observation'), code: undefined })).not.toEqual([]);
    expect(faultsOf({ ...one('Patient'), name: [] })).not.toEqual([]);
  });

  withRealFiles('against the JP Core 1.1.2 snapshots', () => {
    test('every profiled resource passes, and a wrong one does not', () => {
      const faults = jpCoreFaults();
      const profiled = resourcesIn(everything).filter(({ meta }) => meta.profile);
      expect(new Set(profiled.map(({ meta }) => meta.profile[0])).size).toBe(7);
      expect(profiled.flatMap(faults)).toEqual([]);
      expect(faults({ ...one('Patient'), identifier: undefined })).not.toEqual([]);
      expect(
        faults({ ...one('Observation'), category: one('Observation').category.slice(0, 2) }),
      ).not.toEqual([]);
    });
  });
});

describe('the protocol', () => {
  test('whatever the CapabilityStatement lists works under strict handling', async () => {
    const { rest } = await new FhirClient({ baseUrl: `${hub.url}/fhir` }).capabilityStatement();
    const queries = rest[0].resource.flatMap(
      ({ type, searchParam = [], searchInclude = [], searchRevInclude = [] }) =>
        searchParam.length === 0
          ? []
          : [
              ...searchParam.map(
                ({ name, type: kind }) => `${name}=${kind === 'date' ? '2027' : 'x'}&_sort=${name}`,
              ),
              ...searchInclude.map((name) => `_include=${name}`),
              ...searchRevInclude.map((name) => `_revinclude=${name}`),
            ].map((query) => `${type}?${query}`),
    );
    expect(queries.length).toBeGreaterThan(80);
    const answers = await Promise.all(
      queries.map((query) => own.get(query, { headers: { prefer: 'handling=strict' } })),
    );
    expect(queries.filter((_, index) => answers[index].status !== 200)).toEqual([]);
  });

  test('a read has a weak ETag, and is conditional', async () => {
    const { id } = await own.confirmed();
    const { headers } = await own.get(`Encounter/${id}`);
    expect(headers).toMatchObject({
      etag: 'W/"2"',
      'content-type': 'application/fhir+json; charset=utf-8',
    });
    const statuses = async () => [
      (await own.get(`Encounter/${id}`, { headers: { 'if-none-match': `"1", ${headers.etag}` } }))
        .status,
      (
        await own.get(`Encounter/${id}`, {
          headers: { 'if-modified-since': headers['last-modified'] },
        })
      ).status,
    ];
    expect(await statuses()).toEqual([304, 304]);
    hub.time += 2 * SECOND;
    await own.crew.change('patientUpdate', { id }, { triage: 'RED' });
    expect(await statuses()).toEqual([200, 200]);

    const since = (await own.get(`Encounter/${id}`)).headers['last-modified'];
    await own.hospital.change('patientConfirmationWithdraw', { id });
    const withdrawn = await own.get(`Encounter/${id}`, { headers: { 'if-modified-since': since } });
    expect(withdrawn.status).toBe(200);
    expect((await own.get('Patient/%00')).status).toBe(404);
    expect((await own.get('Organization/%00')).status).toBe(404);
  });

  test.each([
    ['Patient/unknown', {}, 404, 'not-found'],
    ['Medication', {}, 404, 'not-supported'],
    ['', {}, 404, 'not-supported'],
    ['Patient/%E0%A4%A', {}, 400, 'invalid'],
    ['Patient?_id=%00', {}, 422, 'invalid'],
    ['Encounter?date=2027-02-30', {}, 400, 'invalid'],
    ['Encounter?_count=-1', {}, 400, 'invalid'],
    ['Encounter?_sort=colour', {}, 400, 'invalid'],
    ['Encounter?_cursor=x', {}, 400, 'invalid'],
    ['Encounter?status:text=x', {}, 400, 'not-supported'],
    ['Encounter?colour=red', { headers: { prefer: 'handling=strict' } }, 400, 'not-supported'],
    ['Encounter?_format=xml', {}, 406, 'not-supported'],
    ['Encounter', { headers: { accept: 'application/fhir+xml' } }, 406, 'not-supported'],
    ['Encounter', { headers: { authorization: 'Bearer wrong' } }, 401, 'login'],
    ['Encounter/_search', { method: 'POST', body: '{}' }, 415, 'not-supported'],
    ['Patient', { method: 'POST', body: '{}' }, 405, 'not-supported'],
    ['Patient/x', { method: 'DELETE' }, 405, 'not-supported'],
  ])('%s %j is an OperationOutcome', async (path, options, status, code) => {
    expect(await own.get(path, options)).toMatchObject({
      status,
      headers: { 'content-type': 'application/fhir+json; charset=utf-8' },
      body: { resourceType: 'OperationOutcome', issue: [{ severity: 'error', code }] },
    });
  });

  test.each([
    ['Encounter/?_format=application/fhir+json', 'application/xml', 'application/fhir+json'],
    [
      'Encounter',
      'application/fhir+xml;q=1.0, application/fhir+json;q=0.9',
      'application/fhir+json',
    ],
    ['Encounter', 'application/json', 'application/json'],
    [
      'Encounter?_pretty=true&_elements=id&status=',
      'text/html, */*;q=0.8',
      'application/fhir+json',
    ],
  ])('%s with Accept: %s is answered as %s', async (path, accept, type) => {
    expect(await own.get(path, { headers: { accept } })).toMatchObject({
      status: 200,
      headers: { 'content-type': `${type}; charset=utf-8` },
    });
  });

  test('links are right behind a proxy, and the self link shows only what was applied', async () => {
    const headers = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'hub.example' };
    const { body } = await own.get(
      `DocumentReference?patient=${patient.id}&colour=red&_count=500`,
      { headers },
    );
    expect(body.link).toEqual([
      {
        relation: 'self',
        url: `https://hub.example/fhir/DocumentReference?patient=${patient.id}&_count=100`,
      },
    ]);
    expect(body.entry[0].fullUrl).toMatch(/^https:\/\/hub\.example\/fhir\/DocumentReference\//);
    expect(body.entry[0].resource.content[0].attachment.url).toMatch(
      /^https:\/\/hub\.example\/fhir\/Binary\//,
    );
  });

  test('searches find what they should', async () => {
    const { confirmed, crew, ids, fhir, get } = await setting();
    const first = await confirmed({ vitals: { pulse: 60, measuredAt: hub.at(-DAY) } });
    hub.time += MINUTE;
    const second = await confirmed({ vitals: { pulse: 70, spo2: 99 }, medication: '降圧薬' });
    await crew.change('patientTimesRecord', first, { handedOverAt: hub.at() });
    const values = async (query) =>
      resourcesIn((await get(`Observation?${query}`)).body).map(
        (each) => each.valueQuantity?.value ?? each.valueString,
      );

    expect(await ids('Encounter')).toEqual([second.id, first.id]);
    expect(await ids('Encounter?_sort=date')).toEqual([first.id, second.id]);
    expect(await ids('Encounter?_sort=-_lastUpdated&_count=1')).toEqual([first.id]);
    expect(await ids('Encounter?status=finished,cancelled')).toEqual([first.id]);
    expect(await ids('Encounter?status:not=finished')).toEqual([second.id]);
    expect(await ids(`Patient?identifier=urn:kyukyu-hub:patient-number|${first.number}`)).toEqual([
      first.id,
    ]);
    expect(await ids(`Patient?identifier=urn:other|${first.number}`)).toEqual([]);
    expect(await ids(`Patient?_id=${first.id},${second.id}&_id=${second.id}`)).toEqual([second.id]);
    expect(await ids(`Encounter?patient=${hub.url}/fhir/Patient/${first.id}`)).toEqual([first.id]);
    expect(await values('code=http://loinc.org|8867-4&_sort=-date')).toEqual([70, 60]);
    expect(await values('category=vital-signs&date=2027-01-04')).toEqual([60]);
    expect(await values('code=8867-4&date=ge2027-01-05T00:00:00+09:00&date=lt2027-02')).toEqual([
      70,
    ]);
    expect(await values(`encounter=Encounter/${second.id}&category=survey`)).toEqual(['降圧薬']);
    expect(await values(`patient.identifier=${first.number}`)).toEqual([60]);
    expect(await ids(`Patient/${first.id}/Observation`)).toHaveLength(1);
    expect((await get('Observation?_summary=count')).body).toMatchObject({ total: 4 });
    expect(await ids(`Patient/${second.id}/$everything?_type=Patient,Encounter`)).toEqual([
      second.id,
      second.id,
    ]);

    const posted = await fhir.search({
      resourceType: 'Observation',
      searchParams: { code: '2708-6', _include: 'Observation:patient' },
      options: { postSearch: true },
    });
    expect(
      posted.entry.map(({ resource, search }) => [resource.resourceType, search.mode]),
    ).toEqual([
      ['Observation', 'match'],
      ['Patient', 'include'],
    ]);
  });

  test.each([
    'Observation?_count=3',
    'Observation?_count=4&_sort=-code,date',
    'Observation?_count=5&_sort=-_lastUpdated',
    'Patient/ID/$everything?_count=7',
  ])('the pages of %s hold every match once', async (path) => {
    const query = path.replace('ID', patient.id);
    const paged = [];
    for (
      let bundle = await own.fhir.request(query);
      bundle;
      bundle = await own.fhir.nextPage({ bundle })
    )
      paged.push(...resourcesIn(bundle));
    expect(paged.length).toBeGreaterThan(14);
    expect(paged).toEqual(
      resourcesIn((await own.get(query.replace(/_count=\d/, '_count=100'))).body),
    );
  });

  test('a page of 100 encounters with includes takes as many graph calls as a page of 3', async () => {
    const { confirmed, fhir } = await setting();
    for (let n = 0; n < 26; n++)
      await Promise.all(
        [1, 2, 3, 4].map(() => confirmed({ identity: IDENTITY, vitals: { pulse: 70 } })),
      );
    await hub.settled();
    const { graph } = hub.services;
    const { execute } = graph;
    async function callsFor(_count) {
      let calls = 0;
      graph.execute = (...request) => (calls++, execute(...request));
      const searchParams = {
        _count,
        _include: ['Encounter:patient', 'Encounter:service-provider'],
        _revinclude: 'Observation:encounter',
      };
      const bundle = await fhir
        .search({ resourceType: 'Encounter', searchParams })
        .finally(() => (graph.execute = execute));
      expect(bundle.entry).toHaveLength(3 * _count + 1);
      return calls;
    }
    expect([await callsFor(3), await callsFor(100)]).toEqual([1, 1]);
  });
});

describe('an EMR that polls', () => {
  function poller({ fhir }, timeOf = (bundle) => resourcesIn(bundle).at(-1)?.meta.lastUpdated) {
    let since = '2000-01-01T00:00:00Z';
    return async () => {
      const bundle = await fhir.search({
        resourceType: 'Encounter',
        searchParams: { _lastUpdated: `gt${since}` },
      });
      since = timeOf(bundle) ?? since;
      return resourcesIn(bundle).map(
        ({ id, status, meta }) => `${id} ${status} v${meta.versionId}`,
      );
    };
  }

  test('gets a patient registered long before, each later change, and at last the cancellation', async () => {
    const place = await setting();
    const { crew, hospital, get, ids } = place;
    const poll = poller(place);
    const early = await crew.register({
      identity: IDENTITY,
      complaint: '胸痛',
      vitals: { pulse: 70 },
    });
    hub.time += DAY;
    const other = await place.confirmed();
    expect(await poll()).toEqual([`${other.id} in-progress v2`]);
    await hospital.confirm(early);
    expect([await poll(), await poll()]).toEqual([[`${early.id} in-progress v2`], []]);
    await crew.change('vitalsRecord', early, { vitals: { pulse: 80 } });
    expect(await poll()).toEqual([`${early.id} in-progress v3`]);

    const [observation] = await ids(`Observation?patient=${early.id}`);
    await hospital.change('patientConfirmationWithdraw', early);
    await crew.change('patientRedirect', other);
    expect(await poll()).toEqual([`${early.id} cancelled v4`, `${other.id} cancelled v3`]);
    const { body: left } = await get(`Encounter/${early.id}/$everything`);
    expect(resourcesIn(left).map(Object.keys)).toEqual([
      ['resourceType', 'id', 'meta', 'identifier', 'status', 'class'],
    ]);
    expect(faultsOf(left)).toEqual([]);
    expect([
      (await get(`Patient/${early.id}`)).status,
      (await get(`Observation/${observation}`)).status,
    ]).toEqual([410, 410]);
    expect([await ids('Patient'), await ids('Condition')]).toEqual([[], []]);
  });

  test('does not miss a transaction that commits late, even going by its own clock', async () => {
    const place = await setting();
    const poll = poller(place, () => hub.at());
    const late = await place.crew.register();
    const blocker = await connect(hub.databaseUrl);
    await blocker.query('BEGIN; LOCK patients.revisions');
    const confirming = place.hospital.confirm(late);
    const waiting = (count) =>
      until(
        async () =>
          (
            await hub.sql(
              "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'",
            )
          ).length >= count,
      );
    await waiting(1);
    hub.time += MINUTE;
    const polling = poll();
    await waiting(2);
    await blocker.end();
    await confirming;
    expect([...(await polling), ...(await poll())]).toEqual([`${late.id} in-progress v2`]);
  });

  test('does not miss the rest of a second that it has cut its time to', async () => {
    const place = await setting();
    const since = hub.at().replace(/\.\d+/, '');
    hub.time += 500;
    const { id } = await place.confirmed();
    expect(await place.ids(`Encounter?_lastUpdated=gt${since}`)).toEqual([id]);
    hub.time += 500;
  });

  test('can be the example', async () => {
    const { emr, confirmed } = await setting();
    const env = { HUB: hub.url, CLIENT_ID: emr.accountId, CLIENT_SECRET: emr.secret };
    const run = async (SINCE = '') =>
      (
        await promisify(execFile)(process.execPath, ['examples/poll-fhir.js', '--once'], {
          env: { ...env, SINCE },
        })
      ).stdout.split('\n');
    const first = await confirmed({ identity: IDENTITY, vitals: { pulse: 70, spo2: 98 } });
    const [line, since] = await run();
    expect(line).toBe(`${first.number} in-progress 架空 太郎 2 observations`);
    const second = await confirmed();
    expect((await run(since.slice('SINCE='.length)))[0]).toBe(
      `${second.number} in-progress - 0 observations`,
    );
  });
});

describe('access', () => {
  test('another hospital’s EMR finds nothing, and no other role gets in', async () => {
    const other = await hub.client('EMR', own.hospitals[1].id);
    const binary = resourcesIn(everything, 'DocumentReference')[0].content[0].attachment.url;
    const urls = [
      ...everything.entry
        .map(({ fullUrl }) => fullUrl)
        .filter((url) => !url.includes('Organization')),
      binary,
    ];
    for (const url of urls) expect((await other.fetch(url)).status).toBe(404);
    expect(
      (await (await other.fetch(`/fhir/Observation?patient=${patient.id}`)).json()).total,
    ).toBe(0);
    for (const caller of [own.crew, own.hospital, own.dispatcher, hub.admin])
      expect((await caller.fetch('/fhir/Patient')).status).toBe(403);
    expect((await new Client(hub).fetch('/fhir/Patient')).status).toBe(401);
  });

  test('each read is audited, and identity is read only for a Patient', async () => {
    const { confirmed, get, emr } = await setting();
    const { id } = await confirmed({ identity: IDENTITY });
    for (const path of [`Encounter/${id}`, 'Encounter', `Patient/${id}`]) await get(path);
    const { auditEntries } = await hub.admin.query(
      `{ auditEntries(subjectId: "${id}", actorId: "${emr.accountId}") { nodes { action } } }`,
    );
    expect(auditEntries.nodes.map(({ action }) => action).reverse()).toEqual([
      'fhirRead',
      'fhirSearch',
      'identityRead',
      'fhirRead',
    ]);
  });
});
