/** Units, kinds of file and parts of an address, which users read and type as they are. */
export const EVERYDAY_WORDS =
  'cm km m docx geojson json ods xls xlsb xlsx zip https localhost'.split(' ');

/**
 * Messages that only a program's author can meet, each with the protocol's words that it may use.
 * The console sends none of the requests that they answer.
 */
export const PROTOCOL_WORDS = {
  'adapters/fhir/messages.ts BODY_NOT_READABLE': 'application x www form urlencoded',
  'adapters/fhir/messages.ts JSON_ONLY': 'application fhir',
  'adapters/fhir/messages.ts NOT_SUPPORTED': 'metadata',
  'adapters/fhir/messages.ts PARAMETER_UNKNOWN': 'metadata',
  'adapters/fhir/messages.ts READ_ONLY': 'everything',
  'adapters/fhir/messages.ts SCOPE_MISSING': 'system rs',
  'adapters/fhir/messages.ts TOO_COSTLY': 'patient',
  'adapters/statistics/parameters.ts': 'transports acceptance',
  'gateway/messages.ts MUTATION_REPEATED': 'skip include',
  'gateway/messages.ts OPERATION_NOT_FOUND': 'operationName',
  'gateway/messages.ts QUERY_TOO_COSTLY': 'first',
  'gateway/messages.ts REPRESENTATION_INVALID': 'representations',
  'gateway/messages.ts SUBSCRIPTION_CONDITIONAL': 'skip include',
  'gateway/messages.ts VARIABLE_NULL': 'null',
  'gateway/messages.ts WEBSOCKET_REQUIRED': 'graphql ws',
  'platform/messages.ts INVALID_JSON': 'application',
  'platform/messages.ts SMART_TOKEN': 'fhir',
};

/** Files whose Japanese is never shown: it is matched against what users write, or is a file's own. */
export const NOT_MESSAGES = [
  'adapters/fire-oa/profiles/synonyms.ts',
  'adapters/fire-oa/profiles/shipped.ts',
  'adapters/tables/cells/flag.ts',
  'adapters/tables/write/workbook-parts.ts',
  'subgraphs/heli/plans/tottori/keywords.ts',
];
