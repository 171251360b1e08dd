import type { Config, NeighbourConfig } from '@baton/config';
import type { AccessMemory, Radio, Signal } from '@baton/contracts';
import type { ExtensionContainer } from '@baton/protocols/map';

/** The dialogue that a parameter was received in. */
export interface MapDialogueContext {
  config: Config;
  version: 2 | 3;
  /** This MSC's role. */
  role: 'mscA' | 'mscB';
  /** The last `MapReading.memory` of the dialogue. */
  memory?: AccessMemory;
}

/** The dialogue that a parameter is to be sent in. */
export interface MapContext extends MapDialogueContext {
  neighbour?: NeighbourConfig;
  /** Of the APDU. */
  protocol: Radio;
  /** The prepareHandover that opens the dialogue. */
  opening?: boolean;
  extensionContainer?: ExtensionContainer;
}

export interface MapReading {
  /** Never empty. The first has what MAP says beside the APDU, and no message if the APDU is absent or unusable. */
  signals: Signal[];
  /** Of the APDU. */
  protocol?: Radio;
  /** Constant text, when some of the APDU was bad. */
  fault?: string;
  /** The answer to that fault, to be sent in `protocol`. */
  reply?: Signal;
  extensionContainer?: ExtensionContainer;
  /** When present, it replaces the dialogue's. */
  memory?: AccessMemory;
}
