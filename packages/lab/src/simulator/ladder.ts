import { drawLadder } from '@baton/capture';
import type { Config } from '@baton/config';
import { Monitor } from '../stage/monitor.ts';
import type { Story } from './story.ts';

export function ladderOf({ log }: Story, configs: readonly Config[]): string {
  const nodes = configs.flatMap(({ msc, ran }) => [msc, ...ran]);
  const nameOf = (pointCode: number): string => nodes.find((node) => node.pointCode === pointCode)!.name;
  const monitor = new Monitor(() => {});
  const rows = log.map((entry) => {
    if (typeof entry === 'string') return { note: entry };
    const { at, data, fate } = entry;
    return { ...monitor.read({ ...data, at }, nameOf(data.opc), nameOf(data.dpc)), mark: fate && `<- ${fate}` };
  });
  return drawLadder({ columns: nodes.map(({ name }) => name), rows });
}
