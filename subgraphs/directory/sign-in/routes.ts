import type { FastifyRequest } from 'fastify';
import { SCOPES } from '../../../platform/access/actor.ts';
import { isSmartScope, isSmartToken } from '../../../platform/access/smart.ts';
import { SECOND } from '../../../platform/clock.ts';
import { bodyOf, errorHandler, type Complaint, type Routes } from '../../../platform/http.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Services } from '../../../platform/services.ts';
import { oauthMessages } from '../messages.ts';
import { ASSERTION_TYPE, claimedClientId } from './assertions.ts';
import {
  invalidClient,
  MAX_DEVICE_NAME,
  revoke,
  tokenForClient,
  tokenForQrCode,
  type ClientProof,
  type Token,
} from './tokens.ts';

const QR_CODE_GRANT = 'urn:kyukyu-hub:qr-code';
const GRANT_TYPES = ['client_credentials', QR_CODE_GRANT];

function invalidRequest(detail: string): Failure {
  return new Failure(400, oauthMessages.invalid_request(detail));
}

function formOf(request: FastifyRequest): URLSearchParams {
  if (!/^application\/x-www-form-urlencoded/i.test(request.headers['content-type'] ?? '')) {
    throw invalidRequest('Send the parameters as application/x-www-form-urlencoded.');
  }
  const form = new URLSearchParams(bodyOf(request).toString());
  if (new Set(form.keys()).size < form.size) throw invalidRequest('A parameter is repeated.');
  if ([...form.values()].some((value) => /[\0\uFFFD]/.test(value))) {
    throw invalidRequest('A parameter holds a NUL character or is not UTF-8.');
  }
  return form;
}

function required(form: URLSearchParams, name: string): string {
  const value = form.get(name);
  if (!value) throw invalidRequest(`${name} is missing.`);
  return value;
}

function proofOf(request: FastifyRequest, form: URLSearchParams): ClientProof {
  const assertion = form.get('client_assertion');
  if (assertion) {
    if (form.get('client_assertion_type') !== ASSERTION_TYPE)
      throw invalidRequest(`client_assertion_type must be ${ASSERTION_TYPE}.`);
    return { id: form.get('client_id') || claimedClientId(assertion), assertion };
  }
  const basic = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  // RFC 6749 has both parts form-encoded, and some clients escape even the hyphens of an id.
  const [id, secret] = basic
    ? Buffer.from(basic, 'base64')
        .toString()
        .split(':')
        .map((part) => new URLSearchParams(`part=${part}`).get('part'))
    : [form.get('client_id'), form.get('client_secret')];
  if (!id || !secret) throw invalidClient();
  return { id, secret };
}

function grant(request: FastifyRequest, services: Services): Promise<Token> {
  const form = formOf(request);
  const type = required(form, 'grant_type');
  if (type === 'client_credentials') {
    const scopes = [...new Set(form.get('scope')?.split(' ').filter(Boolean))];
    return tokenForClient(services, proofOf(request, form), scopes);
  }
  if (type !== QR_CODE_GRANT)
    throw new Failure(400, oauthMessages.unsupported_grant_type(GRANT_TYPES));
  const name = form.get('device_name')?.trim() || null;
  if (name && name.length > MAX_DEVICE_NAME) {
    throw invalidRequest(`device_name is longer than ${MAX_DEVICE_NAME} characters.`);
  }
  return tokenForQrCode(services, required(form, 'code'), name);
}

function oauthError({ status, code, message }: Complaint): object {
  const otherwise = status >= 429 ? 'temporarily_unavailable' : 'invalid_request';
  return { error: code in oauthMessages ? code : otherwise, error_description: message };
}

export const oauthRoutes: Routes = (app, services) => {
  const options = {
    config: { access: 'public' },
    errorHandler: errorHandler(services.log, oauthError),
  } as const;

  app.post('/oauth/token', options, async (request) => {
    const { token, lifetime, actor } = await grant(request, services);
    const scope = (isSmartToken(actor) ? actor.scopes?.filter(isSmartScope) : actor.scopes)?.join(
      ' ',
    );
    return { access_token: token, token_type: 'Bearer', expires_in: lifetime / SECOND, scope };
  });

  app.post('/oauth/revoke', options, async (request) => {
    await revoke(services, required(formOf(request), 'token'));
    return {};
  });

  app.get('/.well-known/oauth-authorization-server', options, () => ({
    issuer: services.publicUrl(),
    token_endpoint: `${services.publicUrl()}/oauth/token`,
    revocation_endpoint: `${services.publicUrl()}/oauth/revoke`,
    grant_types_supported: GRANT_TYPES,
    response_types_supported: [],
    token_endpoint_auth_methods_supported: [
      'client_secret_basic',
      'client_secret_post',
      'private_key_jwt',
    ],
    token_endpoint_auth_signing_alg_values_supported: ['RS384', 'ES384'],
    scopes_supported: SCOPES,
  }));
};
