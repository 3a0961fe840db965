import type { Log } from '../platform/log.ts';
import { platformReadings, watchDatabase, watchPool } from '../platform/monitoring/readings.ts';
import type { Tracing } from '../platform/monitoring/tracing.ts';
import type { Part } from '../platform/part.ts';
import type { Services } from '../platform/services.ts';
import type { Settings } from '../platform/settings.ts';
import type { Shape } from './shape.ts';

/** Without a collector's address, OpenTelemetry is not even loaded. */
export async function startTracing(
  { otlpUrl: url, tracePercent: percent }: Settings,
  service: string,
  log: Log,
): Promise<Tracing | undefined> {
  if (!url) return undefined;
  const { Tracing } = await import('../platform/monitoring/tracing.ts');
  return new Tracing({ url, percent, service }, log);
}

export function watchHub(services: Services, shape: Shape, parts: readonly Part[]): void {
  watchPool(services);
  // The gateway reports the backlog too: it matters most when no worker is left to report it.
  if (!shape.gateway && !shape.worker) return;
  watchDatabase(services, [...platformReadings, ...parts.flatMap((part) => part.readings ?? [])]);
}
