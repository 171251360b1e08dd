// Subsystem management (Q.714 §5.3).
import { type Config, neighbourByPointCode, ranByPointCode } from '@baton/config';
import type { ProtocolData } from '@baton/protocols/m3ua';
import { decodeScmg, encodeScmg, type SccpAddress, Ssn, type Udt, type Unitdata } from '@baton/protocols/sccp';
import type { Session } from './session.ts';
import { isRadio, onSubsystem } from './unitdata.ts';

/** The one subsystem that baton talks to at a point code. */
export function subsystemAt(config: Config, pointCode: number): number | undefined {
  const ran = ranByPointCode(config, pointCode);
  if (ran) return ran.type === 'rnc' ? Ssn.ranap : Ssn.bssap;
  return neighbourByPointCode(config, pointCode) && Ssn.msc;
}

export function manage(from: Session, label: ProtocolData, { data, callingPartyAddress }: Unitdata): void {
  const message = decodeScmg(data);
  if (message.type === 'unknown') return from.refuse('unsupported', label.opc);
  const { config } = from.plan;
  const { type, affectedSsn: ssn, affectedPointCode: pointCode } = message;
  const own = config.msc.pointCode;
  if (type === 'SST') {
    // A subsystem that is not there stays silent (§5.3.4.3).
    if (pointCode !== own || !(ssn === Ssn.scmg || ssn === Ssn.msc || isRadio(ssn))) return;
    return from.answer(label, management('SSA', ssn, own, callingPartyAddress, own));
  }
  if (type !== 'SSA' && type !== 'SSP') return;
  if (!from.plan.known.has(label.opc)) return from.refuse('unknown-sender', label.opc);
  if (ssn !== subsystemAt(config, pointCode) || !from.plan.carriedBy(from.link).has(pointCode)) return;
  if (type === 'SSA') from.allow(pointCode);
  else from.prohibit(pointCode);
}

/** SST for a prohibited subsystem (§5.3.4.2). */
export function statusTest(config: Config, pointCode: number, ssn: number): Udt {
  return management('SST', ssn, pointCode, onSubsystem(pointCode, Ssn.scmg), config.msc.pointCode);
}

function management(
  type: 'SSA' | 'SST',
  affectedSsn: number,
  affectedPointCode: number,
  to: SccpAddress,
  own: number,
): Udt {
  return {
    type: 'UDT',
    protocolClass: { class: 0 },
    calledPartyAddress: to,
    callingPartyAddress: onSubsystem(own, Ssn.scmg),
    data: encodeScmg({ type, affectedSsn, affectedPointCode, subsystemMultiplicityIndicator: 0 }),
  };
}
