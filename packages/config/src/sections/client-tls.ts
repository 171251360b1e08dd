import { z } from 'zod';
import { filePath, flag, refuse, section } from '../values.ts';

const files = section({
  ca: filePath.optional().describe("The authorities to trust (PEM), in place of the system's."),
  cert: filePath.optional().describe('The client certificate (PEM).'),
  key: filePath.optional().describe('Its private key (PEM).'),
}).transform((tls, context) => {
  if (!tls.cert !== !tls.key) refuse(context, [tls.cert ? 'key' : 'cert'], 'expected cert and key together');
  return tls;
});

/** Present means TLS. `tls: true` is short for `tls: {}`. */
export const clientTls = z.preprocess((value) => {
  const wanted = flag.safeParse(value);
  if (!wanted.success) return value;
  return wanted.data ? {} : undefined;
}, files.optional());

export type ClientTls = z.output<typeof files>;
