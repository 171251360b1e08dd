// A program outside the checkout that uses what the package exports. It is compiled, and then run against an MSC.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { loadSync } from '@grpc/proto-loader';
import { decode, DecodeError, decodeIsup, encodeIsup, type IsupMessage } from 'baton';
import {
  AllocateRequest,
  type AllocateResponse,
  CallControlClient,
  type ControlResponse,
  credentials,
  type MscStatus,
  NumberAllocatorClient,
  OperationsClient,
} from 'baton/grpc';

const answer: IsupMessage = { type: 'ANM', cic: 5 };
// @ts-expect-error: if the types were missing, this would pass.
export const wrong: IsupMessage = { type: 'ANM', cic: 'five' };
// @ts-expect-error: and so would this.
export const never = (response: ControlResponse): boolean => response.event?.body?.$case === 'nonsense';

function refusal(): boolean {
  try {
    return !decode('isup', Buffer.alloc(1));
  } catch (error) {
    return error instanceof DecodeError;
  }
}

const address = process.argv[2]!;
const operations = new OperationsClient(address, credentials.createInsecure());
const allocator = new NumberAllocatorClient(address, credentials.createInsecure());
const control = new CallControlClient(address, credentials.createInsecure());
const status = await promisify<MscStatus>((done) => operations.getStatus({}, done))();
const request = AllocateRequest.create({ requestId: 'consumer', count: 1 });
const { numbers } = await promisify<AllocateResponse>((done) => allocator.allocate(request, done))();
const stream = control.control();
stream.write({ body: undefined });
const { details } = await new Promise<{ details: string }>((resolve) => stream.on('error', resolve));
for (const client of [operations, allocator, control]) client.close();

const api = createRequire(import.meta.url).resolve('baton/proto/baton/v1/operations_api.proto');
const definitions = loadSync(api, { includeDirs: [join(dirname(api), '../..')] });

console.log(
  JSON.stringify({
    bytes: encodeIsup(answer).toString('hex'),
    decoded: decodeIsup(encodeIsup(answer)),
    refused: refusal(),
    msc: status.name,
    numbers,
    details,
    proto: 'baton.v1.Operations' in definitions,
  }),
);
