import type { Actor } from '../../../platform/access/actor.ts';
import { groupBy } from '../../../platform/group-by.ts';
import { refusal } from '../../../platform/problems.ts';
import type { MedicalArea } from '../areas/tables.ts';
import { objectionTo } from '../capacity/keepers.ts';
import { messages } from '../messages.ts';
import { normalised } from '../register/details.ts';
import type { Hospital } from '../register/tables.ts';

interface Naming {
  institutionCode?: string | null;
  name?: string | null;
  area?: string | null;
}

const areaName = (name: string): string => normalised(name).replace(/(二次)?(保健)?医療圏$/, '');

/** Finds a rota's hospitals by whole keys. Part of a name never matches. */
export class RotaHospitals {
  private readonly byCode: Map<string, Hospital[]>;
  private readonly byName: Map<string, Hospital[]>;
  private readonly areasByName: Map<string, MedicalArea[]>;
  private readonly areasByCode: Map<string, MedicalArea[]>;

  constructor(
    hospitals: readonly Hospital[],
    areas: readonly MedicalArea[],
    private readonly actor: Actor,
  ) {
    this.byCode = groupBy(hospitals, ({ institutionCode }) => institutionCode ?? '');
    this.byName = groupBy(hospitals, ({ areaCode, name }) => `${areaCode} ${normalised(name)}`);
    this.areasByName = groupBy(areas, ({ name }) => areaName(name));
    this.areasByCode = groupBy(areas, ({ code }) => code);
  }

  /** Refuses unless exactly one hospital fits, and the actor may set its rota. */
  find(record: Naming): Hospital {
    const hospital = this.coded(record) ?? this.named(record);
    const objection = objectionTo(this.actor, hospital);
    if (objection) throw refusal(objection, record.name ? 'name' : 'institutionCode');
    return hospital;
  }

  private coded({ institutionCode, name, area }: Naming): Hospital | undefined {
    const [hospital] = institutionCode ? (this.byCode.get(institutionCode) ?? []) : [];
    const namesakes = hospital && name && area ? this.within(this.areas(area), name) : [];
    if (hospital && namesakes.length > 0 && !namesakes.includes(hospital))
      throw refusal(messages.CODE_OF_ANOTHER(hospital.name), 'institutionCode');
    return hospital;
  }

  private named({ institutionCode: code, name, area }: Naming): Hospital {
    if (code && !(name && area)) throw refusal(messages.HOSPITAL_UNKNOWN(code), 'institutionCode');
    if (!name) throw refusal(messages.HOSPITAL_MISSING(), 'name');
    if (!area) throw refusal(messages.AREA_MISSING(), 'area');
    const areas = this.areas(area);
    if (areas.length === 0) throw refusal(messages.AREA_UNKNOWN(area), 'area');
    const [found, ...others] = this.within(areas, name);
    if (!found) throw refusal(messages.HOSPITAL_UNKNOWN(name), 'name');
    if (others.length > 0) throw refusal(messages.HOSPITAL_AMBIGUOUS(others.length + 1), 'name');
    if (code && found.institutionCode)
      throw refusal(messages.HOSPITAL_UNKNOWN(code), 'institutionCode');
    return found;
  }

  /** Many prefectures have a 西部, and a prefecture means its own. */
  private areas(written: string): MedicalArea[] {
    const text = areaName(written);
    // A spreadsheet drops a code's leading zero, and may write it as 2,208 or 2.208E+03.
    const code = String(Number(text.replace(',', ''))).padStart(4, '0');
    const all = this.areasByCode.get(code) ?? this.areasByName.get(text) ?? [];
    const own = all.filter((area) => area.code.slice(0, 2) === this.actor.prefectureCode);
    return own.length > 0 ? own : all;
  }

  private within(areas: readonly MedicalArea[], name: string): Hospital[] {
    return areas.flatMap(({ code }) => this.byName.get(`${code} ${normalised(name)}`) ?? []);
  }
}
