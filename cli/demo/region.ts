// The demo's region. Areas and towns are real; every organisation, hospital and person is invented.

export const AREAS = [
  { code: '2208', name: '西部' },
  { code: '3103', name: '西部' },
];

function hospital(
  name: string,
  nameKana: string,
  town: string,
  areaCode: string,
  latitude: number,
  longitude: number,
): object {
  return {
    name: `${name}（架空）`,
    nameKana,
    address: `${town}（架空の所在地）`,
    areaCode,
    position: { latitude, longitude },
  };
}

export const HOSPITALS = {
  A: hospital(
    'はままつ青空総合病院',
    'ハママツアオゾラソウゴウビョウイン',
    '静岡県浜松市中央区',
    '2208',
    34.712,
    137.727,
  ),
  B: hospital(
    '遠州つばき医療センター',
    'エンシュウツバキイリョウセンター',
    '静岡県浜松市中央区',
    '2208',
    34.735,
    137.701,
  ),
  C: hospital(
    '浜名みずうみ病院',
    'ハマナミズウミビョウイン',
    '静岡県浜松市中央区',
    '2208',
    34.722,
    137.632,
  ),
  D: hospital(
    '中田島しおかぜ病院',
    'ナカタジマシオカゼビョウイン',
    '静岡県浜松市中央区',
    '2208',
    34.676,
    137.748,
  ),
  E: hospital(
    '三方原ひだまり記念病院',
    'ミカタハラヒダマリキネンビョウイン',
    '静岡県浜松市中央区',
    '2208',
    34.781,
    137.719,
  ),
  F: hospital(
    '浜北こもれび病院',
    'ハマキタコモレビビョウイン',
    '静岡県浜松市浜名区',
    '2208',
    34.803,
    137.788,
  ),
  G: hospital(
    '天竜せせらぎ病院',
    'テンリュウセセラギビョウイン',
    '静岡県浜松市天竜区',
    '2208',
    34.873,
    137.815,
  ),
  H: hospital(
    '湖西ゆうなぎ病院',
    'コサイユウナギビョウイン',
    '静岡県湖西市',
    '2208',
    34.719,
    137.533,
  ),
  far: hospital(
    '米子やまびこ総合病院',
    'ヨナゴヤマビコソウゴウビョウイン',
    '鳥取県米子市',
    '3103',
    35.431,
    133.334,
  ),
  port: hospital(
    '境港かもめ病院',
    'サカイミナトカモメビョウイン',
    '鳥取県境港市',
    '3103',
    35.537,
    133.232,
  ),
};

export const ORGANISATIONS = {
  hamamatsu: { kind: 'FIRE_DEPARTMENT', name: '浜松あおば消防局（架空）', prefectureCode: '22' },
  kosai: { kind: 'FIRE_DEPARTMENT', name: '湖西なぎさ消防本部（架空）', prefectureCode: '22' },
  yonago: { kind: 'FIRE_DEPARTMENT', name: '米子やまなみ消防局（架空）', prefectureCode: '31' },
  heli: {
    kind: 'HELI_OPERATOR',
    name: '山陰ドクターヘリ運航センター（架空）',
    prefectureCode: '31',
  },
  shizuoka: { kind: 'PREFECTURE', name: '静岡県 救急・災害医療室（架空）', prefectureCode: '22' },
  council: {
    kind: 'MEDICAL_CONTROL_COUNCIL',
    name: '遠州メディカルコントロール協議会（架空）',
    prefectureCode: '22',
  },
};

export const DEPARTMENTS = [
  { key: 'hamamatsu', prefix: 'あおば', crews: 25, areaCode: '2208' },
  { key: 'kosai', prefix: 'なぎさ', crews: 4, areaCode: '2208' },
  { key: 'yonago', prefix: 'やまなみ', crews: 3, areaCode: '3103' },
] as const;

/** Crew devices by their token's name, with their crew's number in its department. */
export const DEVICES = {
  crew: { department: 'hamamatsu', number: 1, vehicle: '浜松800架0001' },
  otherCrew: { department: 'kosai', number: 1, vehicle: '浜松800架0026' },
  farCrew: { department: 'yonago', number: 1, vehicle: '鳥取800架0001' },
  secondCrew: { department: 'hamamatsu', number: 2, vehicle: '浜松800架0002' },
  thirdCrew: { department: 'hamamatsu', number: 3, vehicle: '浜松800架0003' },
  fourthCrew: { department: 'hamamatsu', number: 4, vehicle: '浜松800架0004' },
  fifthCrew: { department: 'hamamatsu', number: 5, vehicle: '浜松800架0005' },
} as const;

