import { codeOf } from '../support/client.ts';
import { useHub } from '../support/hub.ts';
import { controlRoom } from './control-room.ts';

const hub = useHub();
let room, other;

beforeAll(async () => {
  room = await controlRoom(hub);
  other = await controlRoom(hub, 'nishinomiya', { prefecture: '28' });
});

describe('protocols', () => {
  const ROUTE = `query GuidanceRoute($protocol: String!, $answers: [GuidanceAnswerInput!]!) {
    guidanceRoute(protocol: $protocol, answers: $answers) { topic } }`;
  const route = (protocol, given) =>
    room.hospital.send(ROUTE, {
      protocol,
      answers: Object.entries(given).map(([question, answer]) => ({ question, answer })),
    });

  test('unknown breathing starts CPR in Akita and not in Nishinomiya', async () => {
    const answers = { situation: 'collapsed', responsive: 'no', breathing: 'unknown' };
    expect((await route('akita', answers)).data.guidanceRoute.topic).toBe('CPR');
    expect((await route('nishinomiya', answers)).data.guidanceRoute.topic).toBeNull();
    expect((await route('akita', { situation: 'x' })).errors[0].message).toBe(
      'The answers to situation are arrest-keyword, collapsed, choking, responsive.',
    );
    expect(codeOf(await route('osaka', {}))).toBe('INVALID_VALUE');
  });

  test('a department replaces its protocol without code, and a session keeps its version', async () => {
    const { office, call } = await controlRoom(hub);
    const { guidanceProtocol: copy } =
      await office.query(`{ guidanceProtocol(key: "akita") { title source opening start cprStart
      steps { key kind text topic basis cautions advice points answers { key label next cautions advice firstAid } } } }`);
    expect(await office.refusals('guidanceProtocolPublish', { ...copy, key: 'akita' })).toEqual([
      'PROTOCOL_KEY_TAKEN key',
    ]);
    await office.mutate('guidanceProtocolPublish', { ...copy, key: 'ours' });
    await office.mutate('guidanceProtocolAdopt', { protocol: 'ours' });
    const first = await call();
    await office.mutate('guidanceProtocolPublish', { ...copy, key: 'ours', title: '改訂' });
    expect(await (await call()).read('protocol { version }')).toEqual({ protocol: { version: 1 } });
    await office.mutate('guidanceProtocolAdopt', { protocol: 'ours' });
    expect(await (await call()).read('protocol { title }')).toEqual({
      protocol: { title: '改訂' },
    });
    expect(await first.read('protocol { version }')).toEqual({ protocol: { version: 1 } });

    expect(
      await other.office.refusals('guidanceProtocolPublish', { ...copy, key: 'ours' }),
    ).toEqual(['PROTOCOL_KEY_TAKEN key']);
    await expect(hub.sql("UPDATE guidance.protocols SET definition = '{}'")).rejects.toThrow(
      'never changes',
    );
    const { guidanceProtocols } = await office.query(
      '{ guidanceProtocols { nodes { key version notice } } }',
    );
    expect(guidanceProtocols.nodes.map(({ key, version }) => key + version)).toEqual([
      'akita1',
      'nishinomiya1',
      'ours2',
    ]);
    expect(guidanceProtocols.nodes[0].notice).toContain('approval');
  });
});
