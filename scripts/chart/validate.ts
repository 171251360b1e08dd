// Judges manifests by the schemas of Kubernetes and of the Prometheus Operator.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from './helm.ts';

type Model = new (manifest: Manifest) => { validate(): void };

const moduleOf = ({ apiVersion, kind }: Manifest): string =>
  `${apiVersion.startsWith('monitoring.') ? '@kubernetes-models/prometheus-operator' : 'kubernetes-models'}/${apiVersion}/${kind}`;

async function wrongValues(manifest: Manifest): Promise<string[]> {
  const models = (await import(moduleOf(manifest))) as Record<string, Model>;
  try {
    new models[manifest.kind]!(manifest).validate();
    return [];
  } catch (error) {
    return [`${manifest.kind} ${manifest.metadata.name}: ${(error as Error).message}`];
  }
}

/** The schemas let a misspelt key pass. The types that are made from them do not. */
function unknownKeys(manifests: readonly Manifest[]): string[] {
  mkdirSync('build', { recursive: true });
  const directory = mkdtempSync('build/manifests-');
  const file = join(directory, 'manifests.ts');
  const typed = (each: Manifest): string =>
    `(${JSON.stringify(each)}) satisfies import('${moduleOf(each)}').I${each.kind};\n`;
  try {
    writeFileSync(file, manifests.map(typed).join(''));
    const flags = ['--ignoreConfig', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--pretty', 'false'];
    const { status, stdout, error } = spawnSync('node_modules/.bin/tsc', [...flags, file], { encoding: 'utf8' });
    if (error) throw error;
    const nameOf = (_: string, line: string): string => {
      const { kind, metadata } = manifests[Number(line) - 1]!;
      return `${kind} ${metadata.name}:`;
    };
    return status === 0 ? [] : [stdout.replace(/^\S+manifests\.ts\((\d+),\d+\): error TS\d+:/gm, nameOf).trim()];
  } finally {
    rmSync(directory, { recursive: true });
  }
}

export async function problemsOf(manifests: readonly Manifest[]): Promise<string[]> {
  return [...(await Promise.all(manifests.map(wrongValues))).flat(), ...unknownKeys(manifests)];
}
