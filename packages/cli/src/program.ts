// The commands and their flags. Each command's code is loaded only when it runs, which keeps start-up short.
import { LAYERS } from '@baton/protocols/nested';
import { Argument, Command, Option } from 'commander';
import { addOperatorCommands } from './operator-commands.ts';
import { addStressCommands } from './stress-commands.ts';

declare const BATON_VERSION: string | undefined;

const SERVICES = ['gateway', 'map', 'interworking', 'orchestrator', 'vlr', 'bearer', 'anchor'];

const config = (): Option => new Option('-c, --config <file>', "the MSC's configuration").makeOptionMandatory();
const json = (): Option => new Option('--json', 'print the result as JSON');
const layer = (): Option =>
  new Option('-l, --layer <layer>', 'the outermost layer').choices(LAYERS).makeOptionMandatory();

function withPorts(command: Command): Command {
  return command
    .addOption(config())
    .option('--http <address>', 'probes, metrics and the console, in place of api.http')
    .option('--grpc <address>', 'the gRPC APIs, in place of api.grpc');
}

export function program(): Command {
  const baton = new Command('baton')
    .description('A handover control plane for 2G and 3G mobile networks.')
    .version(typeof BATON_VERSION === 'string' ? BATON_VERSION : 'unbuilt')
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();

  baton.commandsGroup('Trying it out:');
  baton
    .command('demo')
    .description('play a scenario between whole MSCs and emulated radio networks, and draw its ladder')
    .argument('[scenario]', 'by default, basic')
    .addOption(new Option('--list', "print the scenarios' names").conflicts(['pcap', 'all', 'console']))
    .option('--pcap <file>', 'write every message to a capture, with its keys masked')
    .option('--all', 'draw every message: also call set-up, DTAP and SCCP')
    .addOption(
      new Option('--console', 'keep three MSCs running with roaming mobiles, and print their URLs').conflicts([
        'pcap',
        'all',
      ]),
    )
    .addOption(json())
    .action(async (scenario, flags) => (await import('./commands/demo.ts')).demo(scenario, flags));

  baton.commandsGroup('Running an MSC:');
  baton
    .command('init')
    .description('write a commented configuration to start from')
    .argument('[file]', 'by default, standard output')
    .option('--force', 'replace the file if it exists')
    .addOption(json())
    .action(async (file, flags) => (await import('./commands/init.ts')).init(file, flags));
  withPorts(baton.command('run'))
    .description('run a whole MSC in one process')
    .action(async (flags) => (await import('./commands/run.ts')).run(flags));
  withPorts(baton.command('serve'))
    .description('run one replica of one service, on Redis and NATS')
    .addArgument(new Argument('<service>').choices(SERVICES))
    .option('--links <names>', 'for a gateway: only these links, separated by commas')
    .option('--advertise <host>', 'the name under which this replica appears to the others')
    .action(async (service, flags) => (await import('./commands/run.ts')).serve(service, flags));
  baton
    .command('check')
    .description('validate a configuration; with --json, print it with its defaults and without its secrets')
    .addOption(config())
    .addOption(json())
    .action(async (flags) => (await import('./commands/check.ts')).check(flags));

  addOperatorCommands(baton);
  addStressCommands(baton);

  baton.commandsGroup('Reading messages:');
  baton
    .command('explain')
    .description('draw the ladders and outcomes of the handovers in a capture')
    .argument('<file>', 'pcap or pcapng, gzipped or not; - for standard input')
    .option('--failed', 'only the handovers that failed')
    .option('--mask-imsi', 'mask IMSIs, as keys always are')
    .addOption(json())
    .action(async (file, flags) => (await import('./commands/explain.ts')).explain(file, flags));
  baton
    .command('decode')
    .description('decode a message and all that is nested in it')
    .argument('<hex...>', 'the message, or - for one a line on standard input')
    .addOption(layer())
    .addOption(json())
    .action(async (hex, flags) => (await import('./commands/codec.ts')).decode(hex, flags));
  baton
    .command('encode')
    .description("turn decode's JSON, one object a line on standard input, back into hex")
    .addArgument(new Argument('[-]', 'standard input, as without it').choices(['-']))
    .addOption(layer())
    .addOption(json())
    .action(async (_, flags) => (await import('./commands/codec.ts')).encode(flags));

  return baton;
}
