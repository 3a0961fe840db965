import sharp from 'sharp';
import { dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';
import { box, clip, photo } from '../support/media.ts';

const hub = useHub();
let crew, hospital, other, patient;
beforeEach(async () => {
  ({
    crew,
    hospitals: [hospital, other],
  } = await hub.region({ hospitals: 2 }));
  patient = await crew.register();
});

const bytes = async (response) => Buffer.from(await response.arrayBuffer());
const canvas = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'blue' } });
const listed = async (reader) =>
  (await reader.patient(patient, 'attachments { id }')).attachments.map(({ id }) => id);

test('a photo is turned upright and loses its EXIF', async () => {
  const original = await photo();
  expect(original.includes('InventedPhone')).toBe(true);
  expect(await crew.upload(patient, original)).toMatchObject({
    status: 201,
    kind: 'IMAGE',
    width: 20,
    height: 40,
  });

  const {
    attachments: [attachment],
  } = await hospital.patient(patient, 'attachments { url thumbnailUrl }');
  for (const url of Object.values(attachment)) {
    const response = await hospital.fetch(url);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'image/jpeg',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    });
    const served = await sharp(await bytes(response)).metadata();
    expect([served.width, served.height, served.exif, served.orientation]).toEqual([
      20,
      40,
      undefined,
      undefined,
    ]);
  }
});

test('a thumbnail is small, and the type comes from the bytes, not the header', async () => {
  const png = await canvas(1280, 640).png().toBuffer();
  const { contentType, thumbnailUrl } = await crew.upload(patient, png, '', {
    'content-type': 'not a type',
  });
  expect(contentType).toBe('image/png');
  expect(await sharp(await bytes(await crew.fetch(thumbnailUrl))).metadata()).toMatchObject({
    width: 320,
    height: 160,
  });
});

test.each([
  [
    'a script in SVG',
    async () => '<svg xmlns="http://www.w3.org/2000/svg"><script/></svg>',
    415,
    'UNSUPPORTED_FILE',
  ],
  ['an empty body', async () => '', 415, 'UNSUPPORTED_FILE'],
  ['sound alone', async () => clip('soun'), 415, 'UNSUPPORTED_FILE'],
  [
    'half a photo',
    async () => (await canvas(800, 800).jpeg().toBuffer()).subarray(0, 1500),
    422,
    'DAMAGED_FILE',
  ],
  ['half a clip', async () => clip().subarray(0, 100), 422, 'DAMAGED_FILE'],
  ['a clip with no index', async () => box('ftyp', 'isom0000isom'), 422, 'DAMAGED_FILE'],
  [
    'a small file of a vast picture',
    () => canvas(12_000, 11_000).jpeg({ optimiseCoding: false }).toBuffer(),
    413,
    'IMAGE_TOO_LARGE',
  ],
  ['more than 50 MiB', async () => Buffer.alloc(51 * 1024 * 1024), 413, 'BODY_TOO_LARGE'],
])('%s is refused, and nothing is stored', async (_, make, status, code) => {
  expect(
    await crew.upload(patient, await make(), '', { 'content-type': 'image/jpeg' }),
  ).toMatchObject({ status, code });
  expect(await crew.patient(patient, 'version attachments { id }')).toEqual({
    version: 1,
    attachments: [],
  });
});

test('a clip keeps its pictures where they were, and loses its place and time', async () => {
  const original = clip();
  const { url, ...uploaded } = await crew.upload(patient, original);
  expect(uploaded).toMatchObject({ kind: 'VIDEO', contentType: 'video/mp4', thumbnailUrl: null });
  const served = await bytes(await hospital.fetch(url));
  expect([served.length, served.indexOf('PICTURES')]).toEqual([original.length, 28]);
  expect(served.toString('latin1')).not.toMatch(/34\.7|WHEN/);
  expect(await dump(hub.databaseUrl)).not.toContain('PICTURES');

  const part = await hospital.fetch(url, { headers: { range: 'bytes=28-31' } });
  expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
    206,
    `bytes 28-31/${served.length}`,
    'PICT',
  ]);
  expect((await hospital.fetch(url, { headers: { range: 'bytes=9999-' } })).status).toBe(416);
});

test('a photo is served only while the caller sees the patient', async () => {
  const { url, thumbnailUrl } = await crew.upload(patient, await photo());
  await hospital.confirm(patient);
  expect([
    (await other.fetch(url)).status,
    (await other.fetch(thumbnailUrl)).status,
    (await fetch(url)).status,
  ]).toEqual([404, 404, 401]);
  const { crew: stranger } = await hub.region();
  expect((await stranger.upload(patient, await photo())).status).toBe(404);
  expect((await hospital.upload(patient, await photo())).status).toBe(403);
});

test('a photo of a document is treated as identity', async () => {
  const wound = await crew.upload(patient, await photo());
  const booklet = await crew.upload(patient, await photo(), '?document=true');
  expect(await listed(hospital)).toEqual([wound.id]);
  expect((await hospital.fetch(booklet.thumbnailUrl)).status).toBe(404);

  await crew.change('attachmentUpdate', patient, { attachmentId: wound.id, isDocument: true });
  expect(await listed(hospital)).toEqual([]);
  const blind = await hub.client(
    'FIRE_DEPARTMENT',
    (await crew.patient(patient, 'fireDepartment { id }')).fireDepartment.id,
    ['patients:write'],
  );
  expect(
    await blind.refusals('attachmentUpdate', {
      patientId: patient.id,
      attachmentId: wound.id,
      isDocument: false,
    }),
  ).toHaveLength(1);

  await hospital.confirm(patient);
  expect(await listed(hospital)).toEqual([wound.id, booklet.id]);
  expect((await hospital.fetch(booklet.url)).status).toBe(200);
});

test.each(['?document=yes', '?documents=true'])(
  '%s is refused rather than shown to every hospital',
  async (query) => {
    expect((await crew.upload(patient, await photo(), query)).status).toBe(400);
  },
);

test('an upload repeated with its key is stored once, and a deleted one is gone', async () => {
  const file = await photo();
  const headers = { 'idempotency-key': 'photo-1' };
  const [first, again] = [
    await crew.upload(patient, file, '', headers),
    await crew.upload(patient, file, '', headers),
  ];
  expect([again.id, await listed(crew)]).toEqual([first.id, [first.id]]);
  expect(await crew.upload(patient, clip(), '', headers)).toMatchObject({
    status: 422,
    code: 'IDEMPOTENCY_KEY_REUSED',
  });
  await crew.change('attachmentDelete', patient, { attachmentId: first.id });
  expect([(await crew.fetch(first.url)).status, await listed(crew)]).toEqual([404, []]);
});
