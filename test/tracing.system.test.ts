// Traces as an independent OTLP receiver gets them, from batons that run as processes of their own.
import { randomBytes } from 'node:crypto';
import { MockOtlpServer, normalizeTrace } from '@elastic/mockotlpserver';
import { inProcess, openStage, playScenario, SCENARIOS, TEST_NUMBER } from '@baton/lab';
import { decodeLayer3, encodeLayer3 } from '@baton/protocols/layer3';
import { startBaton } from '@baton/testkit/baton';
import { startNats, startRedis } from '@baton/testkit/servers';
import { until } from '@baton/testkit/until';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import {
  CallControlClient,
  credentials,
  ListHandoversRequest,
  Metadata,
  OperationsClient,
} from '../packages/sdk/src/grpc.ts';

const HOST = '127.0.0.1';
const SERVICES = ['gateway', 'map', 'interworking', 'orchestrator', 'orchestrator', 'vlr', 'bearer'];

let receiver, spans, cleanups;
const own = (part, end = 'stop') => (cleanups.unshift(() => part[end]()), part);

beforeAll(async () => {
  const onTrace = (request) => {
    for (const { resource, scopeSpans } of normalizeTrace(request).resourceSpans)
      spans.push(...scopeSpans.flatMap((scope) => scope.spans).map((span) => ({ ...span, ...resource.attributes })));
  };
  const ports = { httpHostname: HOST, httpPort: 0, grpcHostname: HOST, grpcPort: 0 };
  receiver = new MockOtlpServer({ services: ['http', 'grpc'], logLevel: 'warn', ...ports, onTrace });
  await receiver.start();
});
afterAll(() => receiver.close());
beforeEach(() => void ([spans, cleanups] = [[], []]));
afterEach(async () => {
  for (const cleanup of cleanups) await cleanup();
});

const exporting = (protocol) => ({
  OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
  OTEL_EXPORTER_OTLP_ENDPOINT: String(protocol === 'grpc' ? receiver.grpcUrl : receiver.httpUrl),
  OTEL_BSP_SCHEDULE_DELAY: '20',
});

const trusting = (settings) => ({
  ...settings,
  neighbours: settings.neighbours.map((neighbour) => ({ ...neighbour, traceContext: true })),
});

const arrival = (name, msc) =>
  until(`the span ${name}`, () => spans.find((span) => span.name === name && span.msc === msc));

/** The least call control that gets a call answered. It keeps the events that it is told. */
function controlCalls(address) {
  const client = own(new CallControlClient(address, credentials.createInsecure()), 'close');
  const stream = client.control().on('error', () => {});
  const transactionIdentifier = { flag: true, value: 0 };
  const responses = [];
  const send = (call, body, traceparent) =>
    stream.write({ body: { $case: 'command', value: { call, body } }, traceparent });
  stream.write({ body: { $case: 'attach', value: { client: 'test', seen: [] } } });
  stream.on('data', (response) => {
    const { call, body } = response.event;
    const say = (type) =>
      send(call, { $case: 'dtap', value: { layer3: encodeLayer3({ type, transactionIdentifier }), sapi: 0 } });
    responses.push(response);
    if (body.$case === 'connected') say('cmServiceAccept');
    if (body.$case === 'assigned') say('connect');
    if (body.$case === 'dtap' && decodeLayer3(body.value.layer3).type === 'setup') {
      say('callProceeding');
      send(call, { $case: 'assign', value: { bearers: [{ id: 1, service: 1 }], release: [] } });
    }
  });
  own(stream, 'cancel');
  return { send, told: (what) => until(what, () => responses.find(({ event }) => event.body.$case === what)) };
}

