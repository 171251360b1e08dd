import { DecodeError, EncodeError, uint } from '@baton/octets';
import { decodeSdp, encodeSdp, type SessionDescription } from './sdp.ts';
import { type Form, NAME, PHRASE, text, WORD } from './text.ts';

/** RFC 3435 §3.2.1.2. */
export const MAX_TRANSACTION_ID = 999_999_999;
/** Twice what §3.5.4 obliges a receiver to take. */
const MAX_OCTETS = 8000;

/** §3.2.2, table 4. Call ids and connection ids are hex by the grammar, but not on every gateway. */
const PARAMETERS = {
  responseAck: 'K',
  callId: 'C',
  connectionId: 'I',
  specificEndpointId: 'Z',
  localConnectionOptions: 'L',
  mode: 'M',
  requestedInfo: 'F',
  connectionParameters: 'P',
  reasonCode: 'E',
  restartMethod: 'RM',
  restartDelay: 'RD',
} as const;
type ParameterName = keyof typeof PARAMETERS;
const NAMES = Object.keys(PARAMETERS) as ParameterName[];
const NAME_OF_CODE = new Map<string, ParameterName>(NAMES.map((name) => [PARAMETERS[name], name]));

/** §3.2.2.6, as far as a handover needs them. */
export type ConnectionMode = 'sendonly' | 'recvonly' | 'sendrecv' | 'inactive' | 'loopback';

interface Body extends Partial<Record<ParameterName, string>> {
  transactionId: number;
  /** Every other parameter line, and any repeat of those above. */
  otherParameters?: { code: string; value: string }[];
  sdp?: SessionDescription;
}

export interface MgcpCommand extends Body {
  /** CRCX, MDCX, DLCX, AUEP, RSIP and so on (§3.2.1.1). */
  verb: string;
  endpoint: string;
}

export interface MgcpResponse extends Body {
  /** §2.4: 1xx is provisional, 2xx success, 4xx a transient and 5xx a permanent error. */
  code: number;
  comment?: string;
}

export type MgcpMessage = MgcpCommand | MgcpResponse;

const VERB: Form = { pattern: /^[A-Z][A-Z0-9]{3}$/, expected: 'a verb of four capitals' };
const COMMAND_LINE = /^([a-z][a-z0-9]{3})[ \t]+(\d{1,9})[ \t]+([!-~]{1,511})[ \t]+MGCP[ \t]+1\.0(?:[ \t].*)?$/i;
const RESPONSE_LINE = /^(\d{3})[ \t]+(\d{1,9})(?:[ \t](.*))?$/;

/** The messages that share one datagram, between lines that hold a single dot (§3.5.5). */
export function splitDatagram(datagram: Buffer): Buffer[] {
  return datagram
    .toString('latin1')
    .split(/(?<=\n)\.\r?\n/)
    .filter(Boolean)
    .map((message) => Buffer.from(message, 'latin1'));
}

export function decodeMgcp(bytes: Buffer): MgcpMessage {
  if (bytes.length > MAX_OCTETS) throw new DecodeError(`the message is longer than ${MAX_OCTETS} octets`, MAX_OCTETS);
  const whole = bytes.toString('latin1');
  let next = 0;
  const readLine = (): string => {
    const start = next;
    const end = whole.indexOf('\n', start);
    next = end < 0 ? whole.length : end + 1;
    return whole.slice(start, next).trim();
  };

  const message = decodeFirstLine(readLine());
  for (let start = next, line = readLine(); line; start = next, line = readLine()) {
    const colon = line.indexOf(':');
    const code = line.slice(0, colon).trim().toUpperCase();
    const value = line.slice(colon + 1).trim();
    if (colon < 0 || !NAME.pattern.test(code) || !PHRASE.pattern.test(value)) {
      throw new DecodeError('not a parameter line', start);
    }
    const name = NAME_OF_CODE.get(code);
    if (name && message[name] === undefined) message[name] = value;
    else (message.otherParameters ??= []).push({ code, value });
  }
  const sdp = whole.slice(next);
  if (sdp.trim()) message.sdp = decodeSdp(sdp, next);
  return message;
}

function decodeFirstLine(line: string): MgcpMessage {
  const command = COMMAND_LINE.exec(line);
  if (command) return { verb: command[1]!.toUpperCase(), transactionId: Number(command[2]), endpoint: command[3]! };
  const fields = RESPONSE_LINE.exec(line);
  if (!fields) throw new DecodeError('neither an MGCP 1.0 command line nor a response line', 0);
  const response: MgcpResponse = { code: Number(fields[1]), transactionId: Number(fields[2]) };
  if (fields[3]) response.comment = fields[3].trim();
  return response;
}

export function encodeMgcp(message: MgcpMessage): Buffer {
  if (typeof message !== 'object' || message === null) throw new EncodeError('message', 'an object');
  let out = `${encodeFirstLine(message)}\r\n`;
  for (const name of NAMES) {
    if (message[name] !== undefined) out += `${PARAMETERS[name]}: ${text(message[name], name, PHRASE)}\r\n`;
  }
  const others = message.otherParameters ?? [];
  if (!Array.isArray(others)) throw new EncodeError('otherParameters', 'a list');
  for (const other of others) {
    out += `${text(other?.code, 'otherParameters.code', NAME)}: ${text(other.value, 'otherParameters.value', PHRASE)}\r\n`;
  }
  if (message.sdp !== undefined) out += `\r\n${encodeSdp(message.sdp)}`;
  if (out.length > MAX_OCTETS) throw new EncodeError('message', `at most ${MAX_OCTETS} octets`);
  return Buffer.from(out, 'latin1');
}

function encodeFirstLine(message: MgcpMessage): string {
  const id = uint(message.transactionId, 'transactionId', MAX_TRANSACTION_ID, 1);
  if ('verb' in message) {
    return `${text(message.verb, 'verb', VERB)} ${id} ${text(message.endpoint, 'endpoint', WORD)} MGCP 1.0`;
  }
  const line = `${String(uint(message.code, 'code', 999)).padStart(3, '0')} ${id}`;
  return message.comment === undefined ? line : `${line} ${text(message.comment, 'comment', PHRASE)}`;
}
