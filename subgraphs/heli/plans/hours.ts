// Annex 5: when a request can still be flown.
import { japanDate, MINUTE, plus } from '../../../platform/clock.ts';
import { kilometresBetween, type Position } from '../../../platform/japan.ts';
import type { HeliRequestWindow } from '../schema.generated.ts';
import type { Definition, Month, Plan } from './definition.ts';

const at = (day: string, time: string): Date => new Date(`${day}T${time}:00+09:00`);

function monthOf({ months }: Definition, day: string): Month {
  return months.find(({ month }) => month === Number(day.slice(5, 7))) as Month;
}

/** The last request is the one whose round trip ends when the aircraft has to be home. */
export function requestWindow(plan: Plan, flightMinutes: number, day: string): HeliRequestWindow {
  const { toTakeOff, onScene, toLeave, homeBeforeStandbyEnds } = plan.minutes;
  const { standbyFrom, standbyUntil } = monthOf(plan, day);
  const roundTripMinutes = toTakeOff + flightMinutes + onScene + toLeave + flightMinutes;
  const standbyEndsAt = at(day, standbyUntil);
  const closesAt = plus(standbyEndsAt, -homeBeforeStandbyEnds * MINUTE);
  return {
    opensAt: at(day, standbyFrom),
    lastRequestAt: plus(closesAt, -roundTripMinutes * MINUTE),
    closesAt,
    standbyEndsAt,
    flightMinutes,
    roundTripMinutes,
    planVersion: plan.version,
  };
}

/** Where the flight time is unknown, the end of all requests is the limit. */
export function isWithinHours(plan: Plan, flightMinutes: number | null, time: Date): boolean {
  const window = requestWindow(plan, flightMinutes ?? 0, japanDate(time));
  const last = flightMinutes === null ? window.closesAt : window.lastRequestAt;
  return time >= window.opensAt && time < plus(last, MINUTE);
}

/** In a disaster the aircraft flies from sunrise to sunset. */
export function isDaylight(plan: Plan, time: Date): boolean {
  const day = japanDate(time);
  const { sunrise, sunset } = monthOf(plan, day);
  return time >= at(day, sunrise) && time <= at(day, sunset);
}

export function flightMinutesTo({ base, cruiseKmPerHour }: Definition, place: Position): number {
  return Math.ceil((kilometresBetween(base, place) / cruiseKmPerHour) * 60);
}
