import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { DAY } from '../../platform/clock.ts';
import { useCommand } from '../support/command.ts';
import { TestHub } from '../support/hub.ts';
import { certificate } from './certificates.ts';

const { inScratch } = useCommand();
const LOG = new URL('../../dist/platform/log.js', import.meta.url);

function runWithLog(code, stderr = 'pipe') {
  const script = `import { createLog, logCrash } from '${LOG}'; ${code}`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', stderr],
  });
}

test('a log that cannot be written does not end the process', () => {
  const unwritable = openSync(LOG, 'r');
  const { status, stdout } = runWithLog(
    `const log = createLog('info');
     log.info('first');
     setImmediate(() => (log.info('second'), setImmediate(console.log, 'alive')));`,
    unwritable,
  );
  closeSync(unwritable);
  expect([status, stdout]).toEqual([0, 'alive\n']);
});

test('a crash is one line of the log, with its cause and without the values that it carries', () => {
  const { status, stderr } = runWithLog(`logCrash();
    const cause = Object.assign(new Error('no such value: "架空"'), { code: '22P02' });
    cause.cause = cause;
    Promise.reject(Object.assign(new Error('it failed', { cause }), { parameters: ['架空'] }));`);
  expect(status).toBe(1);
  expect(JSON.parse(stderr)).toMatchObject({
    level: 'fatal',
    error: { message: 'it failed', cause: { message: 'no such value: …', code: '22P02' } },
  });
  expect(stderr).not.toContain('架空');
});

test('a certificate that has expired is warned of', async () => {
  const hub = new TestHub({ ...certificate(inScratch('old')).settings, shape: 'whole' });
  const warningsAt = async (time) => {
    await Object.assign(hub, { time }).start();
    await hub.stop();
    return hub.logLines.filter((line) => line.includes('for its dates')).length;
  };
  expect(await warningsAt(Date.now() + DAY)).toBe(0);
  expect(await warningsAt(Date.now() + 3 * DAY)).toBe(1);
});
