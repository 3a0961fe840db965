// Only a hub with KYUKYU_OTLP_URL loads this file. Nothing is registered globally, no library is
// patched and no resource is detected, so a span holds what its caller gives it and nothing else.
import { AsyncLocalStorage } from 'node:async_hooks';
import * as api from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import * as sdk from '@opentelemetry/sdk-trace-node';
import { SECOND } from '../clock.ts';
import type { Log } from '../log.ts';

type Attributes = Record<string, string | number>;
export type EndSpan = (failed: boolean, attributes: Attributes) => void;

const TRACEPARENT = /^00-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})$/;
// A collector that is down must not hold up a hub that is stopping.
const EXPORT_WITHIN = 2 * SECOND;

function contextFrom(traceparent: unknown): api.Context {
  const [, traceId, spanId, flags] = TRACEPARENT.exec(String(traceparent)) ?? [];
  if (!traceId || !spanId || !flags) return api.ROOT_CONTEXT;
  const traceFlags = parseInt(flags, 16);
  return api.trace.setSpanContext(api.ROOT_CONTEXT, {
    traceId,
    spanId,
    traceFlags,
    isRemote: true,
  });
}

export class Tracing {
  private readonly current = new AsyncLocalStorage<api.Context>();
  private readonly provider: sdk.NodeTracerProvider;
  private readonly tracer: api.Tracer;

  constructor(
    { url, percent, service }: { url: string; percent: number; service: string },
    private readonly log: Log,
  ) {
    const exporter = new OTLPTraceExporter({
      url: `${url}/v1/traces`,
      timeoutMillis: EXPORT_WITHIN,
    });
    let isFailing = false;
    const reporting: sdk.SpanExporter = {
      export: (spans, done) =>
        exporter.export(spans, (result) => {
          const { error } = result;
          if (error && !isFailing) log.warn({ error }, 'cannot send traces; dropping them');
          isFailing = Boolean(error);
          done(result);
        }),
      shutdown: () => exporter.shutdown(),
    };
    this.provider = new sdk.NodeTracerProvider({
      resource: resourceFromAttributes({
        'service.namespace': 'kyukyu-hub',
        'service.name': service,
      }),
      sampler: new sdk.ParentBasedSampler({
        root: new sdk.TraceIdRatioBasedSampler(percent / 100),
      }),
      spanProcessors: [new sdk.BatchSpanProcessor(reporting)],
    });
    this.tracer = this.provider.getTracer('kyukyu-hub');
  }

  /** A span for a request that has come in, within the sender's trace if one is given. */
  serve(name: string, traceparent: unknown, work: (end: EndSpan) => void): void {
    this.within(name, api.SpanKind.SERVER, contextFrom(traceparent), work);
  }

  /** A span for a call, within the span in progress if there is one. */
  call<Result>(name: string, work: (end: EndSpan) => Result): Result {
    const parent = this.current.getStore() ?? api.ROOT_CONTEXT;
    return this.within(name, api.SpanKind.CLIENT, parent, work);
  }

  /** The W3C header by which another process continues the span in progress. */
  headers(): Record<string, string> {
    const span = api.trace.getSpanContext(this.current.getStore() ?? api.ROOT_CONTEXT);
    if (!span) return {};
    return { traceparent: `00-${span.traceId}-${span.spanId}-0${span.traceFlags & 1}` };
  }

  async stop(): Promise<void> {
    await this.provider
      .shutdown()
      .catch((error: unknown) => this.log.debug({ error }, 'the last traces were not sent'));
    this.current.disable();
  }

  private within<Result>(
    name: string,
    kind: api.SpanKind,
    parent: api.Context,
    work: (end: EndSpan) => Result,
  ): Result {
    const span = this.tracer.startSpan(name, { kind }, parent);
    return this.current.run(api.trace.setSpan(parent, span), work, (failed, attributes) => {
      if (failed) span.setStatus({ code: api.SpanStatusCode.ERROR });
      span.setAttributes(attributes).end();
    });
  }
}
