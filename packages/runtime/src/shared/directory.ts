import { LANES } from '../address.ts';
import { preferredPorts } from '../replica/routes.ts';
import { checkFormat, FORMAT, targetOf } from './format.ts';
import { WAITING, type DirectoryChange } from './store.ts';

export interface PortWish {
  readonly id: number;
  readonly outlet: string;
  /** With their priorities. */
  readonly routes: readonly (readonly [string, number])[];
}

/** What a replica wants the directory to say of it. */
export interface Wish {
  readonly services: readonly string[];
  readonly follows: readonly string[];
  readonly ports: readonly PortWish[];
}

export interface ListedPort extends PortWish {
  inbox: string;
}

export interface Member extends Wish {
  readonly id: string;
  /** For all its lanes. An inbox gets a new name whenever messages are moved out of it. */
  inbox: string;
  /** By service. */
  readonly lanes: Record<string, number[]>;
  readonly ports: readonly ListedPort[];
}

/** Who is there, and who takes which messages, in one shard. Every change gives it a new random version. */
export class Directory {
  readonly version: string;
  /** In the order of joining. */
  readonly members: readonly Member[];
  /** As `DirectoryChange.routes`. */
  readonly routes = new Map<string, string[]>();
  /** The member that reads each inbox. */
  readonly readers = new Map<string, string>();

  constructor(version: string, members: readonly Member[]) {
    this.version = version;
    this.members = members;
    for (const { id, inbox, lanes, ports } of members) {
      for (const list of [inbox, ...ports.map((port) => port.inbox)]) this.readers.set(list, id);
      for (const [service, owned] of Object.entries(lanes)) {
        const inboxes = this.routes.get(service) ?? Array.from({ length: LANES }, () => WAITING + service);
        for (const lane of owned) inboxes[lane] = inbox;
        this.routes.set(service, inboxes);
      }
    }
    const targets = ({ outlet, routes }: ListedPort): [string, number][] =>
      routes.map(([route, priority]) => [targetOf(outlet, route), priority]);
    for (const [target, ports] of preferredPorts(
      members.flatMap((member) => member.ports),
      targets,
    )) {
      this.routes.set(
        target,
        ports.map((port) => port.inbox),
      );
    }
  }

  static parse(text: string | undefined): Directory {
    if (text === undefined) return new Directory('', []);
    const { format, version, members } = JSON.parse(text) as { format: number; version: string; members: Member[] };
    checkFormat(format);
    return new Directory(version, members);
  }

  member(id: string): Member | undefined {
    return this.members.find((member) => member.id === id);
  }

  listFor(target: string, lane: number): string {
    const inboxes = this.routes.get(target);
    return inboxes === undefined ? WAITING + target : inboxes[lane % inboxes.length]!;
  }
}

export interface Proposal {
  readonly id: string;
  /** Undefined to leave. */
  readonly wish: Wish | undefined;
  /** The replica has dropped its memory, so its inboxes start anew. */
  readonly afresh: boolean;
  readonly evicted: readonly string[];
  readonly version: string;
  readonly shard: number;
  /** Those of the shard. */
  readonly lanes: readonly number[];
}

/** The directory as one replica would have it, or undefined if it already is so. */
export function revise(old: Directory, proposal: Proposal): { next: Directory; change: DirectoryChange } | undefined {
  const { id, wish, afresh, evicted, version } = proposal;
  const members = structuredClone(old.members).filter((member) => !evicted.includes(member.id));
  const index = members.findIndex((member) => member.id === id);
  if (wish === undefined) members.splice(index, index < 0 ? 0 : 1);
  else members[index < 0 ? members.length : index] = listed(id, wish, members[index], version);
  for (const service of new Set(members.flatMap((member) => [...member.services, ...Object.keys(member.lanes)]))) {
    share(members, service, proposal);
  }
  if (!afresh && JSON.stringify(members) === JSON.stringify(old.members)) return undefined;

  const losers = losingInboxes(old, new Directory(version, members));
  for (const member of members) {
    const renew = (inbox: string): boolean => losers.has(inbox) || (afresh && member.id === id);
    if (renew(member.inbox)) member.inbox = inboxName(member.id, version);
    for (const port of member.ports) if (renew(port.inbox)) port.inbox = inboxName(member.id, version, port.id);
  }
  const next = new Directory(version, members);
  const resort = [
    ...[...old.readers.keys()].filter((inbox) => !next.readers.has(inbox)),
    ...[...next.routes.keys()].filter((target) => !old.routes.has(target)).map((target) => WAITING + target),
  ];
  const directory = JSON.stringify({ format: FORMAT, version, members });
  const routes = Object.fromEntries(next.routes);
  return { next, change: { version, directory, evicted, leaves: wish === undefined, resort, routes } };
}

const inboxName = (member: string, version: string, port?: number): string =>
  `inbox:${member}:${version}${port === undefined ? '' : `:${port}`}`;

function listed(id: string, { services, follows, ports }: Wish, before: Member | undefined, version: string): Member {
  const inboxOf = (port: number): string =>
    before?.ports.find((each) => each.id === port)?.inbox ?? inboxName(id, version, port);
  return {
    id,
    inbox: before?.inbox ?? inboxName(id, version),
    services,
    lanes: before?.lanes ?? {},
    follows,
    ports: ports.map((port) => ({ ...port, inbox: inboxOf(port.id) })),
  };
}

/**
 * Gives the lanes that nobody owns, and those that the proposer has too many of, to members that have too few. Only
 * its owner gives a lane away, since only it knows that it is between two commits.
 */
function share(members: readonly Member[], service: string, { id, shard, lanes }: Proposal): void {
  const hosts = members.filter((member) => member.services.includes(service));
  const quota = (member: Member): number => {
    const rank = hosts.indexOf(member);
    if (rank < 0) return 0;
    // The remainder goes to other members in each shard.
    return Math.floor((lanes.length + ((rank + shard * lanes.length) % hosts.length)) / hosts.length);
  };
  const own = members.find((member) => member.id === id);
  own?.lanes[service]?.splice(quota(own));
  const owned = new Set(members.flatMap((member) => member.lanes[service] ?? []));
  const free = lanes.filter((lane) => !owned.has(lane));
  for (const member of members) {
    const held = member.lanes[service] ?? [];
    held.push(...free.splice(0, Math.max(0, quota(member) - held.length)));
    if (held.length > 0) member.lanes[service] = held;
    else delete member.lanes[service];
  }
}

/** The inboxes that may hold messages which now belong elsewhere. */
function losingInboxes(old: Directory, next: Directory): Set<string> {
  const losers = new Set<string>();
  for (const target of old.routes.keys()) {
    for (let lane = 0; lane < LANES; lane++) {
      if (old.listFor(target, lane) !== next.listFor(target, lane)) losers.add(old.listFor(target, lane));
    }
  }
  return losers;
}
