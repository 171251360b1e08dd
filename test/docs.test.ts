// The docs that are made from the code, or point into it, fail here when they are stale. `vitest -u` redraws them.
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { callMachine, connectionMachine as mobilityMachine } from '@baton/anchor';
import { circuitMachine, endpointMachine } from '@baton/bearer';
import { connectionMachine, resetMachine } from '@baton/interworking';
import { dialogueMachine } from '@baton/map';
import { machines } from '@baton/orchestrator';
import { stateDiagram } from '@baton/testkit/machines';
import { accessMachine } from '@baton/vlr';
import { expect, test } from 'vitest';

const DIAGRAMS = {
  'orchestrator: a handover': machines.handover,
  'orchestrator: an assignment': machines.assignment,
  "orchestrator: a call's life": machines.lifecycle,
  'map: a dialogue': dialogueMachine,
  'interworking: a connection': connectionMachine,
  "interworking: a radio network's reset": resetMachine,
  'bearer: an ISUP circuit': circuitMachine,
  'bearer: a media gateway endpoint': endpointMachine,
  "anchor: a mobile's connection": mobilityMachine,
  'anchor: a call': callMachine,
  "vlr: a mobile's request": accessMachine,
};

test('the state diagrams are those of the tables', async () => {
  const page = [
    '# State machines',
    'Drawn from the tables that baton runs; `vitest run test/docs -u` redraws them. A state shows its timer, and an arrow\nits event and [guard]. A diamond is a decision that is left at once. Rows that stay in their state are not drawn.',
    ...Object.entries(DIAGRAMS).flatMap(([title, machine]) => [`## ${title}`, stateDiagram(machine)]),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../docs/state-machines.md');
});

const pages = ['README.md', ...globSync('docs/**/*.md')].filter(existsSync);

test.each(pages)('the links of %s lead somewhere', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test('each test that the conformance table names exists', () => {
  const named = [
    ...readFileSync('docs/conformance.md', 'utf8').matchAll(/`([\w/.-]+\.test\.ts)`: ([^|]+?) *(?=\||<br>)/g),
  ];
  const source = (file) => (existsSync(file) ? readFileSync(file, 'utf8').replaceAll("\\'", "'") : '');
  expect(named.length).toBeGreaterThan(100);
  expect(named.filter(([, file, title]) => !source(file).includes(title)).map(([row]) => row)).toEqual([]);
});
