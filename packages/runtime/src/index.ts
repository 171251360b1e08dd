// What a pure service may use. Stores, sockets and clocks are behind `./host`.
export type { Actor, AnyActor, Attributes, Level, Step } from './actor.ts';
export { effect, journal, laneOf, LANES, mailbox, outlet } from './address.ts';
export type { Codec, Effect, Journal, Key, Mailbox, Outlet } from './address.ts';
export { counter, gauge, histogram } from './measures.ts';
export type { Counter, Gauge, Histogram } from './measures.ts';
export type { Attachment, Clock, Edge, Noted, Port, ReplicaInfo, Service, Stored } from './service.ts';
export { Machine, type MachineDriver, type MachineTable, type Row, type Rows } from './machine.ts';
