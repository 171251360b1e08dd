// The commands that talk to a running MSC, and their flags.
import { type Command, InvalidArgumentError, Option } from 'commander';

const whole =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };

function cics(text: string): [number, number] {
  const [, first, last = first] = /^(\d{1,5})(?:-(\d{1,5}))?$/.exec(text) ?? [];
  if (!first || Number(first) > Number(last))
    throw new InvalidArgumentError('Expected a CIC or a range, such as 1-31.');
  return [Number(first), Number(last)];
}

function octets(text: string): Buffer {
  if (!/^([\da-f]{2})+$/i.test(text)) throw new InvalidArgumentError('Expected hex.');
  return Buffer.from(text, 'hex');
}

const remote = (parent: Command, usage: string, description: string): Command =>
  parent
    .command(usage)
    .description(description)
    .optionsGroup('Reaching the MSC:')
    .option('--grpc <address>', 'any of its gRPC ports (default: BATON_GRPC, or 127.0.0.1:50051)')
    .option('-c, --config <file>', "take the address from this file's api.grpc")
    .option('--token-file <file>', 'holds the token (default: the variable BATON_TOKEN)')
    .option('--tls', 'use TLS, as --ca and --cert imply')
    .option('--ca <file>', "the authorities to trust, in place of the system's")
    .option('--cert <file>', 'a client certificate')
    .option('--key <file>', 'its private key')
    .optionsGroup('Options:')
    .option('--json', 'print the result as JSON');

const listing = (parent: Command, usage: string, description: string, limit = 1000): Command =>
  remote(parent, usage, description).option('--limit <count>', 'print at most this many', whole(1, 1e6), limit);

const lists = (): Promise<typeof import('./commands/lists.ts')> => import('./commands/lists.ts');
const orders = (): Promise<typeof import('./commands/orders.ts')> => import('./commands/orders.ts');

const CIRCUIT_ACTIONS = [
  ['block', 'keep new calls off these circuits; calls on them go on'],
  ['unblock', 'let calls have these circuits again'],
  ['reset', 'make these circuits idle at both ends; calls on them lose them'],
] as const;
const PEER = "a BSC, a neighbour, or a transit exchange's point code";

export function addOperatorCommands(baton: Command): void {
  baton.commandsGroup('Operating a running MSC:');
  remote(baton, 'status', 'show links, peers, circuits, numbers and replicas').action(async (flags) =>
    (await import('./commands/status.ts')).status(flags),
  );
  listing(baton, 'calls', 'list the calls')
    .argument('[query]', 'a whole IMSI, MSISDN or call id')
    .action(async (query, flags) => (await lists()).calls(query ?? '', flags));
  listing(baton, 'handovers', 'list recent handovers, newest first', 50)
    .argument('[query]', 'a whole IMSI, MSISDN, handover number, trace id or call id')
    .addOption(new Option('--outcome <outcome>', 'only these').choices(['in-progress', 'completed', 'failed']))
    .option('--neighbour <name>', 'only those with this MSC')
    .action(async (query, flags) => (await lists()).handovers(query ?? '', flags));
  remote(baton, 'show', 'draw the ladder of a handover or a call, and say how it went')
    .argument('<id>', 'a handover or call id; or an IMSI, number or trace id, for its newest handover')
    .action(async (id, flags) => (await import('./commands/show.ts')).show(id, flags));
  remote(baton, 'watch', 'print handovers and changes of links as they happen').action(async (flags) =>
    (await import('./commands/watch.ts')).watch(flags),
  );
  remote(baton, 'release', 'end a call')
    .argument('<call>', 'its id', whole(1, Number.MAX_SAFE_INTEGER))
    .action(async (id, flags) => (await orders()).release(id, flags));
  listing(baton, 'circuits', 'list the circuits to a peer')
    .argument('<peer>', PEER)
    .action(async (peer, flags) => (await lists()).circuits(peer, flags));
  for (const [action, description] of CIRCUIT_ACTIONS) {
    remote(baton, action, description)
      .argument('<peer>', PEER)
      .argument('<cics>', 'a CIC or a range, such as 1-31', cics)
      .action(async (peer, range, flags) => (await orders()).changeCircuits(action, peer, range, flags));
  }
  listing(baton, 'numbers', 'list the handover numbers that are lent').action(async (flags) =>
    (await lists()).numbers(flags),
  );
  listing(baton, 'visitors', "list the VLR's subscribers")
    .argument('[query]', 'a whole IMSI or MSISDN')
    .action(async (query, flags) => (await lists()).visitors(query ?? '', flags));

  const trace = baton.command('trace').description('have the radio networks trace a subscriber');
  remote(trace, 'start <imsi>', "trace the subscriber's connections, across handovers too")
    .option('--reference <number>', 'names the trace records', whole(0, 0xffff), 1)
    .option('--type <number>', 'the trace type of GSM 12.08', whole(0, 0xff), 0)
    .option('--omc-id <hex>', 'where the records go', octets)
    .action(async (imsi, flags) => (await orders()).startTrace(imsi, flags));
  remote(trace, 'stop <imsi>', "trace none of the subscriber's later connections").action(async (imsi, flags) =>
    (await orders()).stopTrace(imsi, flags),
  );
}
