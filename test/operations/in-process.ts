import hubConsole from 'node:console';
import { jest } from '@jest/globals';
import { lineFor } from '../../cli/error-line.ts';
import { settingVariables } from '../../platform/settings.ts';

/**
 * Runs a command's function in this process, since a start of the program costs seconds. It ends
 * as `run` does. Any setting may be given among its flags.
 */
export async function inProcess(command, ...args) {
  const result = { status: 0, stdout: '', stderr: '' };
  const spies = [
    jest.spyOn(hubConsole, 'log').mockImplementation((line) => (result.stdout += `${line}\n`)),
    jest.spyOn(hubConsole, 'error').mockImplementation((line) => (result.stderr += `${line}\n`)),
  ];
  // A developer's own DATABASE_URL must not reach it.
  const own = Object.entries(process.env).filter(([name]) => settingVariables.includes(name));
  for (const [name] of own) delete process.env[name];
  try {
    await command(...args);
    return result;
  } catch (error) {
    if (lineFor(error) === undefined) throw error;
    return { ...result, status: 1, stderr: `${result.stderr}kyukyu-hub: ${lineFor(error)}\n` };
  } finally {
    Object.assign(process.env, Object.fromEntries(own));
    for (const spy of spies) spy.mockRestore();
  }
}

export async function refusalOf(command, ...args) {
  const { status, stderr } = await inProcess(command, ...args);
  expect(status).toBe(1);
  return stderr;
}

export const DONE = { status: 0, stderr: '' };

export const keysSetting = (...keys) => keys.map((key) => key.toString('base64')).join();
