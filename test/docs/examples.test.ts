import { useReceivers } from '../support/receiver.ts';
import { examples } from './examples.ts';
import { blocks } from './pages.ts';
import { useReader } from './reader.ts';

const reader = useReader();
const startReceiver = useReceivers();

for (const { name, code } of blocks.filter(({ name }) => name in examples))
  test(name, () => examples[name](code, reader, startReceiver));
