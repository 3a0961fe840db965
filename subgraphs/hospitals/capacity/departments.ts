import type { Text } from '../../../platform/problems.ts';
import type { ClinicalDepartment } from '../schema.generated.ts';

/** The first is its name; rotas also use the others. */
const NAMES: Record<ClinicalDepartment, [string, ...string[]]> = {
  EMERGENCY: ['救急科', '救急'],
  INTERNAL_MEDICINE: ['内科', '内科系'],
  CARDIOLOGY: ['循環器内科', '循環器科', '循環器'],
  GASTROENTEROLOGY: ['消化器内科', '消化器科'],
  RESPIRATORY_MEDICINE: ['呼吸器内科', '呼吸器科'],
  NEPHROLOGY: ['腎臓内科'],
  NEUROLOGY: ['脳神経内科', '神経内科'],
  SURGERY: ['外科', '外科系'],
  NEUROSURGERY: ['脳神経外科', '脳外科'],
  CARDIOVASCULAR_SURGERY: ['心臓血管外科'],
  ORTHOPAEDICS: ['整形外科'],
  PLASTIC_SURGERY: ['形成外科'],
  PAEDIATRICS: ['小児科', '小児'],
  OBSTETRICS: ['産婦人科', '産科'],
  PSYCHIATRY: ['精神科'],
  UROLOGY: ['泌尿器科'],
  OPHTHALMOLOGY: ['眼科'],
  OTOLARYNGOLOGY: ['耳鼻咽喉科', '耳鼻科'],
};

const DEPARTMENTS = Object.keys(NAMES) as ClinicalDepartment[];

export function departmentName(department: ClinicalDepartment): Text {
  return { ja: NAMES[department][0], en: department.toLowerCase().replaceAll('_', ' ') };
}

/** By a Japanese name, or the enum's value in either case. */
export function departmentNamed(name: string): ClinicalDepartment | undefined {
  return DEPARTMENTS.find((each) => each === name.toUpperCase() || NAMES[each].includes(name));
}
