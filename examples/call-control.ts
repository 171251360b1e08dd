// A call controller outside baton: it ciphers each connection, answers each call, and echoes the caller's speech.
// Run an MSC with no `anchor` in its configuration, and then, with Node 24:
//   KC=0123456789abcdef node examples/call-control.ts 127.0.0.1:50051
// Nothing here knows where the mobile is: after a handover to another MSC, the same commands reach it there.
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeLayer3, encodeLayer3, type Layer3Message } from 'baton';
import {
  BearerService,
  CallControlClient,
  type ControlCommand,
  type ControlEvent,
  type ControlResponse,
  credentials,
  status,
} from 'baton/grpc';

type Transaction = { flag: boolean; value: number };
type Send = (body: ControlCommand['body']) => void;

/** What is remembered across reconnections. */
interface Call {
  sequence: number;
  transactionIdentifier: Transaction;
}

const A5_1 = 0b10;
const SPEECH = { id: 1, service: BearerService.SPEECH };
// A real controller would take the key from authentication.
const kc = process.env.KC ? Buffer.from(process.env.KC, 'hex') : undefined;
const calls = new Map<number, Call>();

const dtap = (message: Layer3Message): ControlCommand['body'] => ({
  $case: 'dtap',
  value: { layer3: encodeLayer3(message), sapi: 0 },
});

function fromMobile(call: Call, message: Layer3Message, send: Send): void {
  // The answers to a transaction that the mobile began have the flag set (24.007 §11.2.3.1.3).
  if (message.type === 'setup') call.transactionIdentifier = { flag: true, value: message.transactionIdentifier.value };
  const { transactionIdentifier } = call;
  switch (message.type) {
    case 'cmServiceRequest':
      if (message.mobileIdentity.imsi) send({ $case: 'identify', value: { imsi: message.mobileIdentity.imsi } });
      if (!kc) return send(dtap({ type: 'cmServiceAccept' }));
      return send({
        $case: 'secure',
        value: { security: { kc, gsmAlgorithms: A5_1, umtsEncryption: [], umtsIntegrity: [] }, imeisvRequested: false },
      });
    case 'setup':
      send(dtap({ type: 'callProceeding', transactionIdentifier }));
      return send({ $case: 'assign', value: { bearers: [SPEECH], release: [] } });
    case 'disconnect':
      return send(dtap({ type: 'release', transactionIdentifier }));
    case 'release':
    case 'releaseComplete':
      return send({ $case: 'clear', value: {} });
  }
}

function handle(call: Call, { call: id, body }: ControlEvent, send: Send): void {
  switch (body?.$case) {
    case 'connected':
    case 'dtap':
      try {
        return fromMobile(call, decodeLayer3(body.value.layer3), send);
      } catch (error) {
        return console.error(`call ${id}: ${(error as Error).message}`);
      }
    case 'secured':
      return body.value.failure && send({ $case: 'clear', value: {} });
    case 'assigned':
      if (body.value.failed.length > 0) return send({ $case: 'clear', value: {} });
      send({ $case: 'join', value: { bearer: SPEECH.id } });
      return send(dtap({ type: 'connect', transactionIdentifier: call.transactionIdentifier }));
    case 'handover':
      return console.log(`call ${id}: ${body.value.kind} handover ${body.value.outcome}`);
    case 'released':
      calls.delete(id);
      return console.log(`call ${id}: ${body.value.reason}`);
  }
}

const client = new CallControlClient(process.argv[2] ?? '127.0.0.1:50051', credentials.createInsecure());
for (;;) {
  const stream = client.control();
  const seen = [...calls].map(([call, { sequence }]) => ({ call, sequence }));
  stream.write({ body: { $case: 'attach', value: { client: 'example', seen } } });
  try {
    for await (const { event, sequence, answered } of stream as AsyncIterable<ControlResponse>) {
      const id = event!.call;
      const call = calls.get(id) ?? { sequence, transactionIdentifier: { flag: true, value: 0 } };
      calls.set(id, Object.assign(call, { sequence }));
      // What was answered before a restart of this program is only remembered.
      handle(
        call,
        event!,
        (body) => answered || stream.write({ body: { $case: 'command', value: { call: id, body } } }),
      );
    }
  } catch (error) {
    const { code, message } = error as Error & { code: status };
    console.error(message);
    if (code !== status.UNAVAILABLE && code !== status.CANCELLED) process.exit(1);
  }
  await sleep(200);
}
