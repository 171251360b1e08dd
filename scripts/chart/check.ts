// Lints each way to install baton, renders it into build/chart, and validates the result.
import { mkdirSync, writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { helm, type Manifest, render, withExample } from './helm.ts';
import { problemsOf } from './validate.ts';

function lintAndRender(chart: string, ...args: string[]): Manifest[] {
  helm(['lint', '--strict', chart, ...args]);
  return render(chart, args);
}

const installs = {
  defaults: lintAndRender('charts/baton'),
  production: lintAndRender('charts/baton', '--values=charts/baton/values-production.yaml'),
  'two-mscs': withExample(lintAndRender),
};

mkdirSync('build/chart', { recursive: true });
for (const [name, manifests] of Object.entries(installs)) {
  const file = `build/chart/${name}.yaml`;
  writeFileSync(file, manifests.map((each) => stringify(each, { version: '1.1' })).join('---\n'));
  const problems = await problemsOf(manifests);
  if (problems.length > 0) process.exitCode = 1;
  console.log(`${file}: ${problems.length > 0 ? `\n${problems.join('\n')}` : `${manifests.length} valid objects`}`);
}
