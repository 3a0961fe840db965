import { pino, type DestinationStream, type Logger } from 'pino';

export type Log = Logger;

// A cause may be its own cause.
const CAUSES_TOLD = 3;

/**
 * Logs carry no patient data. Database and library errors quote the values that they choked on,
 * in their message and in properties, so only the unquoted words and the stack are kept.
 */
function describeError(error: unknown, causes = CAUSES_TOLD): Record<string, unknown> {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code, constraint } = error as { code?: unknown; constraint?: unknown };
  // "fetch failed" says nothing without it, and a name with several addresses fails once for each.
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
  return {
    type: error.name,
    message: error.message.replace(/["'{].*["'}]/s, '…'),
    code,
    constraint,
    stack: error.stack?.match(/^ {4}at .*$/gm)?.join('\n'),
    cause: cause instanceof Error && causes > 0 ? describeError(cause, causes - 1) : undefined,
  };
}

const loseLine = (): void => undefined;

/** A full disk costs lines, and not the hub. pino's own destination would throw. */
function standardError(): DestinationStream {
  return process.stderr.off('error', loseLine).on('error', loseLine);
}

/** JSON lines, on standard error by default. Pass a caught error as `{ error }`. */
export function createLog(level: string, stream = standardError()): Log {
  const serializers = { error: (error: unknown) => describeError(error) };
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, serializers, formatters, timestamp: pino.stdTimeFunctions.isoTime }, stream);
}

/** Node would print the error whole, with any values that it carries. */
export function logCrash(): void {
  process.on('uncaughtException', (error) => {
    createLog('fatal').fatal({ error }, 'the process has crashed');
    process.exit(1);
  });
}
