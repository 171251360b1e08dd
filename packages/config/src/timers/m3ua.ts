import type { TimerTable } from './table.ts';

export const m3uaTimers = {
  Tack: ['2s', 'An M3UA request is repeated when it has had no answer in this time.'],
  Tbeat: ['30s', 'A silent association gets a heartbeat after this time, and is closed after as long again.'],
  Taudit: ['10s', 'Between enquiries (DAUD, SST) about a destination or subsystem that is out of service.'],
  Treconnect: ['2s', 'The longest wait between attempts to connect a link.'],
} satisfies TimerTable;
