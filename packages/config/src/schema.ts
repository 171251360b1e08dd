import type { z } from 'zod';
import { numberRange } from './identities.ts';
import { anchor, type subscriber } from './sections/anchor.ts';
import { api } from './sections/api.ts';
import { causes } from './sections/causes.ts';
import { handover } from './sections/handover.ts';
import { history } from './sections/history.ts';
import { link } from './sections/links.ts';
import { mediaAddress, mediaGateway } from './sections/media.ts';
import { msc } from './sections/msc.ts';
import { nats } from './sections/nats.ts';
import { neighbour, type trunk } from './sections/neighbours.ts';
import { ran } from './sections/ran.ts';
import { redis } from './sections/redis.ts';
import { security } from './sections/security.ts';
import { signalling } from './sections/signalling.ts';
import { timers } from './sections/timers.ts';
import { list, section } from './values.ts';

export const schema = section({
  msc: msc.describe('This MSC.'),
  links: list(link).describe('Signalling associations.'),
  signalling: signalling.prefault({}).describe('Global title translation, and limits on what peers send.'),
  ran: list(ran).prefault([]).describe("This MSC's own radio networks."),
  neighbours: list(neighbour).prefault([]).describe('The only MSCs that may open a handover dialogue.'),
  handoverNumbers: list(numberRange)
    .prefault([])
    .describe('Lent to neighbours, so that they can route a circuit here.'),
  handover: handover.prefault({}).describe('The choices that the specifications leave to the operator.'),
  causes: causes.prefault({}).describe('Overrides of the cause mapping between GSM and UMTS.'),
  security: security
    .prefault({})
    .describe('The algorithms of calls that start here, and of those that arrive with none for a radio.'),
  timers: timers.prefault({}).describe('Any timer, by its name.'),
  anchor: anchor.optional().describe('Built-in call control. Leave it out to attach your own over gRPC.'),
  mediaGateways: list(mediaGateway)
    .prefault([])
    .describe('MGCP gateways. With none, baton signals and something else switches the speech.'),
  mediaAddress: mediaAddress
    .prefault('127.0.0.1:16000-16999')
    .describe('What Iu and AoIP legs are given when there is no gateway.'),
  api: api.prefault({}).describe('The gRPC and HTTP ports, and who may use them.'),
  history: history.prefault({}).describe('What is kept of finished handovers.'),
  redis: redis.optional().describe('A URL, or these keys. Without it, `baton run` uses its embedded store.'),
  nats: nats.optional().describe('A URL, a list of them, or these keys.'),
});

/** What the schema gives, before the defaults that depend on another section. */
export type Sections = z.output<typeof schema>;

/** Exactly one of `url`, `sentinels` and `cluster` is set. `url` holds no credentials. */
export type RedisConfig = z.output<typeof redis> & { prefix: string };

/** One MSC, as plain data with every default filled in. Durations are in ms. Never change one: look-ups are cached. */
export interface Config extends Sections {
  redis?: RedisConfig;
}

export type MscConfig = z.output<typeof msc>;
/** Exactly one of `listen` and `connect` is not empty. */
export type LinkConfig = z.output<typeof link>;
export type RanConfig = z.output<typeof ran>;
export type NeighbourConfig = z.output<typeof neighbour>;
export type TrunkConfig = z.output<typeof trunk>;
export type HandoverConfig = z.output<typeof handover>;
export type AnchorConfig = z.output<typeof anchor>;
/** `ki` and `opc` are lower-case hex, and come together. */
export type SubscriberConfig = z.output<typeof subscriber>;
export type MediaGatewayConfig = z.output<typeof mediaGateway>;
export type ApiConfig = z.output<typeof api>;
/** `servers` hold no credentials. */
export type NatsConfig = z.output<typeof nats>;
