import { OperatorError } from '../platform/problems.ts';

export function listenError(
  error: NodeJS.ErrnoException,
  host: string,
  port: number,
): OperatorError {
  return new OperatorError(
    error.code === 'EADDRINUSE'
      ? `port ${port} is already in use on ${host}. Choose another with --port.`
      : `cannot listen on ${host} port ${port} (${error.code}). Check KYUKYU_HOST and --port.`,
  );
}
