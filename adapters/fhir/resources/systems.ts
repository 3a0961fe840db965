const HL7 = 'http://terminology.hl7.org/CodeSystem';
const JP = 'http://jpfhir.jp/fhir/core';

export const SYSTEM = {
  loinc: 'http://loinc.org',
  ucum: 'http://unitsofmeasure.org',
  medis: 'http://medis.or.jp/CodeSystem/master-nursingObservationKeyCode',
  actCode: `${HL7}/v3-ActCode`,
  observationCategory: `${HL7}/observation-category`,
  conditionCategory: `${HL7}/condition-category`,
  conditionVerification: `${HL7}/condition-ver-status`,
  conditionClinical: `${HL7}/condition-clinical`,
  allergyVerification: `${HL7}/allergyintolerance-verification`,
  allergyClinical: `${HL7}/allergyintolerance-clinical`,
  organizationType: `${HL7}/organization-type`,
  participantType: `${HL7}/provenance-participant-type`,
  dataAbsent: `${HL7}/data-absent-reason`,
  jpSimpleCategory: `${JP}/CodeSystem/JP_SimpleObservationCategory_CS`,
  jpVitalCategory: `${JP}/CodeSystem/JP_ObservationVitalSignsCategory_CS`,
  institutionCode: `${JP}/IdSystem/insurance-medical-institution-no`,
  // The hub's own are URNs, so that they stay the same when its address changes.
  /** A resource's id in the hub, which is unique across hubs. */
  id: 'urn:kyukyu-hub:id',
  patientNumber: 'urn:kyukyu-hub:patient-number',
  /** Tags that let a push find, and compare, what it sent before. */
  pushedRecord: 'urn:kyukyu-hub:record',
  pushedVersion: 'urn:kyukyu-hub:version',
};

export const NAME_REPRESENTATION =
  'http://hl7.org/fhir/StructureDefinition/iso21090-EN-representation';

export const MODE_OF_ARRIVAL = 'http://hl7.org/fhir/StructureDefinition/encounter-modeOfArrival';

export function jpProfile(name: string): string {
  return `${JP}/StructureDefinition/JP_${name}`;
}
