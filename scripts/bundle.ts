// Bundles the command and the package's exports into dist/. What the root package depends on stays outside: those
// read their own files, are native, or show in the exported types.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, object | undefined>;

const { metafile } = await build({
  entryPoints: {
    baton: 'packages/cli/src/main.ts',
    codecs: 'packages/sdk/src/codecs.ts',
    grpc: 'packages/sdk/src/grpc.ts',
  },
  outdir: 'dist',
  outExtension: { '.js': '.mjs' },
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  metafile: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  define: { BATON_VERSION: JSON.stringify(manifest.version) },
  // CommonJS dependencies call require() for Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
// Only afterwards, so that a command that starts meanwhile finds its files.
for (const name of readdirSync('dist/chunks')) {
  if (!(`dist/chunks/${name}` in metafile.outputs)) rmSync(`dist/chunks/${name}`);
}

await build({
  entryPoints: ['index.html', 'icon.svg', 'console.css', 'console.ts'].map((file) => `packages/msc/console/${file}`),
  outdir: 'dist/console',
  loader: { '.html': 'copy', '.svg': 'copy' },
  bundle: true,
  format: 'esm',
  logLevel: 'warning',
});
