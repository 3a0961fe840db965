import { Client } from 'fhir-kit-client';
import type { Bundle, OperationOutcome } from 'fhir/r4.js';
import type { FhirCredentials, FhirReceiver } from '../../../platform/couriers.ts';
import {
  attemptOptions,
  basicAuthorization,
  DeliveryError,
  post,
  refusedWith,
  requireAllowed,
  unreachable,
} from '../../../platform/outbound.ts';
import type { Text } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { referenceTo, type Resource } from '../resources/parts.ts';

export interface EntryResult {
  status: number;
  /** `Type/id` at the EMR. */
  reference?: string;
}

type Options = ReturnType<typeof attemptOptions>;

// Enough for the most vitals that a patient can have, at the 20 a page that some servers insist on.
const MAX_PAGES = 200;

async function authorizationFor(
  context: Context,
  credentials: FhirCredentials,
  options: Options,
): Promise<string | undefined> {
  if (credentials.kind === 'NONE') return undefined;
  if (credentials.kind === 'BEARER') return `Bearer ${credentials.token}`;
  if (credentials.kind === 'BASIC')
    return basicAuthorization(credentials.username, credentials.password);
  const { tokenUrl, clientId, clientSecret, scope } = credentials;
  requireAllowed(context, tokenUrl);
  const response = await post(context, tokenUrl, {
    ...options,
    headers: {
      authorization: basicAuthorization(
        encodeURIComponent(clientId),
        encodeURIComponent(clientSecret),
      ),
    },
    body: new URLSearchParams({ grant_type: 'client_credentials', ...(scope && { scope }) }),
  }).catch(({ text, advice }: DeliveryError) => {
    // Whatever the token endpoint says, it has not judged the patient's data.
    throw new DeliveryError(
      { ja: `トークンを取得できません。${text.ja}`, en: `No token. ${text.en}` },
      { pause: advice.pause },
    );
  });
  const { access_token: token } = ((await response.json().catch(() => null)) ?? {}) as {
    access_token?: unknown;
  };
  if (typeof token !== 'string' || !/^[!-~]+$/.test(token))
    throw new DeliveryError({
      ja: 'トークンの発行元がアクセストークンを返しませんでした。',
      en: 'The token endpoint gave no access_token.',
    });
  return `Bearer ${token}`;
}

/** The codes of an EMR's complaints. Their texts may quote the patient. */
function issueCodes(data: unknown): Text | undefined {
  const { issue } = (data ?? {}) as Partial<OperationOutcome>;
  const codes = (Array.isArray(issue) ? issue : [])
    .map((each) => String(each?.code))
    .filter((code) => /^[a-z-]{1,30}$/.test(code));
  const listed = [...new Set(codes)].slice(0, 5).join(', ');
  return listed ? { ja: `（${listed}）`, en: ` (${listed})` } : undefined;
}

/** A hospital's FHIR server, for one attempt. Everything that goes wrong is a `DeliveryError`. */
export class Emr {
  private constructor(
    private readonly context: Context,
    private readonly client: Client,
    private readonly options: Options,
  ) {}

  static async connect(context: Context, { url, credentials }: FhirReceiver): Promise<Emr> {
    requireAllowed(context, url);
    const options = attemptOptions(context);
    const authorization = await authorizationFor(context, credentials, options);
    // A server that ignored a search parameter would answer with other patients' resources.
    const customHeaders = {
      prefer: 'handling=strict',
      'cache-control': 'no-cache',
      ...(authorization && { authorization }),
    };
    return new Emr(context, new Client({ baseUrl: url, customHeaders }), options);
  }

  async search(resourceType: string, searchParams: Record<string, string>): Promise<Resource[]> {
    const { client, options } = this;
    const found: Resource[] = [];
    let bundle = await this.bundle(
      client.search({ resourceType, searchParams: { ...searchParams, _count: '100' }, options }),
    );
    for (let page = 1; page <= MAX_PAGES; page++) {
      const resources = (bundle.entry ?? []).map(
        ({ resource }) => resource as Resource | undefined,
      );
      found.push(
        ...resources.filter(
          (resource): resource is Resource => resource?.resourceType === resourceType,
        ),
      );
      const next = bundle.link?.find(({ relation }) => relation === 'next')?.url;
      if (!next) return found;
      // The client would send its credentials to wherever the link points.
      const address =
        URL.canParse(next, `${client.baseUrl}/`) && new URL(next, `${client.baseUrl}/`);
      if (!address || address.origin !== new URL(client.baseUrl).origin) {
        throw new DeliveryError({
          ja: '電子カルテが示した次のページが別のオリジンにあるため、読みませんでした。',
          en: "The EMR's link to its next page leads to another origin, and is not followed.",
        });
      }
      bundle = await this.bundle(client.request(address.href, { options }));
    }
    throw new DeliveryError({
      ja: `電子カルテでの ${resourceType} の検索が終わりません。`,
      en: `The EMR's search for ${resourceType} does not end.`,
    });
  }

  /** What became of each entry, in order. Some servers answer 200 although an entry failed. */
  async transact(transaction: Bundle): Promise<EntryResult[]> {
    const { entry = [] } = await this.bundle(
      this.client.transaction({ body: { ...transaction }, options: this.options }),
    );
    const statuses = entry.map(({ response }) => Number.parseInt(response?.status ?? ''));
    const failed = statuses.find((status) => !(status >= 200 && status < 300));
    if (failed !== undefined)
      throw refusedWith(failed, new Headers(), this.context.clock.now(), {
        ja: '（一部の項目）',
        en: ' for an entry',
      });
    if (statuses.length !== transaction.entry?.length)
      throw new DeliveryError({
        ja: '電子カルテの応答に、欠けている項目があります。',
        en: 'The EMR did not answer for every entry.',
      });
    return entry.map(({ response, resource }, index) => ({
      status: statuses[index] ?? 0,
      reference:
        /[A-Z]\w+\/[^/]+$/.exec(response?.location?.replace(/\/_history\/.*/, '') ?? '')?.[0] ??
        (resource && referenceTo(resource as Resource)),
    }));
  }

  private async bundle(request: Promise<unknown>): Promise<Bundle> {
    const notFhir = new DeliveryError({
      ja: '電子カルテの応答が FHIR の Bundle ではありません。',
      en: 'The EMR answered with something other than a FHIR Bundle.',
    });
    const body = await request.catch(
      (error: { config?: { status: number; headers: Headers; data: unknown } }) => {
        if (!error.config) throw unreachable(error);
        const { status, headers, data } = error.config;
        if (status < 300) throw notFhir;
        const refused = refusedWith(status, headers, this.context.clock.now(), issueCodes(data));
        // A proxy's maintenance page has not judged the request, unless by its size.
        const isJudged =
          status === 413 ||
          (data as Partial<OperationOutcome> | null)?.resourceType === 'OperationOutcome';
        throw isJudged ? refused : new DeliveryError(refused.text, { pause: refused.advice.pause });
      },
    );
    if ((body as Partial<Bundle>).resourceType !== 'Bundle') throw notFhir;
    return body as Bundle;
  }
}
