import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext, type Server } from 'node:tls';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../platform/clock.ts';
import { OperatorError } from '../platform/problems.ts';
import { repeat } from '../platform/repeat.ts';
import type { Services } from '../platform/services.ts';
import type { Settings } from '../platform/settings.ts';

export interface Certificate {
  cert: string;
  key: string;
}

// The files are read, not watched: a watch misses the links that certbot and Kubernetes swap.
const READ_EVERY = 2 * SECOND;

function readPem(
  variable: string,
  file: string,
  what: string,
  parse: (pem: string) => unknown,
): string {
  try {
    const pem = readFileSync(file, 'utf8');
    parse(pem);
    return pem;
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      syscall
        ? `cannot read ${variable}, ${file} (${code}).`
        : `${variable}, ${file}, must hold ${what} in PEM.`,
    );
  }
}

const parseCertificate = (pem: string): X509Certificate => new X509Certificate(pem);

/** What the process serves HTTPS and WSS with, if it does. */
export function readCertificate({ tlsCertFile, tlsKeyFile }: Settings): Certificate | undefined {
  if (!tlsCertFile || !tlsKeyFile) return undefined;
  const cert = readPem('KYUKYU_TLS_CERT_FILE', tlsCertFile, 'a certificate', parseCertificate);
  const key = readPem('KYUKYU_TLS_KEY_FILE', tlsKeyFile, 'an unencrypted key', createPrivateKey);
  if (!parseCertificate(cert).checkPrivateKey(createPrivateKey(key)))
    throw new OperatorError(
      `the key in ${tlsKeyFile} is not that of the certificate in ${tlsCertFile}.`,
    );
  try {
    createSecureContext({ cert, key });
  } catch (error) {
    throw new OperatorError(`cannot use ${tlsCertFile}: ${(error as Error).message}.`);
  }
  return { cert, key };
}

/** The only authorities that may vouch for the hub's other processes, if the operator names any. */
export function readAuthorities({ tlsCaFile }: Settings): string | undefined {
  return tlsCaFile && readPem('KYUKYU_TLS_CA_FILE', tlsCaFile, 'a certificate', parseCertificate);
}

/** Gives new connections a renewed certificate. Until both files are sound, the last one serves. */
export function followRenewals(app: FastifyInstance, services: Services, first: Certificate): void {
  const { settings, log, metrics, clock } = services;
  let inUse = first;
  let complaint = '';
  metrics.gauge(
    'kyukyu_tls_certificate_expiry_timestamp_seconds',
    'When the certificate in use expires.',
    () => Date.parse(parseCertificate(inUse.cert).validTo) / SECOND,
  );

  /** It is served all the same, so that a renewal mends it without a restart. */
  function warnOfDates(): void {
    const { validFrom, validTo } = parseCertificate(inUse.cert);
    const now = clock.now().getTime();
    if (now < Date.parse(validFrom) || now > Date.parse(validTo))
      log.warn({ validFrom, validTo }, 'clients will refuse the certificate for its dates');
  }

  function renew(): void {
    try {
      const latest = readCertificate(settings) ?? inUse;
      complaint = '';
      if (latest.cert === inUse.cert) return;
      (app.server as unknown as Server).setSecureContext(latest);
      inUse = latest;
      log.info('serving a new certificate');
      warnOfDates();
    } catch (error) {
      const { message } = error as Error;
      if (message !== complaint) log.warn({ error }, 'keeping the last certificate');
      complaint = message;
    }
  }

  app.server.once('listening', () => {
    warnOfDates();
    const reading = repeat(READ_EVERY, renew);
    app.server.once('close', () => void reading.stop());
  });
}
