// The demo hospitals' capacity. Every level, department, bed and shift here is invented.
import { DAY, japanDate, plus } from '../../platform/clock.ts';
import type { Context, Services } from '../../platform/services.ts';
import { playing, send, type Cast } from './acting.ts';

interface DemoCapacity {
  level: string;
  departments: string;
  capabilities: string;
  /** Free beds by kind. */
  beds: Record<string, number>;
  /** Of each four nights, the one on which it is on duty. */
  night?: number;
}

const GENERAL = 'INTERNAL_MEDICINE SURGERY ORTHOPAEDICS';
const EVERYTHING = {
  departments: `${GENERAL} EMERGENCY CARDIOLOGY GASTROENTEROLOGY NEPHROLOGY NEUROLOGY NEUROSURGERY
    PLASTIC_SURGERY PAEDIATRICS OBSTETRICS PSYCHIATRY`,
  capabilities: `STROKE CARDIAC RESUSCITATION TRAUMA BURNS POISONING ENDOSCOPY DIALYSIS PAEDIATRIC
    OBSTETRIC PSYCHIATRIC ISOLATION`,
};

function secondary(departments: string, capabilities: string, free: number): DemoCapacity {
  const beds = { GENERAL: free };
  return { level: 'SECONDARY', departments: `${GENERAL} ${departments}`, capabilities, beds };
}

/** By the name of each hospital's token. */
const CAPACITY: Record<string, DemoCapacity> = {
  hospitalA: {
    level: 'TERTIARY',
    ...EVERYTHING,
    beds: { GENERAL: 12, INTENSIVE_CARE: 3, PAEDIATRIC: 2 },
    night: 0,
  },
  hospitalB: {
    level: 'SECONDARY',
    ...EVERYTHING,
    beds: { GENERAL: 8, INTENSIVE_CARE: 1 },
    night: 1,
  },
  hospitalC: { ...secondary('NEUROSURGERY', 'STROKE RESUSCITATION', 5), night: 2 },
  hospitalD: secondary('CARDIOLOGY', 'CARDIAC RESUSCITATION', 2),
  hospitalE: { ...secondary('PAEDIATRICS OBSTETRICS', 'PAEDIATRIC OBSTETRIC', 6), night: 3 },
  hospitalF: secondary('GASTROENTEROLOGY NEPHROLOGY', 'ENDOSCOPY DIALYSIS', 3),
  hospitalG: { ...secondary('', '', 1), level: 'PRIMARY' },
  hospitalH: secondary('', 'RESUSCITATION', 4),
  farHospital: { level: 'TERTIARY', ...EVERYTHING, beds: { GENERAL: 9, INTENSIVE_CARE: 2 } },
  portHospital: { ...secondary('', 'RESUSCITATION', 4), night: 0 },
};

const NIGHTS_AHEAD = 14;

const words = (list: string): string[] => list.match(/\S+/g) ?? [];

/** Turns go by the calendar, so a restart repeats the shifts that an earlier start made. */
function nightsOf(turn: number | undefined, now: Date): { startsAt: string; endsAt: string }[] {
  return Array.from({ length: NIGHTS_AHEAD + 1 }, (_, index) => plus(now, (index - 1) * DAY))
    .filter((day) => (Date.parse(japanDate(day)) / DAY) % 4 === turn)
    .map((day) => ({
      startsAt: `${japanDate(day)}T17:00:00+09:00`,
      endsAt: `${japanDate(plus(day, DAY))}T08:30:00+09:00`,
    }));
}

async function report(staff: Context, capacity: DemoCapacity): Promise<void> {
  await send(staff, 'hospitalProfileSet', {
    emergencyLevel: capacity.level,
    departments: words(capacity.departments),
    capabilities: words(capacity.capabilities),
  });
  const beds = Object.entries(capacity.beds).map(([kind, free]) => ({ kind, free }));
  await send(staff, 'bedsReport', { beds });
  for (const shift of nightsOf(capacity.night, staff.clock.now()))
    await send(staff, 'rotaShiftSet', shift);
}

/** Reports each hospital's capacity afresh, as its own staff would. It declares no diversion. */
export async function refreshDemoCapacity(services: Services, cast: Cast): Promise<void> {
  for (const [name, capacity] of Object.entries(CAPACITY)) {
    const staff = await playing(services, cast, name);
    if (staff) await report(staff, capacity);
  }
}
