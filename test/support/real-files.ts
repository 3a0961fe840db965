import { readFileSync } from 'node:fs';
import path from 'node:path';

const folder = process.env.KYUKYU_TEST_DATA;

/** For tests that read real public files, which are not part of the project. */
export const withRealFiles = folder ? describe : describe.skip;
export const realPath = (name) => path.join(folder, name);
export const realFile = (name) => readFileSync(realPath(name));
