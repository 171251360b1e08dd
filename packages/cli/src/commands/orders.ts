// The commands that change something in a running MSC.
import { type Client, type ClientFlags, withClient } from '../client.ts';
import { print, printJson } from '../output.ts';

const order = (flags: ClientFlags, text: string, give: (client: Client) => Promise<unknown>): Promise<void> =>
  withClient(flags, async (client) => {
    await give(client);
    await (flags.json ? printJson({ accepted: true }) : print(text));
  });

export const release = (id: number, flags: ClientFlags): Promise<void> =>
  order(flags, `releasing call ${id}`, (client) => client.ask('releaseCall', { id }));

const DOING = { block: 'blocking', unblock: 'unblocking', reset: 'resetting' };

export function changeCircuits(
  action: keyof typeof DOING,
  peer: string,
  [first, last]: [number, number],
  flags: ClientFlags,
): Promise<void> {
  const which = first === last ? `circuit ${first}` : `circuits ${first}-${last}`;
  return order(flags, `${DOING[action]} ${which} to ${peer}`, (client) =>
    client.ask(`${action}Circuits`, { peer, first, last }),
  );
}

export function startTrace(
  imsi: string,
  flags: ClientFlags & { reference: number; type: number; omcId?: Buffer },
): Promise<void> {
  const { reference, type, omcId = Buffer.alloc(0) } = flags;
  return order(flags, `tracing ${imsi} with reference ${reference}`, (client) =>
    client.ask('startTrace', { imsi, reference, type, omcId }),
  );
}

export const stopTrace = (imsi: string, flags: ClientFlags): Promise<void> =>
  order(flags, `no longer tracing ${imsi}`, (client) => client.ask('stopTrace', { imsi }));
