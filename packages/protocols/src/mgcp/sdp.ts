import { DecodeError, EncodeError, uint } from '@baton/octets';
import { parse, write } from 'sdp-transform';
import { type Form, NAME, PHRASE, text } from './text.ts';

export interface RtpFormat {
  payloadType: number;
  /** From `a=rtpmap`, which a static payload type may leave out. */
  encoding?: string;
  clockRate?: number;
  /** From `a=fmtp`, such as `octet-align=1`. */
  parameters?: string;
}

/** The first audio stream of an SDP text (RFC 4566), which is all that a connection has (RFC 3435 §3.4). */
export interface SessionDescription {
  address: string;
  port: number;
  formats: RtpFormat[];
  ptime?: number;
}

const ADDRESS: Form = { pattern: /^[\w.:-]{1,255}$/, expected: 'an IP address or host name' };

/** `offset` is where the text starts in its message. */
export function decodeSdp(sdp: string, offset: number): SessionDescription {
  const session = parse(sdp);
  const audio = session.media.find((media) => media.type === 'audio');
  if (!audio || !Number.isInteger(audio.port) || audio.port > 0xffff) {
    throw new DecodeError('the SDP has no audio stream with a port', offset);
  }
  const address = String((audio.connection ?? session.connection)?.ip ?? '');
  if (!ADDRESS.pattern.test(address)) throw new DecodeError('the SDP has no connection address', offset);

  const formats = (String(audio.payloads ?? '').match(/\S+/g) ?? []).map((word) => {
    if (!/^\d+$/.test(word) || Number(word) > 127) throw new DecodeError('a payload type is not 0 to 127', offset);
    const format: RtpFormat = { payloadType: Number(word) };
    const map = audio.rtp.find(({ payload }) => payload === format.payloadType);
    if (map?.codec) format.encoding = String(map.codec);
    if (map?.codec && map.rate) format.clockRate = Number(map.rate);
    const fmtp = audio.fmtp.find(({ payload }) => payload === format.payloadType);
    if (fmtp) format.parameters = String(fmtp.config);
    return format;
  });
  const description: SessionDescription = { address, port: audio.port, formats };
  if (typeof audio.ptime === 'number') description.ptime = audio.ptime;
  return description;
}

export function encodeSdp(sdp: SessionDescription): string {
  const address = text(sdp?.address, 'sdp.address', ADDRESS);
  const ipVer = address.includes(':') ? 6 : 4;
  if (!Array.isArray(sdp.formats) || sdp.formats.length === 0) throw new EncodeError('sdp.formats', 'one or more');
  const payloads = sdp.formats.map((format) => uint(format?.payloadType, 'sdp.formats.payloadType', 127));
  const rtp = sdp.formats
    .filter(({ encoding }) => encoding !== undefined)
    .map(({ payloadType, encoding, clockRate = 8000 }) => ({
      payload: payloadType,
      codec: text(encoding, 'sdp.formats.encoding', NAME),
      rate: uint(clockRate, 'sdp.formats.clockRate', 0xffffffff, 1),
    }));
  const fmtp = sdp.formats
    .filter(({ parameters }) => parameters !== undefined)
    .map(({ payloadType, parameters }) => ({
      payload: payloadType,
      config: text(parameters, 'sdp.formats.parameters', PHRASE),
    }));
  return write({
    version: 0,
    origin: { username: '-', sessionId: 0, sessionVersion: 0, netType: 'IN', ipVer, address },
    name: '-',
    connection: { version: ipVer, ip: address },
    timing: { start: 0, stop: 0 },
    media: [
      {
        type: 'audio',
        port: uint(sdp.port, 'sdp.port', 0xffff),
        protocol: 'RTP/AVP',
        payloads: payloads.join(' '),
        rtp,
        fmtp,
        ptime: sdp.ptime === undefined ? undefined : uint(sdp.ptime, 'sdp.ptime', 0xffff, 1),
      },
    ],
  });
}
