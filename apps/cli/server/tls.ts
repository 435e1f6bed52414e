import { createPrivateKey, X509Certificate } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import type { TlsFiles } from '#embedded';
import { Refusal } from '#language';

export interface TlsOptions {
  tlsCert?: string;
  tlsKey?: string;
  tlsCa?: string;
}

export interface Certificate {
  files: TlsFiles;
  pem: { cert: Buffer; key: Buffer };
  /** What to trust it by, if not the system's authorities. */
  caFile: string | undefined;
  /** An address of this computer, rewritten if need be to a name that the certificate covers. */
  named: (url: string) => string;
}

function parsed<Value>(file: string, what: string, parse: () => Value): Value {
  try {
    return parse();
  } catch {
    throw new Refusal('invalid', '{file} is not {what} in PEM form.', { file, what });
  }
}

function namer(certificate: X509Certificate): Certificate['named'] {
  const covers = (name: string): boolean =>
    Boolean(net.isIP(name) ? certificate.checkIP(name) : certificate.checkHost(name));
  const listed = [...(certificate.subjectAltName ?? '').matchAll(/(?:DNS|IP Address):([\w.-]+)(?:,|$)/g)];
  const fallback = listed[0]?.[1];
  if (!fallback) {
    throw new Refusal(
      'invalid',
      "The certificate must list this computer's name or address as a subjectAltName.",
    );
  }
  return (url) => {
    const { hostname } = new URL(url);
    const candidates = hostname === '127.0.0.1' ? [hostname, 'localhost'] : [hostname];
    return url.replace(hostname, candidates.find(covers) ?? fallback);
  };
}

/** Reads and checks the certificate that the options name, if they name one. */
export function readCertificate({ tlsCert, tlsKey, tlsCa }: TlsOptions): Certificate | undefined {
  if (!tlsCert && !tlsKey && !tlsCa) return undefined;
  if (!tlsCert || !tlsKey) throw new Refusal('invalid', 'TLS needs both --tls-cert and --tls-key.');
  const files = { cert: path.resolve(tlsCert), key: path.resolve(tlsKey) };
  const pem = { cert: fs.readFileSync(files.cert), key: fs.readFileSync(files.key) };
  const certificate = parsed(tlsCert, 'a certificate', () => new X509Certificate(pem.cert.toString()));
  const key = parsed(tlsKey, 'a private key without a passphrase', () => createPrivateKey(pem.key));
  if (!certificate.checkPrivateKey(key)) {
    throw new Refusal('invalid', '{tlsKey} is not the key of {tlsCert}.', { tlsKey, tlsCert });
  }
  if (Date.parse(certificate.validTo) < Date.now()) {
    throw new Refusal('invalid', '{tlsCert} expired on {date}.', { tlsCert, date: certificate.validTo });
  }
  const selfSigned = certificate.verify(certificate.publicKey) ? files.cert : undefined;
  return { files, pem, caFile: tlsCa ? path.resolve(tlsCa) : selfSigned, named: namer(certificate) };
}

/** An address of this computer by a name that clients will accept. */
export const certified = (url: string, tls: Certificate | undefined): string => tls?.named(url) ?? url;
