import { maskImsi } from '@baton/capture/mask';

/** Fields that hold an IMSI by their name, a visitor's key, and a run of digits in a text that is as long as one. */
const IMSIS = /(?<="(?:imsi|key)":")\d{6,15}(?=")|(?<=":"[^"]*)(?<![\da-f])\d{14,15}(?![\da-f])/g;

/** Masks the IMSIs in a line of the log. */
export const maskLine = (line: string): string => line.replace(IMSIS, (imsi) => maskImsi(imsi));
