import { refusal, type Problem } from '../../../../platform/problems.ts';
import { normalised, withoutLeadingZeros } from '../../register/details.ts';
import type { Hospital } from '../../register/tables.ts';
import { messages } from '../messages.ts';

interface Naming {
  emisCode?: string | null;
  name?: string | null;
  prefectureCode?: string | null;
  hospitalId?: string | null;
}

/** One prefecture's hospitals, by code and by whole name. Part of a name never matches. */
export class PrefectureHospitals {
  private readonly byCode = new Map<string | undefined, Hospital>();
  private readonly byName = new Map<string, Hospital[]>();

  constructor(
    private readonly prefectureCode: string,
    hospitals: readonly Hospital[],
  ) {
    for (const hospital of hospitals) {
      if (hospital.emisCode) this.byCode.set(withoutLeadingZeros(hospital.emisCode), hospital);
      const name = normalised(hospital.name);
      this.byName.set(name, [...(this.byName.get(name) ?? []), hospital]);
    }
  }

  /** Refuses, at the field to correct, unless exactly one hospital fits. */
  match(naming: Naming): { hospital: Hospital; warning?: Problem } {
    const { emisCode, name, prefectureCode } = naming;
    if (prefectureCode && prefectureCode !== this.prefectureCode)
      throw refusal(messages.OTHER_PREFECTURE(), 'prefectureCode');
    const namesakes = this.byName.get(normalised(name ?? '')) ?? [];
    const hospital = this.byCode.get(withoutLeadingZeros(emisCode));
    if (!hospital) return { hospital: oneOf(namesakes, naming) };
    if (namesakes.length === 0 || namesakes.includes(hospital)) return { hospital };
    return { hospital, warning: { ...messages.NAME_DIFFERS(hospital.name), field: ['name'] } };
  }
}

function oneOf(namesakes: Hospital[], { emisCode, name, hospitalId }: Naming): Hospital {
  const possible = namesakes.filter((each) => !emisCode || !each.emisCode);
  const inUse = possible.filter(({ archivedAt }) => !archivedAt);
  const chosen = possible.filter(({ id }) => id === hospitalId);
  const [hospital, ...others] = [chosen, inUse, possible].find((some) => some.length > 0) ?? [];
  if (others.length > 0) throw refusal(messages.HOSPITAL_AMBIGUOUS(others.length + 1), 'name');
  if (hospital) return hospital;
  const registered = namesakes[0]?.emisCode;
  if (registered) throw refusal(messages.CODE_DIFFERS(registered), 'emisCode');
  throw refusal(messages.HOSPITAL_UNMATCHED(), name ? 'name' : 'emisCode');
}
