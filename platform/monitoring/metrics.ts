import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];

/** What a socket has open, by the operations' ids. */
type Operations = Record<string, unknown>;

// Its observers cannot be stopped, so the hubs of one process share it.
let ofProcess: Registry | undefined;

/** One hub's metrics. A label takes its values from the code, never from a request or a record. */
export class Metrics {
  readonly registry = new Registry();
  readonly sockets = new Set<Operations>();
  /** Run before each scrape. They do not throw. */
  readonly refreshers: (() => Promise<void>)[] = [];

  readonly requests = new Histogram({
    name: 'kyukyu_http_request_duration_seconds',
    help: 'HTTP requests answered, by the pattern of their route.',
    labelNames: ['method', 'route', 'status'],
    buckets: SECONDS,
    registers: [this.registry],
  });

  readonly calls = new Histogram({
    name: 'kyukyu_subgraph_call_duration_seconds',
    help: 'Calls to subgraphs that this process made or served.',
    labelNames: ['subgraph', 'outcome'],
    buckets: SECONDS,
    registers: [this.registry],
  });

  constructor() {
    this.gauge('kyukyu_open_sockets', 'Open WebSockets.', () => this.sockets.size);
    this.gauge('kyukyu_open_subscriptions', 'Operations in progress on WebSockets.', () =>
      [...this.sockets].reduce((sum, operations) => sum + Object.keys(operations).length, 0),
    );
  }

  /** A figure that is read at each scrape, and so costs nothing in between. */
  gauge(name: string, help: string, read: () => number): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      collect() {
        this.set(read());
      },
    });
  }

  /** The process is measured from the first call on. A command that opens no port never is. */
  static ofProcess(): Registry {
    if (!ofProcess) collectDefaultMetrics({ register: (ofProcess = new Registry()) });
    return ofProcess;
  }

  async scrape(): Promise<string> {
    await Promise.all(this.refreshers.map((refresh) => refresh()));
    return Registry.merge([this.registry, Metrics.ofProcess()]).metrics();
  }
}