test('one trace holds a handover through gRPC, NATS, Redis, a timer, a SIGKILL and the E interface', async () => {
  const [redis, nats] = (await Promise.all([startRedis(), startNats()])).map((server) => own(server));
  const replicas = [];
  const serve = async (service, settings) => {
    // The gateway takes the gRPC port, so that the stream outlives either orchestrator.
    const args = ['serve', service, ...(service === 'gateway' ? ['--grpc', `${HOST}:0`] : [])];
    const config = { ...settings, anchor: undefined, redis: redis.url, nats: nats.url, timers: { T101: '3s' } };
    replicas.push({
      service,
      ...own(await startBaton(args, config, { ...exporting('http/protobuf'), BATON_LOG: 'debug' })),
    });
  };
  const launch = async (settings) => {
    if (settings.msc.name === 'msc-b') return startBaton(['run'], trusting(settings), exporting('grpc'));
    await Promise.all(SERVICES.map((service) => serve(service, trusting(settings))));
    return { stop: async () => {} };
  };
  const network = { radios: ['bsc-a', 'bsc-b'], keys: false };
  const stage = own(await openStage({ network, launch, patienceMs: 30_000 }), 'close');
  const orchestrators = replicas.filter(({ service }) => service === 'orchestrator');
  for (const { metric } of orchestrators) await until('even lanes', async () => (await metric('baton_lanes')) === 32);
  const controller = controlCalls(replicas.find(({ service }) => service === 'gateway').grpc);
  const { mobile } = stage.newMobile('bsc-a');
  const call = mobile.dial(TEST_NUMBER);
  await stage.until('the answer', () => call.isActive);

  // The first cell stays silent. Its timer is set by one orchestrator, and runs out in the other.
  const [near, far] = [stage.air.network('bsc-a'), stage.air.network('bsc-b')];
  near.admitNext({ silent: true });
  mobile.handOver([near.cells[1], far.cells[0]]);
  const { traceId, 'service.instance.id': killed } = await arrival('A-HO-REQUIRED', 'msc-a');
  const victim = orchestrators.find(({ child }) => child.output.includes(`"replica":"${killed}"`));
  await victim.child.stop('SIGKILL');
  await stage.until('the handover to end', () => mobile.handoverOutcome);
  expect(mobile.handoverOutcome).toBe('completed');

  // Call control learns the trace, and clears the call under a span of its own in it.
  const { event, traceparent } = await controller.told('handover');
  const root = await arrival('handover basic', 'msc-a');
  expect(traceparent).toBe(`00-${traceId}-${root.spanId}-01`);
  const clientSpan = randomBytes(8).toString('hex');
  controller.send(event.call, { $case: 'clear', value: {} }, `00-${traceId}-${clientSpan}-01`);
  expect((await arrival('CallControl clear', 'msc-a')).parentSpanId).toBe(clientSpan);

  const steps = {
    'msc-a': ['T101 expiry', 'MAP prepareHandover', 'MAP prepareHandover result', 'I-CONNECT (IAM)', 'A-HO-COMMAND'],
    'msc-b': ['allocateHandoverNumber', 'A-HO-REQUEST', 'A-HO-REQUEST-ACK', 'I-COMPLETE (ACM)', 'A-HO-DETECT'],
  };
  steps['msc-a'].push('I-ANSWER (ANM)', 'MAP sendEndSignal', 'CallControl handover', 'deliver signalling');
  steps['msc-b'].push('A-HO-COMPLETE', 'MAP sendEndSignal', 'handover incoming', 'I-DISCONNECT (REL)');
  for (const [msc, names] of Object.entries(steps)) for (const name of names) await arrival(name, msc);

  const incoming = await arrival('handover incoming', 'msc-b');
  const expiry = await arrival('T101 expiry', 'msc-a');
  expect(new Set(spans.map((span) => span.traceId))).toEqual(new Set([traceId]));
  expect(new Set(spans.map((span) => span.parentSpanId))).toEqual(
    new Set([undefined, root.spanId, incoming.spanId, clientSpan]),
  );
  expect(spans.filter((span) => !span.parentSpanId)).toEqual([root]);
  expect(incoming.parentSpanId).toBe(root.spanId);
  expect(expiry['service.instance.id']).not.toBe(killed);
  expect(expiry.attributes).toMatchObject({ 'handover.failure.reason': 'timeout', 'handover.failure.detail': 'T101' });
  expect(root.attributes).toMatchObject({ 'handover.neighbour': 'msc-b', 'handover.cause': 12 });
  expect(BigInt(root.endTimeUnixNano) - BigInt(root.startTimeUnixNano)).toBeGreaterThanOrEqual(3e9);

  const lines = orchestrators.flatMap(({ child }) => child.output.split('\n').filter(Boolean).map(JSON.parse));
  for (const msg of ['handover failed', 'handover completed'])
    expect(lines).toContainEqual(expect.objectContaining({ msg, traceId, call: event.call }));
});

