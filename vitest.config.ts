import { defaultExclude, defineConfig } from 'vitest/config';

const system = '**/*.system.test.ts';
const roots = '{packages/*/,services/*/,bench/,}test/**';

export default defineConfig({
  test: {
    projects: [
      // No sockets and no clocks, so files can share their modules.
      {
        test: {
          name: 'unit',
          include: [`${roots}/*.test.ts`],
          exclude: [system, ...defaultExclude],
          isolate: false,
          testTimeout: 60_000,
        },
      },
      // Real sockets, servers and processes, each on ports or addresses of its own.
      {
        test: {
          name: 'system',
          include: [`${roots}/*.system.test.ts`],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
