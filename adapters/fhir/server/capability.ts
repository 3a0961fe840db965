import type { CapabilityStatement, CapabilityStatementRestResource } from 'fhir/r4.js';
import { japanDate } from '../../../platform/clock.ts';
import type { Services } from '../../../platform/services.ts';
import { jpProfile } from '../resources/systems.ts';
import { linksOf, PARAMETERS, type Parameters } from '../search/parameters.ts';
import { FHIR_JSON } from './exchange.ts';

const PROFILES: Record<string, string[]> = {
  Patient: ['Patient'],
  Encounter: ['Encounter'],
  Observation: ['Observation_VitalSigns', 'Observation_Common'],
  Condition: ['Condition'],
  AllergyIntolerance: ['AllergyIntolerance'],
  Procedure: ['Procedure'],
  Organization: ['Organization'],
};

export const HAS_EVERYTHING = ['Patient', 'Encounter'];

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined =>
  items.length > 0 ? items : undefined;

function resourceOf(type: string, parameters: Parameters): CapabilityStatementRestResource {
  return {
    type: type,
    supportedProfile: PROFILES[type]?.map(jpProfile),
    documentation:
      type === 'Organization'
        ? "A search finds the caller's own hospital, and any organisation by _id."
        : undefined,
    interaction: [{ code: 'read' }, { code: 'search-type' }],
    readHistory: false,
    conditionalRead:
      type === 'CodeSystem'
        ? undefined
        : parameters.has('_lastUpdated')
          ? 'full-support'
          : 'not-match',
    searchInclude: unlessEmpty(linksOf(type, '_include').map(({ name }) => name)),
    searchRevInclude: unlessEmpty(linksOf(type, '_revinclude').map(({ name }) => name)),
    searchParam: [...parameters].map(([name, parameter]) => ({
      name,
      type: name === 'url' ? 'uri' : parameter.type,
    })),
    operation: HAS_EVERYTHING.includes(type)
      ? [
          {
            name: 'everything',
            definition: `http://hl7.org/fhir/OperationDefinition/${type}-everything`,
          },
        ]
      : undefined,
  };
}

export function capabilityStatement(services: Services, base: string): CapabilityStatement {
  const oauth = [{ url: 'token', valueUri: `${services.publicUrl()}/oauth/token` }];
  return {
    resourceType: 'CapabilityStatement',
    status: 'active',
    date: japanDate(services.clock.now()),
    kind: 'instance',
    software: { name: 'kyukyu-hub' },
    implementation: {
      description: "Patients that the caller's hospital has confirmed; read-only.",
      url: base,
    },
    fhirVersion: '4.0.1',
    format: [FHIR_JSON, 'json'],
    rest: [
      {
        mode: 'server',
        security: {
          extension: [
            {
              url: 'http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris',
              extension: oauth,
            },
          ],
          service: [
            {
              coding: [
                {
                  system: 'http://terminology.hl7.org/CodeSystem/restful-security-service',
                  code: 'SMART-on-FHIR',
                },
              ],
            },
          ],
        },
        resource: [
          ...[...PARAMETERS].map(([type, parameters]) => resourceOf(type, parameters)),
          {
            type: 'Binary',
            interaction: [{ code: 'read' }],
            readHistory: false,
            conditionalRead: 'full-support',
          },
        ],
      },
    ],
  };
}

/** SMART Backend Services' discovery document. */
export function smartConfiguration(services: Services): object {
  return {
    token_endpoint: `${services.publicUrl()}/oauth/token`,
    revocation_endpoint: `${services.publicUrl()}/oauth/revoke`,
    grant_types_supported: ['client_credentials'],
    token_endpoint_auth_methods_supported: [
      'private_key_jwt',
      'client_secret_basic',
      'client_secret_post',
    ],
    token_endpoint_auth_signing_alg_values_supported: ['RS384', 'ES384'],
    scopes_supported: ['system/*.rs', 'system/*.read'],
    code_challenge_methods_supported: ['S256'],
    capabilities: [
      'client-confidential-asymmetric',
      'client-confidential-symmetric',
      'permission-v1',
    ],
  };
}
