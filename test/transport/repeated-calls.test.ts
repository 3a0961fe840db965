import { operatorActor } from '../../platform/access/actor.ts';
import { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { directory } from '../../subgraphs/directory/index.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub({ shape: 'whole' });

const CREATE = `mutation ($name: String!) {
  organisationCreate(input: { kind: FIRE_DEPARTMENT, prefectureCode: "22", name: $name }) {
    organisation { name } userErrors { code }
  }
}`;

/** As a subgraph runs what another process has sent it. */
async function call(callId, name) {
  const attempt = { callId, isRepeat: true };
  const caller = { actor: operatorActor, language: 'en', requestId: callId, attempt };
  const { data } = await new LocalEndpoint(directory, hub.services).execute(caller, {
    query: CREATE,
    variables: { name },
  });
  return data.organisationCreate;
}

test('a call is known again by its id alone, so no digest of its input is kept', async () => {
  const first = { organisation: { name: '架空消防本部' }, userErrors: [] };
  expect(await call('a', '架空消防本部')).toEqual(first);
  expect(await call('a', '別の消防本部')).toEqual(first);
});

test('a call’s input is still checked for broken text', async () => {
  expect((await call('b', '架空\0')).userErrors).toEqual([{ code: 'INVALID_TEXT' }]);
});
