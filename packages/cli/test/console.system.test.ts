import { execFileSync } from 'node:child_process';
import { BATON } from '@baton/testkit/baton';
import { Child } from '@baton/testkit/child';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { OPEN, openWorld } from './world.ts';

const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
const [browser, world] = await Promise.all([
  chromium.launch({ executablePath }),
  openWorld(() => ({ api: { ...OPEN, tokens: [{ token: 'reader' }] } })),
]);
afterAll(() => Promise.all([browser.close(), world.stage.close()]));

async function visit(url) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(new URL('/', url).href) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

async function signIn(page, token = 'reader') {
  await page.getByLabel('asks for a token').fill(token);
  await page.getByRole('button', { name: 'Sign in' }).click();
  return page;
}

test('an operator signs in, sees handovers arrive, searches, and opens the failing step', async () => {
  const page = await visit(`http://${world.http}/`);
  await signIn(page, 'guess');
  await page.getByText('That token was refused').waitFor();
  await signIn(page);
  await page.getByText('No handovers yet').waitFor();
  expect(await page.locator('#links').innerText()).toBe('lab active');

  const [lucky, unlucky] = [await world.call(), await world.call()];
  await world.move(lucky, 'bsc-b');
  world.stage.air.network('bsc-b').admitNext({ refuse: true });
  await world.move(unlucky, 'bsc-b');
  await page.locator('.peer.up', { hasText: '50% of 2' }).waitFor();

  const only = (imsi) =>
    expect
      .poll(() => page.locator('tbody tr').allInnerTexts(), { timeout: 30_000 })
      .toEqual([expect.stringContaining(imsi)]);
  await page.getByLabel('Search').fill(`+${unlucky.number}`);
  await only(unlucky.imsi);
  await page.locator('tbody tr').click();
  expect(await page.locator('.explanation').innerText()).toContain('because the target radio network refused it');
  await page.locator('.failed summary').click();
  expect(await page.locator('.failed .fields').innerText()).toMatch(/type: handoverFailure\s+cause: 33/);
  await page.getByLabel('MAP prepareHandover (HANDOVER REQUEST), from msc-a to msc-b').press('Enter');
  expect(await page.locator('[open] .fields').first().innerText()).toContain('key: (masked)');

  await page.getByLabel('Search').fill(lucky.imsi);
  await only(lucky.imsi);
  await page.getByLabel('Search').fill(await page.locator('dt:text("Trace") + dd').innerText());
  await only(unlucky.imsi);
  expect(await page.locator('[open]').count()).toBe(2);
});

test('markup from a wire stays text, and the page says when it is out of date', async () => {
  const markup = '<img src=x onerror=alert(1)></li><b id=injected>';
  const page = await signIn(await visit(`http://${world.http}/#calls/1`));
  const arrow = {
    at: 0,
    from: markup,
    to: 'msc-a',
    layer: 'mgcp',
    label: markup,
    failed: true,
    data: '',
    fields: { [markup]: [markup] },
  };
  await page.route('**/api/calls/1?', (route) =>
    route.fulfill({ json: { handovers: [{ handover: { imsi: markup }, explanation: markup }], arrows: [arrow] } }),
  );
  await page.locator('.failed summary').click();
  expect((await page.locator('#detail').textContent()).split(markup).length - 1).toBe(6);
  expect(await page.locator('#detail img, #injected').count()).toBe(0);

  await page.route('**/api/status?', (route) => route.abort());
  await page.getByText('this page is out of date').waitFor();
  const policy = (await fetch(`http://${world.http}/`)).headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';.*require-trusted-types-for 'script'$/);
});

test('baton demo --console serves the page from the bundle', async () => {
  const demo = new Child(BATON, ['demo', '--console']);
  onTestFinished(() => demo.stop());
  const page = await visit(await demo.until('its address', () => /http:\S+/.exec(demo.output)?.[0]));
  await page.locator('.peer.up', { hasText: 'msc-c' }).waitFor();
  expect(await page.locator('.peer').count()).toBe(5);
});
