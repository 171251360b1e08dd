// Every way from one service to another. The names are stored with the messages: never change one.
import { effect, journal, mailbox, outlet } from '@baton/runtime';
import { AnchorInput } from './gen/baton/v1/anchor.ts';
import { CallInput } from './gen/baton/v1/call.ts';
import { CircuitGroupInput, CircuitInput } from './gen/baton/v1/circuit.ts';
import { ControlDelivery, ControlledCallInput } from './gen/baton/v1/controlled_call.ts';
import { Handover, WireRecord } from './gen/baton/v1/handover.ts';
import { LegInput } from './gen/baton/v1/leg.ts';
import { NumberInput, NumberPoolInput } from './gen/baton/v1/numbers.ts';
import { DeviceInput } from './gen/baton/v1/path.ts';
import { RadioNetworkInput } from './gen/baton/v1/radio_network.ts';
import { VisitorInput } from './gen/baton/v1/visitor.ts';
import { Received, Transfer } from './gen/baton/v1/wire.ts';

/** Out through a gateway replica that reaches the route. After 10 s every protocol timer has given up on it. */
export const signalling = outlet('signalling', Transfer, 10_000);
export const pointCodeRoute = (pointCode: number): string => `pc:${pointCode}`;
/** For a configured neighbour's number: the gateway translates the global title. */
export const titleRoute = (digits: string): string => `gt:${digits}`;

/** TC-BEGIN, by `openingKey`, so that a repeat finds the first. */
export const dialogueOpenings = mailbox('map', 'dialogue-opening', Received);
/** Every other TCAP message, by baton's own transaction id as a number (0 when it has none that could be baton's). */
export const transactions = mailbox('map', 'transaction', LegInput);
/** Remote legs, by leg id. */
export const dialogues = mailbox('map', 'dialogue', LegInput);

/** SCCP CR, by `openingKey`. */
export const connectionOpenings = mailbox('interworking', 'connection-opening', Received);
/** Every other connection-oriented message, by baton's own local reference. */
export const references = mailbox('interworking', 'reference', LegInput);
/** Local legs, by leg id. */
export const connections = mailbox('interworking', 'connection', LegInput);
/** By the radio network's name. */
export const radioNetworks = mailbox('interworking', 'radio-network', RadioNetworkInput);

/** The sender's name (or point code, for a stranger) and its own transaction id or local reference. */
export const openingKey = (sender: string | number, id: string | number): string => `${sender}/${id}`;

/** By call id. A call's legs and its device are in the call's lane. */
export const calls = mailbox('orchestrator', 'call', CallInput);
/** By call id: the built-in call control, where the configuration has one. */
export const anchoredCalls = mailbox('anchor', 'anchored-call', AnchorInput);
/** By call id: otherwise, what waits for a CallControl client. */
export const controlledCalls = mailbox('orchestrator', 'controlled-call', ControlledCallInput);
/** To a client's stream. What finds none is not missed: the client asks for it when it attaches. */
export const controlStreams = outlet('control-stream', ControlDelivery, 1000);
export const clientRoute = (client: string | undefined): string => (client === undefined ? 'any' : `client:${client}`);

/** By call id. */
export const devices = mailbox('bearer', 'device', DeviceInput);
/** By `circuitKey`. */
export const circuits = mailbox('bearer', 'circuit', CircuitInput);
export const circuitKey = (pointCode: number, cic: number): string => `${pointCode}/${cic}`;
/** By the far end's point code, as `groupKey` gives it. */
export const circuitGroups = mailbox('bearer', 'circuit-group', CircuitGroupInput);
export const groupKey = (pointCode: number): string => `${pointCode}`;

/** By IMSI. */
export const visitors = mailbox('vlr', 'visitor', VisitorInput);
/** By TMSI (a number, in its visitor's lane) or MSISDN (a string). Passes a message on to the visitor. */
export const visitorAliases = mailbox('vlr', 'visitor-alias', VisitorInput);

export const numberPool = mailbox('vlr', 'number-pool', NumberPoolInput);
export const NUMBER_POOL_KEY = 'handover';
/** By the number's digits. */
export const lentNumbers = mailbox('vlr', 'lent-number', NumberInput);

/** Each try, when it starts and when it ends. */
export const handoverJournal = journal('handovers', Handover);
export const wireJournal = journal('wire', WireRecord);
/** Asks for a failure's messages to be copied out of `wireJournal`, where other calls soon take their place. */
export const handoverFailed = effect<Handover>('handover-failed');
