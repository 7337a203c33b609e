import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { GOOD, inFolder } from '../node/fixtures.js';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const AS_MEMBER = ['--reuid=12345', '--regid=12345', '--groups=100', process.execPath, MAIN];
/** Only root can act as another user, who must also be able to read the checkout. */
const canAct = spawnSync('setpriv', [...AS_MEMBER, '--version']).status === 0;

test.runIf(canAct)('a file that a member of its group fixes keeps its owner and group', () => {
  inFolder({ 'a.jsonld': GOOD.replace('name', 'Name') });
  chmodSync('.', 0o777);
  chownSync('a.jsonld', 0, 100);
  chmodSync('a.jsonld', 0o660);
  expect(spawnSync('setpriv', [...AS_MEMBER, '--no-config', '--fix', 'a.jsonld']).status).toBe(0);
  const { uid, gid, mode } = statSync('a.jsonld');
  expect([readFileSync('a.jsonld', 'utf8'), uid, gid, mode & 0o777]).toEqual([GOOD, 0, 100, 0o660]);
  expect(readdirSync('.')).toEqual(['a.jsonld']);
});
