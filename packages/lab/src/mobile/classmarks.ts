// A Release 99 mobile with A5/1 and A5/3: 24.008 §10.5.1.5 to §10.5.1.7.
export const CLASSMARK_1 = 0x53;
export const CLASSMARK_2 = Buffer.of(CLASSMARK_1, 0x19, 0x82);
/** Adds A5/4, for two bands. */
export const CLASSMARK_3 = Buffer.of(0x61, 0x14, 0x00);
