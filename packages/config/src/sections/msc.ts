import { e164, plmn, pointCode } from '../identities.ts';
import { name, parseInteger, scalar, section } from '../values.ts';

// Q.704 §14.2.2
const networkIndicator = scalar('international, national or 0 to 3', (text) => {
  if (/^international$/i.test(text)) return 0;
  return /^national$/i.test(text) ? 2 : parseInteger(text, 0, 3);
});

export const msc = section({
  name: name.describe('Names this MSC in logs, traces and Redis keys.'),
  number: e164.describe('The MSC number, which is also its global title.'),
  pointCode: pointCode.describe('Its own signalling point code.'),
  plmn: plmn.describe('The network that it belongs to.'),
  networkIndicator: networkIndicator
    .prefault('international')
    .describe('Sent in every message. Any is accepted on receipt.'),
});
