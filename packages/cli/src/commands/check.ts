import { loadConfig, maskConfig } from '@baton/config';
import { checkExposure } from '@baton/msc/access';
import { print } from '../output.ts';

export async function check({ config: file, json }: { config: string; json?: boolean }): Promise<void> {
  const config = loadConfig(file, process.env);
  checkExposure(config.api);
  if (json) return print(JSON.stringify(maskConfig(config), null, 2));
  const { msc, links, ran, neighbours } = config;
  await print(
    `${file} is valid: ${msc.name} (links: ${links.length}, radio networks: ${ran.length}, neighbours: ${neighbours.length})`,
  );
}
