import Sequencer from '@jest/test-sequencer';

const isLong = ({ path }) => /\/test\/(process|browser)\//.test(path);

/** Until it has timed them, Jest takes short files to be quick, and would leave these to the end. */
export default class LongFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => isLong(b) - isLong(a));
  }
}
