import { z } from 'zod';
import { between, instant, otherwise } from '../../../platform/input.ts';
import { messages } from '../messages.ts';

const JCS_LEVELS = [0, 1, 2, 3, 10, 20, 30, 100, 200, 300];

/** The bounds refuse only what no body shows: arrest and deep hypothermia are real. */
export const vitalsRules = z
  .object({
    measuredAt: instant.nullish(),
    jcs: z
      .number()
      .refine((level) => JCS_LEVELS.includes(level), otherwise(messages.INVALID_JCS(JCS_LEVELS)))
      .nullish(),
    gcs: z.object({ eye: between(1, 4), verbal: between(1, 5), motor: between(1, 6) }).nullish(),
    respiratoryRate: between(0, 150).nullish(),
    pulse: between(0, 350).nullish(),
    systolic: between(0, 400).nullish(),
    diastolic: between(0, 300).nullish(),
    temperature: between(10, 47).nullish(),
    spo2: between(0, 100).nullish(),
  })
  .refine(
    ({ systolic, diastolic }) =>
      systolic == null || diastolic == null || systolic < 0 || diastolic <= systolic,
    otherwise(messages.DIASTOLIC_ABOVE_SYSTOLIC(), 'diastolic'),
  );

export type GivenVitals = z.output<typeof vitalsRules>;

export function hasMeasurement({ measuredAt, ...measurements }: GivenVitals): boolean {
  return Object.values(measurements).some((value) => value != null);
}
