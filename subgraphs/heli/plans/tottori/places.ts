import type { PlanDepartment, PlanHospital } from '../definition.ts';

/** Each municipality is its code, its name and its flight zone in minutes. */
function department(id: string, name: string, phone: string, area: string): PlanDepartment {
  const municipalities = [...area.matchAll(/(\d{5})(\D+)(\d+)/g)].map(
    ([, code = '', town = '', zone]) => ({ code, name: town, flightMinutes: Number(zone) }),
  );
  return { id, name, phone, municipalities };
}

/** Annex 3, with the zones of annex 5. */
// prettier-ignore
export const DEPARTMENTS = [
  department('tottori-east', '鳥取県東部広域行政管理組合消防局', '0857-23-0119', '31201鳥取市25 31302岩美町30 31325若桜町30 31328智頭町25 31329八頭町30'),
  department('tottori-central', '鳥取中部ふるさと広域連合消防局', '0858-29-5119', '31203倉吉市15 31364三朝町20 31370湯梨浜町20 31371琴浦町10 31372北栄町15'),
  department('tottori-west', '鳥取県西部広域行政管理組合消防局', '0859-35-1951', `31202米子市10 31204境港市10 31384日吉津村10 31386大山町10 31389南部町10
    31390伯耆町10 31401日南町10 31402日野町10 31403江府町10`),
  department('mikata', '美方広域消防本部', '0796-92-0119', '28585香美町30 28586新温泉町30'),
  department('matsue', '松江市消防本部', '0852-31-9119', '32201松江市10'),
  department('yasugi', '安来市消防本部', '0854-22-0119', '32206安来市10'),
  department('unnan', '雲南消防本部', '0854-40-0119', '32209雲南市15 32343奥出雲町15 32386飯南町20'),
  department('izumo', '出雲市消防本部', '0853-21-2119', '32203出雲市20'),
  department('oda', '大田市消防本部', '0854-82-0650', '32205大田市25'),
  department('oki', '隠岐広域連合消防本部', '08512-3-0119', '32525海士町25 32526西ノ島町25 32527知夫村20 32528隠岐の島町30'),
  department('tsuyama', '津山圏域消防組合消防本部', '0868-31-1119', '33203津山市25 33606鏡野町20 33622勝央町25 33623奈義町25 33663久米南町25 33666美咲町25'),
  department('takahashi', '高梁市消防本部', '0866-21-0119', '33209高梁市20'),
  department('niimi', '新見市消防本部', '0867-72-2810', '33210新見市15'),
  department('maniwa', '真庭市消防本部', '0867-42-1190', '33214真庭市15 33586新庄村15'),
  department('bihoku', '備北地区消防組合消防本部', '0824-63-1191', '34209三次市25 34210庄原市20'),
  department('fukuyama', '福山地区消防組合消防局', '084-928-1190', '34207福山市30 34208府中市25 34545神石高原町25'),
];

type Pad = Pick<PlanHospital, 'pad' | 'padName' | 'needsAmbulance'>;
const ROOF: Pad = { pad: 'ROOFTOP', padName: '院内屋上ヘリポート', needsAmbulance: false };
const GROUND: Pad = { pad: 'GROUND', padName: '院内地上ヘリポート', needsAmbulance: false };
const FAR_GROUND: Pad = { ...GROUND, needsAmbulance: true };
const offSite = (padName: string): Pad => ({ pad: 'OFF_SITE', padName, needsAmbulance: true });

/** An ID of the national list (医療情報ネット) begins with the prefecture. */
function hospital(
  id: string,
  name: string,
  nationalListId: string,
  phone: string,
  pad: Pad,
  department?: string,
): PlanHospital {
  const prefectureCode = nationalListId.slice(0, 2);
  return {
    id,
    name,
    prefectureCode,
    nationalListId,
    phone,
    department,
    ...pad,
    needsWatering: false,
  };
}

/** Annex 7. Toyooka's fire department is not among those that may request. */
// prettier-ignore
export const HOSPITALS = [
  hospital('tottori-central-hospital', '鳥取県立中央病院', '3113113000001', '0857-26-2271', ROOF, 'tottori-east'),
  hospital('chizu', '国民健康保険智頭病院', '3113112000009', '0858-75-3211', GROUND, 'tottori-east'),
  hospital('kosei', '鳥取県立厚生病院', '3113112000004', '0858-22-8181', ROOF, 'tottori-central'),
  hospital('tottori-university', '鳥取大学医学部附属病院', '3113113000002', '0859-33-1111', ROOF, 'tottori-west'),
  hospital('hino', '日野病院組合日野病院', '3113112000017', '0859-72-0351', offSite('日野川野田河川敷'), 'tottori-west'),
  hospital('toyooka', '公立豊岡病院組合立豊岡病院', '2811280003230', '0796-22-6111', GROUND),
  hospital('matsue-red-cross', '松江赤十字病院', '3211325100440', '0852-24-2111', ROOF, 'matsue'),
  hospital('unnan-city', '雲南市立病院', '3211325300370', '0854-43-2390', offSite('大東公園多目的広場'), 'unnan'),
  hospital('shimane-central', '島根県立中央病院', '3211325401310', '0853-22-5111', ROOF, 'izumo'),
  hospital('shimane-university', '島根大学医学部附属病院', '3211325400690', '0853-23-2111', FAR_GROUND, 'izumo'),
  hospital('oda-city', '大田市立病院', '3211325500170', '0854-82-0330', GROUND, 'oda'),
  hospital('oki-hospital', '隠岐広域連合立隠岐病院', '3211325900190', '08512-2-1356', ROOF, 'oki'),
  hospital('tsuyama-central', '津山中央病院', '3311330000590', '0868-21-8111', FAR_GROUND, 'tsuyama'),
  hospital('takahashi-central', '高梁中央病院', '3311330000380', '0866-22-3636', ROOF, 'takahashi'),
  hospital('miyoshi-central', '市立三次中央病院', '3411340048620', '0824-65-0101', ROOF, 'bihoku'),
];
