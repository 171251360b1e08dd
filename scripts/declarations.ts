// Writes the types of the package's exports to dist/types. The workspace's packages are not published, so their
// names become relative paths.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const OUT = 'dist/types';

/** Where a name such as @baton/protocols/sccp leads, by that package's `exports`. */
function declarationOf(name: string, subpath: string): string {
  const { exports } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')) as {
    exports: Record<string, string>;
  };
  return join(OUT, name, exports[`.${subpath}`] ?? exports['./*']!.replace('*', subpath.slice(1)));
}

execFileSync('tsc', ['-p', 'packages/sdk'], { stdio: 'inherit' });
for (const entry of readdirSync(OUT, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.d.ts'))) {
  const file = join(OUT, entry);
  const text = readFileSync(file, 'utf8')
    .replace(
      /(['"])@baton\/([\w-]+)([\w/-]*)\1/g,
      (_, _quote, name: string, subpath: string) => `'./${relative(dirname(file), declarationOf(name, subpath))}'`,
    )
    .replace(/(['"])(\.[^'"]*)\.ts\1/g, "'$2.js'");
  writeFileSync(file, text);
}
