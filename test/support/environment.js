import { TestEnvironment } from 'jest-environment-node';

/** Lets a test file use modules that live outside its sandbox; see load-once.js. */
export default class HubEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    // The hub tells what a test hands it by `instanceof`, and reads the real environment.
    Object.assign(this.global, { Date, Map, Set, importOutsideSandbox: (url) => import(url) });
    this.global.process.env = process.env;
  }
}
