import { z } from 'zod';
import { parseInteger, scalar } from './values.ts';

/** An IPv6 `host` has no brackets. */
export interface Address {
  host: string;
  port: number;
}

export const LOOPBACK = '127.0.0.1';

const ipv4 = z.ipv4();
const ipv6 = z.ipv6();

export function isIpAddress(host: string): boolean {
  return ipv4.safeParse(host).success || ipv6.safeParse(host).success;
}

/** Splits `HOST:PORT` or `[IPv6]:PORT`, and leaves the port as text. A bare port means loopback. */
export function splitAddress(text: string): { host: string; port: string } | undefined {
  const match = /^(?:(?:\[([0-9a-f:.]+)\]|([\w.-]{1,253})):)?([^:]+)$/.exec(text.toLowerCase());
  if (!match) return undefined;
  const host = match[1] ?? match[2] ?? LOOPBACK;
  const numeric = match[1] !== undefined || /^[\d.]+$/.test(host);
  return numeric && !isIpAddress(host) ? undefined : { host, port: match[3]! };
}

/** Reads an address as the file does, for command-line options. Port 0 asks the system for a free one. */
export function parseAddress(text: string): Address | undefined {
  const parts = splitAddress(text);
  const port = parts && parseInteger(parts.port, 0, 0xffff);
  return parts && port !== undefined ? { host: parts.host, port } : undefined;
}

export function formatAddress({ host, port }: Address): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

export const localAddress = scalar('HOST:PORT, or a port on loopback (0 to 65535)', parseAddress);

export const remoteAddress = scalar('HOST:PORT, or a port on loopback (1 to 65535)', (text) => {
  const address = parseAddress(text);
  return address?.port === 0 ? undefined : address;
});

/** A server's URL with its credentials taken out, so that `url` is safe to log. */
export interface ServerUrl {
  url: string;
  secure: boolean;
  username: string | undefined;
  password: string | undefined;
}

function percentDecoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    // A "%" that starts no escape was meant as itself.
    return text;
  }
}

export function serverUrl(scheme: string, secureScheme: string, port: number, path: RegExp): z.ZodType<ServerUrl> {
  const expected = `a URL, ${scheme}://[USER:PASSWORD@]HOST[:PORT] or ${secureScheme}://…`;
  return scalar(expected, (text) => {
    const whole = text.includes('://') ? text : `${scheme}://${/^\d+$/.test(text) ? `${LOOPBACK}:` : ''}${text}`;
    if (!URL.canParse(whole)) return undefined;
    const url = new URL(whole);
    const secure = url.protocol === `${secureScheme}:`;
    if (!secure && url.protocol !== `${scheme}:`) return undefined;
    if (!url.hostname || url.search || url.hash || !path.test(url.pathname)) return undefined;
    return {
      url: `${url.protocol}//${url.hostname.toLowerCase()}:${url.port || port}${url.pathname.replace(/\/$/, '')}`,
      secure,
      username: percentDecoded(url.username),
      password: percentDecoded(url.password),
    };
  });
}
