import type { AccidentType, AgeClass, Severity } from '../schema.generated.ts';

export type StatisticsGroup = {
  day?: string;
  month?: string;
  departmentId?: string;
  crewId?: string;
  crewName?: string;
  hospitalId?: string;
  hospitalName?: string;
  accidentType?: AccidentType;
  severity?: Severity;
  ageClass?: AgeClass;
};
