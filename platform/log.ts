import { destination, pino, type DestinationStream, type Logger } from 'pino';

export type Log = Logger;

/**
 * Logs carry no patient data. Database and library errors quote the values that they choked on,
 * in their message and in properties, so only the unquoted words and the stack are kept.
 */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code, constraint } = error as { code?: unknown; constraint?: unknown };
  return {
    type: error.name,
    message: error.message.replace(/["'{].*["'}]/s, '…'),
    code,
    constraint,
    stack: error.stack?.match(/^ {4}at .*$/gm)?.join('\n'),
  };
}

/** JSON lines, on standard error by default. Pass a caught error as `{ error }`. */
export function createLog(level: string, stream?: DestinationStream): Log {
  return pino(
    { level, serializers: { error: describeError }, timestamp: pino.stdTimeFunctions.isoTime },
    stream ?? destination({ fd: 2, sync: true }),
  );
}
