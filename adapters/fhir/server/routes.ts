import type { FastifyReply, FastifyRequest } from 'fastify';
import { errorHandler, type Routes } from '../../../platform/http.ts';
import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import { codeSystems } from '../resources/code-systems.ts';
import type { Resource } from '../resources/parts.ts';
import { matchesAmong, pageOf } from '../search/page.ts';
import { PARAMETERS } from '../search/parameters.ts';
import { parseSearch } from '../search/parse.ts';
import { capabilityStatement, HAS_EVERYTHING, smartConfiguration } from './capability.ts';
import { baseOf, FHIR_JSON, jsonTypeFor, outcomeOf, pairsOf, send } from './exchange.ts';
import {
  bundleOf,
  everything,
  isStrict,
  read,
  readBinary,
  searchType,
  type Exchange,
  type ReadAttachment,
} from './interactions.ts';

function segmentsOf({ params }: FastifyRequest): string[] {
  return ((params as Record<string, string>)['*'] ?? '').split('/').filter(Boolean);
}

/** POST only carries the parameters of a search or an operation. */
function requireReading(request: FastifyRequest): void {
  const posts =
    request.method === 'POST' && /^(_search|\$.*)$/.test(segmentsOf(request).at(-1) ?? '');
  if (posts || request.method === 'GET' || request.method === 'HEAD') return;
  throw new Failure(405, messages.READ_ONLY(), { allow: 'GET, HEAD' });
}

function patientData(exchange: Exchange, readAttachment: ReadAttachment): Promise<FastifyReply> {
  const { request } = exchange;
  requireReading(request);
  const segments = segmentsOf(request);
  const [type = '', id, below, ...deeper] =
    segments.at(-1) === '_search' ? segments.slice(0, -1) : segments;
  if (type === 'Binary' && id && !below) return readBinary(exchange, id, readAttachment);
  jsonTypeFor(request);
  if (PARAMETERS.has(type) && type !== 'CodeSystem' && deeper.length === 0) {
    if (!id) return searchType(exchange, type, pairsOf(request, 'search'));
    if (!below && !/^[$_]/.test(id)) return read(exchange, type, id);
    if (below === '$everything' && HAS_EVERYTHING.includes(type))
      return everything(exchange, type, id, pairsOf(request, 'operation'));
    // A search within a compartment: Patient/{id}/Observation.
    const link = type.toLowerCase();
    if (below && PARAMETERS.get(below)?.has(link))
      return searchType(exchange, below, [[link, id], ...pairsOf(request, 'search')]);
  }
  throw new Failure(404, messages.NOT_SUPPORTED());
}

function terminology(exchange: Exchange): FastifyReply {
  const { request, reply } = exchange;
  requireReading(request);
  const [id = '_search'] = segmentsOf(request);
  if (id === '_search') {
    const search = parseSearch('CodeSystem', pairsOf(request, 'search'), isStrict(request));
    const page = pageOf(search, matchesAmong(search, codeSystems as Resource[]), true);
    return send(request, reply, bundleOf(exchange, 'CodeSystem', search, page));
  }
  const system = codeSystems.find((each) => each.id === id);
  if (!system) throw new Failure(404, messages.NOT_FOUND());
  return send(request, reply, system);
}

export function fhirRoutes(readAttachment: ReadAttachment): Routes {
  return (app, services) => {
    app.errorHandlers.set(
      '/fhir',
      errorHandler(services.log, outcomeOf, `${FHIR_JSON}; charset=utf-8`),
    );
    const exchangeOf = (request: FastifyRequest, reply: FastifyReply): Exchange => ({
      request,
      reply,
      base: baseOf(request, services),
    });

    const open = { config: { access: 'public' } } as const;
    for (const url of ['/fhir/metadata', '/fhir/metadata/']) {
      app.get(url, open, (request, reply) =>
        send(request, reply, capabilityStatement(services, baseOf(request, services))),
      );
    }
    app.get('/fhir/.well-known/smart-configuration', open, () => smartConfiguration(services));
    for (const url of ['/fhir/CodeSystem', '/fhir/CodeSystem/*']) {
      app.all(url, open, (request, reply) => terminology(exchangeOf(request, reply)));
    }

    const config = {
      access: { roles: ['EMR'], scope: 'patients:read' },
      takesSmartTokens: true,
    } as const;
    for (const url of ['/fhir', '/fhir/*']) {
      app.all(url, { config }, (request, reply) =>
        patientData(exchangeOf(request, reply), readAttachment),
      );
    }
  };
}
