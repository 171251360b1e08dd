import { pointCode } from '../identities.ts';
import { integer, list, matching, oneOf, section } from '../values.ts';

const MAX_RATE = 10_000_000;

const translation = section({
  prefix: matching('up to 15 digits', /^\d{1,15}$/).describe(
    'The global titles that begin so. The longest prefix wins.',
  ),
  pointCodes: list(pointCode, 1).describe(
    "Where they go: the primary, then its backups. This MSC's own point code makes them its own titles.",
  ),
  routeOn: oneOf('gt', 'ssn').prefault('gt').describe('`ssn` tells the next node that no translation is left to do.'),
});

export const signalling = section({
  translations: list(translation)
    .prefault([])
    .describe("Global title translation. Without a match, a neighbour's number leads to its point code."),
  openingRate: integer(1, MAX_RATE)
    .prefault(10_000)
    .describe('New connections or dialogues a second from one peer, through one gateway replica. More are refused.'),
  strangerRate: integer(1, MAX_RATE)
    .prefault(100)
    .describe('TCAP messages a second from strangers on one link that get a refusal. More are dropped.'),
  messageRate: integer(1, MAX_RATE)
    .prefault(200_000)
    .describe('Messages a second from one peer on one association. More wait, or behind an STP are dropped.'),
});
