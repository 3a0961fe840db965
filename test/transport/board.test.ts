import { codeOf } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();

describe('the board', () => {
  test('lists the newest first, in pages that new patients do not shift', async () => {
    const { crew, hospital } = await hub.region();
    const [a, b, c] = [await crew.register(), await crew.register(), await crew.register()];
    const board = `query ($after: String) {
      patients(status: COORDINATING, first: 2, after: $after) { nodes { id number } pageInfo { hasNextPage endCursor } }
    }`;
    const { patients: first } = await hospital.query(board);
    await crew.register();
    const { patients: second } = await hospital.query(board, { after: first.pageInfo.endCursor });
    expect([first.nodes, first.pageInfo.hasNextPage]).toEqual([[c, b], true]);
    expect([second.nodes, second.pageInfo.hasNextPage]).toEqual([[a], false]);
    expect(codeOf(await hospital.send(board, { after: 'nonsense' }))).toBe('CURSOR_INVALID');
    expect(codeOf(await hospital.send('{ patients(first: 101) { eventCursor } }'))).toBe(
      'OUT_OF_RANGE',
    );
  });

  test('finds a patient by the last digits of the number, however they are typed', async () => {
    const { crew, hospital } = await hub.region();
    await hub.sql('ALTER TABLE patients.patients ALTER serial RESTART WITH 244');
    await crew.register();
    await crew.register();
    for (const typed of ['244', '44', '２４４', 'PA-000244', 'pa000244']) {
      expect(await hospital.numbers(`numberEndsWith: "${typed}"`)).toEqual(['PA-000244']);
    }
    expect(await hospital.numbers('numberEndsWith: "24"')).toEqual([]);
    expect(codeOf(await hospital.send('{ patients(numberEndsWith: "%") { eventCursor } }'))).toBe(
      'INVALID_VALUE',
    );
  });

  test('takes as many SQL statements for 100 patients as for 5', async () => {
    const { crew, hospitals, dispatcher, departmentId, area } = await hub.region({ hospitals: 2 });
    const crews = [crew, await hub.crew(departmentId, area)];
    const board = `{ patients(status: COORDINATING, first: 100) { eventCursor nodes {
      id number age identity { name } crew { name fireDepartment { name } } latestVitals { pulse } attachments { url }
      answers { decision hospital { name isMember area { name } } } ownAnswer { decision } enquiries { id } timeline { calledAt }
    } } }`;
    async function statementsWith(more, total) {
      for (let n = 0; n < more; n++) {
        const patient = await crews[n % 2].register({ identity: IDENTITY, vitals: { pulse: 70 } });
        await hospitals[n % 2].answer(patient, 'ACCEPT');
      }
      const counts = [];
      for (const reader of [hospitals[0], dispatcher]) {
        const read = async () =>
          expect((await reader.query(board)).patients.nodes).toHaveLength(total);
        counts.push((await hub.statementsOf(read)).length);
      }
      return counts;
    }
    const forFive = await statementsWith(5, 5);
    expect(await statementsWith(95, 100)).toEqual(forFive);
    expect(Math.min(...forFive)).toBeGreaterThan(0);
  });
});
