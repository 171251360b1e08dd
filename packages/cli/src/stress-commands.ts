// The flags of `load` and `simulate`.
import { type Command, InvalidArgumentError, Option } from 'commander';

function numberFrom(least: number, most: number, whole = true): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (text.trim() !== '' && value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Expected a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`);
  };
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addStressCommands(baton: Command): void {
  baton.commandsGroup('Putting it to the test:');
  baton
    .command('load')
    .description('play the BSCs, RNCs and neighbours of running MSCs, and hand calls over at a fixed rate')
    .requiredOption('-c, --config <file>', "a running MSC's configuration; repeat it for several", repeated)
    .option('--host <msc=host>', "where that MSC's listening links are, in place of their own addresses", repeated)
    .option('--rate <n>', 'calls a second, each with one handover', numberFrom(0.001, 100_000, false), 10)
    .addOption(new Option('--handovers <n>', 'how many in all').argParser(numberFrom(1, 1e9)).conflicts('duration'))
    .option('--duration <seconds>', 'how long; by default 10', numberFrom(0.001, 1e6, false))
    .option('--held <n>', 'calls that stay up throughout, and are checked at the end', numberFrom(0, 1e6), 0)
    .option('--json', 'print the result as JSON')
    .action(async (flags) => (await import('./commands/load.ts')).load(flags));
  baton
    .command('simulate')
    .description('run three MSCs on a virtual clock and a faulty network, and check that no call is lost')
    .option('--seed <n>', 'decides everything, so that a run can be replayed', numberFrom(0, 2 ** 32 - 1), 1)
    .option('--calls <n>', 'how many in all', numberFrom(1, 10_000_000), 1000)
    .option('--handovers <n>', 'the mean for each mobile', numberFrom(0, 1000, false), 1.5)
    .option('--show <imsi>', "draw this mobile's call")
    .addOption(
      new Option('--plant <fault>', 'break baton on purpose, to see that it is caught').choices([
        'no-fence',
        'forgotten-release',
        'missing-timer',
      ]),
    )
    .option('--json', 'print the result as JSON')
    .action(async (flags) => (await import('./commands/simulate.ts')).simulate(flags));
}
