export {
  decodeMgcp,
  encodeMgcp,
  splitDatagram,
  MAX_TRANSACTION_ID,
  type ConnectionMode,
  type MgcpCommand,
  type MgcpMessage,
  type MgcpResponse,
} from './message.ts';
export type { RtpFormat, SessionDescription } from './sdp.ts';
