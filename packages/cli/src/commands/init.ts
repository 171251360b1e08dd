import { writeFileSync } from 'node:fs';
import { systemReason } from '../errors.ts';
import { complain, print, printJson } from '../output.ts';
import { TEMPLATE } from '../template.ts';

export async function init(
  file: string | undefined,
  { force, json }: { force?: boolean; json?: boolean },
): Promise<void> {
  if (file === undefined || file === '-') return json ? printJson({ text: TEMPLATE }) : print(TEMPLATE.trimEnd());
  try {
    writeFileSync(file, TEMPLATE, { flag: force ? 'w' : 'wx' });
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    throw new Error(
      failure.code === 'EEXIST'
        ? `${file} exists; --force replaces it`
        : `cannot write ${file}: ${systemReason(failure)}`,
    );
  }
  if (json) await printJson({ file });
  complain(`wrote ${file}; start it with: baton run --config ${file}`);
}
