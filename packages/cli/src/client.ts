// The way from a command to a running MSC's Operations API.
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { type Address, formatAddress, loadConfig, parseAddress } from '@baton/config';
import { OperationsClient, type OperationsService } from '@baton/contracts/grpc';
import { type CallOptions, credentials, Metadata, type ServiceError, status } from '@grpc/grpc-js';
import { UsageError } from './errors.ts';
import { printable } from './output.ts';

export interface ClientFlags {
  grpc?: string;
  config?: string;
  tokenFile?: string;
  tls?: boolean;
  ca?: string;
  cert?: string;
  key?: string;
  json?: boolean;
}

type Unary<Request, Response> = (
  request: Request,
  metadata: Metadata,
  options: Partial<CallOptions>,
  done: (error: ServiceError | null, response: Response) => void,
) => unknown;
type Method = Exclude<keyof typeof OperationsService, 'watchEvents'>;
type RequestOf<M extends Method> = ReturnType<(typeof OperationsService)[M]['requestDeserialize']>;
type ResponseOf<M extends Method> = ReturnType<(typeof OperationsService)[M]['responseDeserialize']>;

const DEFAULT_ADDRESS = '127.0.0.1:50051';
const DEADLINE_MS = 15_000;

export class NotFound extends Error {}

function read(flag: string, path: string | undefined): Buffer | null {
  try {
    return path === undefined ? null : readFileSync(path);
  } catch (error) {
    throw new UsageError(`${flag}: cannot read ${path} (${(error as NodeJS.ErrnoException).code})`);
  }
}

function addressOf({ grpc, config }: ClientFlags): Address {
  if (config !== undefined && grpc === undefined) {
    const address = loadConfig(config).api.grpc;
    if (!address) throw new UsageError(`${config} has no api.grpc`);
    return { ...address, host: ['0.0.0.0', '::'].includes(address.host) ? 'localhost' : address.host };
  }
  const text = grpc ?? (process.env.BATON_GRPC || DEFAULT_ADDRESS);
  const address = parseAddress(text);
  if (!address) throw new UsageError(`--grpc: expected HOST:PORT or a port, not ${JSON.stringify(text)}`);
  return address;
}

function connect(address: Address, { tls, ca, cert, key }: ClientFlags): OperationsClient {
  if (!cert !== !key) throw new UsageError('--cert and --key go together');
  if (!tls && !ca && !cert) return new OperationsClient(formatAddress(address), credentials.createInsecure());
  const files = [read('--ca', ca), read('--key', key), read('--cert', cert)] as const;
  try {
    const channel = credentials.createSsl(...files, {
      checkServerIdentity: (_, peer) => checkServerIdentity(address.host, peer),
    });
    // gRPC would send an IP address as the server's name, which RFC 6066 §3 forbids. The check above is the real one.
    const options = isIP(address.host) ? { 'grpc.ssl_target_name_override': 'baton.invalid' } : {};
    return new OperationsClient(formatAddress(address), channel, options);
  } catch {
    throw new UsageError('--cert and --key: expected a certificate and its own key, in PEM');
  }
}

export class Client {
  readonly stub: OperationsClient;
  readonly metadata = new Metadata();
  readonly #address: string;

  constructor(flags: ClientFlags) {
    // There is no flag for the token itself, since other users of a host can read its command lines.
    const token = (read('--token-file', flags.tokenFile)?.toString() ?? process.env.BATON_TOKEN)?.trim();
    if (token && !/^[!-~]+$/.test(token)) throw new UsageError('a token is printable ASCII without spaces');
    if (token) this.metadata.set('authorization', `Bearer ${token}`);
    const address = addressOf(flags);
    this.#address = formatAddress(address);
    this.stub = connect(address, flags);
  }

  ask<M extends Method>(method: M, request: RequestOf<M>): Promise<ResponseOf<M>> {
    const call = (this.stub[method] as unknown as Unary<RequestOf<M>, ResponseOf<M>>).bind(this.stub);
    return new Promise((resolve, reject) => {
      call(request, this.metadata, { deadline: Date.now() + DEADLINE_MS }, (error, response) =>
        error ? reject(this.explain(error)) : resolve(response),
      );
    });
  }

  /** The error as one line, and of the kind that gives its exit code. */
  explain({ code, details }: ServiceError): Error {
    const text = printable(details.replace(/\s+/g, ' ').trim());
    if (code === status.INVALID_ARGUMENT) return new UsageError(text);
    if (code === status.NOT_FOUND) return new NotFound(text);
    if (code === status.UNAUTHENTICATED)
      return new Error(`${text}: set BATON_TOKEN, --token-file, or --cert and --key`);
    if (code === status.DEADLINE_EXCEEDED)
      return new Error(`${this.#address} did not answer in ${DEADLINE_MS / 1000} s`);
    const cause = /Last error: (?:Error: )?(.*?)(?:\.? ?Resolution note.*)?$/.exec(text)?.[1];
    if (cause?.includes('ECONNREFUSED'))
      return new Error(`no MSC listens on ${this.#address}; give its api.grpc with --grpc`);
    return new Error(
      cause === undefined
        ? text
        : `cannot connect to ${this.#address}: ${cause.replace(/ \(\d{4}-.*/, '')}; do --tls, --ca and --cert fit its api.tls?`,
    );
  }
}

export async function withClient(flags: ClientFlags, use: (client: Client) => Promise<void>): Promise<void> {
  const client = new Client(flags);
  try {
    await use(client);
  } finally {
    client.stub.close();
  }
}
