import type { Bearer, ControlCommand, Security } from '@baton/contracts';

const IMSI = /^\d{6,15}$/;
/** What BSSAP's one length octet allows. */
const MAX_LAYER3_OCTETS = 255;
const MAX_BEARERS = 7;
const KEY_OCTETS = { kc: 8, kc128: 16, ck: 16, ik: 16 } as const;

function securityFault(security: Security | undefined): string | undefined {
  if (!security) return 'secure needs `security`';
  for (const [name, octets] of Object.entries(KEY_OCTETS)) {
    if ((security[name as keyof typeof KEY_OCTETS]?.length ?? octets) !== octets) return `${name} has ${octets} octets`;
  }
  return !security.ck === !security.ik ? undefined : 'ck and ik go together';
}

function bearersFault(bearers: Bearer[]): string | undefined {
  if (bearers.length > MAX_BEARERS) return `a call has at most ${MAX_BEARERS} bearers`;
  if (bearers.some(({ id }) => id > 255)) return 'a bearer id is at most 255';
  return new Set(bearers.map(({ id }) => id || 1)).size < bearers.length ? 'two bearers have the same id' : undefined;
}

/** What is wrong with a client's command, if anything. It is refused here, where the client can be told. */
export function commandFault({ call, body }: ControlCommand): string | undefined {
  if (!body) return 'the command is empty, or newer than this baton';
  if (call === 0 && body.$case !== 'page') return 'the command names no call';
  switch (body.$case) {
    case 'dtap': {
      const { layer3, sapi } = body.value;
      if (layer3.length === 0 || layer3.length > MAX_LAYER3_OCTETS)
        return `layer3 has 1 to ${MAX_LAYER3_OCTETS} octets`;
      return sapi === 0 || sapi === 3 ? undefined : 'sapi is 0 or 3';
    }
    case 'identify':
    case 'page':
      return IMSI.test(body.value.imsi) ? undefined : 'an IMSI has 6 to 15 digits';
    case 'secure':
      return securityFault(body.value.security);
    case 'assign':
      return bearersFault(body.value.bearers);
    default:
      return undefined;
  }
}