test('a failed handover is exported and can be inspected by its trace id, though nothing is sampled', async () => {
  const env = { ...exporting('http/json'), OTEL_TRACES_SAMPLER: 'traceidratio', OTEL_TRACES_SAMPLER_ARG: '0' };
  const launch = async (settings) => {
    const baton = await startBaton(['run', '--grpc', `${HOST}:0`], settings, env);
    return { ...baton, metrics: async () => (await fetch(`http://${baton.http}/metrics`)).text() };
  };
  const stage = own(await openStage({ network: { radios: ['bsc-a'] }, launch }), 'close');
  const { failure } = await playScenario(stage, {
    async play(lab) {
      const mobile = await lab.call('bsc-a');
      await lab.handOver(mobile, lab.cell('bsc-a', 1));
      await lab.handOver(mobile, lab.cell('bsc-a', 0), { mobile: 'revert' }, 'reverted');
      const { traceId, status, attributes } = await arrival('handover intra-msc', 'msc-a');
      expect(spans).toHaveLength(1);
      expect(status.code).toBe('STATUS_CODE_ERROR');
      expect(attributes).toMatchObject({ 'handover.failure.reason': 'reversion', 'handover.failure.cause': 10 });

      const client = own(new OperationsClient(stage.mscs.get('msc-a').grpc, credentials.createInsecure()), 'close');
      const ask = (method, request, metadata = new Metadata()) =>
        new Promise((resolve, reject) =>
          client[method](request, metadata, (error, answer) => (error ? reject(error) : resolve(answer))),
        );
      const { handovers } = await ask('listHandovers', ListHandoversRequest.create({ query: traceId }));
      expect(handovers).toMatchObject([{ traceId, outcome: 'failed' }]);

      // An operator's call joins the caller's trace, whatever baton's own rate.
      const metadata = new Metadata();
      metadata.set('traceparent', `00-${'ab'.repeat(16)}-${'cd'.repeat(8)}-01`);
      await ask('releaseCall', { id: handovers[0].call }, metadata);
      expect(await arrival('A-CLEAR-COMMAND', 'msc-a')).toMatchObject({ traceId: 'ab'.repeat(16) });
      await lab.released(mobile);
    },
  });
  expect(failure).toBeUndefined();
});

describe('in one process', () => {
  /** Plays a scenario in which the MSCs named in `enabled` set `traceContext`. */
  async function play(name, enabled) {
    const scenario = SCENARIOS.get(name);
    const wire = [];
    const launch = (settings) => {
      const msc = settings.msc.name;
      const options = { spans: { record: (span) => spans.push({ ...span, msc }) } };
      return inProcess(options)(enabled.includes(msc) ? trusting(settings) : settings);
    };
    const stage = own(await openStage({ network: scenario.network, launch, onMessage: (m) => wire.push(m) }), 'close');
    expect((await playScenario(stage, scenario)).failure).toBeUndefined();
    return wire;
  }

  test.each([
    [[], false, 2],
    [['msc-b'], false, 2],
    [['msc-a'], true, 2],
    [['msc-a', 'msc-b'], true, 1],
  ])('with traceContext at %j, the context is sent: %s; traces: %i', async (enabled, sent, traces) => {
    const wire = await play('basic', enabled);
    const { traceId } = await arrival('handover basic', 'msc-a');
    expect(wire.some(({ userData }) => userData.includes(traceId))).toBe(sent);
    expect(new Set(spans.map((span) => span.traceId)).size).toBe(traces);
  });

  test('each handover of a tour is one tree from its first message, and names no subscriber or key', async () => {
    await play('grand-tour', ['msc-a', 'msc-b', 'msc-c']);
    const traces = Object.values(Object.groupBy(spans, (span) => span.traceId));
    expect(traces.length).toBeGreaterThan(2);
    for (const trace of traces) {
      const ids = trace.map((span) => span.spanId);
      expect(trace.filter((span) => !ids.includes(span.parentId)).map((span) => span.parentId)).toEqual([undefined]);
      expect(trace.filter(({ name }) => name.endsWith('-REQUIRED') && !name.startsWith('HO'))).toHaveLength(1);
    }
    // A key has 16 hexadecimal digits or more, an IMSI 15 digits, and an MSISDN here 12.
    const values = spans.flatMap(({ name, attributes }) => [name, ...Object.values(attributes)]);
    expect(values.filter((value) => typeof value === 'object' || /[0-9a-f]{12}/i.test(value))).toEqual([]);
  });

  test("a call's later messages add no spans to the trace of its handover", async () => {
    const launch = inProcess({ spans: { record: (span) => spans.push(span) } });
    const stage = own(await openStage({ network: { radios: ['bsc-a', 'bsc-b'] }, launch }), 'close');
    const { failure } = await playScenario(stage, {
      async play(lab) {
        const mobile = await lab.call('bsc-a');
        await lab.handOver(mobile, 'bsc-b');
        expect(spans.splice(0).length).toBeGreaterThan(20);
        await lab.talk(mobile);
        expect(spans).toEqual([]);
        await lab.hangUp(mobile);
      },
    });
    expect(failure).toBeUndefined();
  });
});