const ALL_PATIENT_SCOPES = ['patients:read', 'patients:write', 'identity:read'];
const EMR_SCOPES = [...ALL_PATIENT_SCOPES, 'hospitals:write'];

export interface DemoAccount {
  name: string;
  role: string;
  /** A key of ORGANISATIONS or HOSPITALS. */
  of?: string;
  /** Only a client has scopes. */
  scopes?: string[];
}

/** Accounts by their token's name. Each hospital has one, and so is a member. */
export const ACCOUNTS: Record<string, DemoAccount> = {
  fireDepartment: {
    name: '消防OA（架空）',
    role: 'FIRE_DEPARTMENT',
    of: 'hamamatsu',
    scopes: ALL_PATIENT_SCOPES,
  },
  fireStaff: { name: '救急課の担当者（架空）', role: 'FIRE_DEPARTMENT', of: 'hamamatsu' },
  farFireStaff: { name: '警防課の担当者（架空）', role: 'FIRE_DEPARTMENT', of: 'yonago' },
  trainee: { name: '新任の指令員（架空）', role: 'DISPATCHER', of: 'hamamatsu' },
  dispatcher: { name: '指令員（架空）', role: 'DISPATCHER', of: 'hamamatsu' },
  ...Object.fromEntries(
    Object.keys(HOSPITALS).map((key) => [
      key.length === 1 ? `hospital${key}` : `${key}Hospital`,
      { name: '救急外来の看護師（架空）', role: 'HOSPITAL', of: key },
    ]),
  ),
  emrA: { name: '電子カルテ A（架空）', role: 'EMR', of: 'A', scopes: EMR_SCOPES },
  emrB: { name: '電子カルテ B（架空）', role: 'EMR', of: 'B', scopes: EMR_SCOPES },
  heliDesk: { name: '運航管理者（架空）', role: 'HELI_DESK', of: 'heli' },
  pilot: { name: '機長（架空）', role: 'FLIGHT_CREW', of: 'heli' },
  flightDoctor: { name: '搭乗医師（架空）', role: 'FLIGHT_MEDIC', of: 'heli' },
  farDispatcher: { name: '指令員（架空）', role: 'DISPATCHER', of: 'yonago' },
  prefecture: { name: '県の担当者（架空）', role: 'PREFECTURE', of: 'shizuoka' },
  reviewer: { name: '検証医（架空）', role: 'REVIEWER', of: 'council' },
  admin: { name: 'システム管理者（架空）', role: 'ADMIN' },
};

export const PATIENTS: [keyof typeof DEVICES, object][] = [
  [
    'otherCrew',
    {
      identity: { name: '架空 花子', nameKana: 'カクウ ハナコ', birthDate: '1941-08-15' },
      sex: 'FEMALE',
      complaint: '転倒して右の股関節が痛む',
      medicalHistory: '骨粗しょう症、高血圧',
      triage: 'YELLOW',
      dailyLiving: 'PARTLY_ASSISTED',
      residence: 'FACILITY',
      position: { latitude: 34.715, longitude: 137.541 },
      vitals: { jcs: 0, respiratoryRate: 20, pulse: 88, systolic: 152, diastolic: 86, spo2: 96 },
    },
  ],
  [
    'otherCrew',
    {
      estimatedAge: 30,
      sex: 'MALE',
      complaint: '左の手首の変形と額の擦り傷',
      circumstances: '自転車で走行中、縁石に乗り上げた',
      triage: 'GREEN',
      position: { latitude: 34.694, longitude: 137.566 },
      vitals: { gcs: { eye: 4, verbal: 5, motor: 6 }, pulse: 92, systolic: 128, diastolic: 74 },
    },
  ],
  [
    'crew',
    {
      identity: { name: '見本 一郎', nameKana: 'ミホン イチロウ', birthDate: '1957-11-02' },
      sex: 'MALE',
      complaint: '右半身に力が入らず、ろれつが回らない',
      medicalHistory: '心房細動',
      medication: '抗凝固薬',
      companion: '妻',
      triage: 'RED',
      position: { latitude: 34.706, longitude: 137.738 },
      vitals: { jcs: 3, respiratoryRate: 18, pulse: 104, systolic: 186, diastolic: 102, spo2: 95 },
    },
  ],
];
