import { useContext, useRef, type ReactNode } from 'react';
import type { DispatcherCallFragment } from '../../api/graph.generated.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Choices } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { clockTime } from '../../words/time.ts';
import { OpenIncidents, useCrews } from '../department.ts';
import { Key, useKey } from '../keys.tsx';
import { mergeIds } from './merge.ts';
import { useAmended } from './use-amended.ts';

const idsOf = (crews: readonly { id: string }[] | null): string[] =>
  crews?.map(({ id }) => id) ?? [];

export function Crews({ incident }: { incident: DispatcherCallFragment }): ReactNode {
  const card = useRef<HTMLElement>(null);
  useKey('D', () => card.current?.querySelector('input')?.focus());
  const assigned = useAmended(incident.id, incident.crews && idsOf(incident.crews));
  function assign(to: string[]): void {
    const edit = { from: assigned.value ?? [], to };
    assigned.set(to, ({ crews }) => ({ crewIds: mergeIds(edit, idsOf(crews)) }));
  }
  const others = useContext(OpenIncidents).data?.filter(({ id }) => id !== incident.id);
  const busy = new Set(others?.flatMap(({ activeCrews }) => idsOf(activeCrews)));
  // A crew that has finished here stays ticked, as the record of who was sent.
  const active = incident.activeCrews && idsOf(incident.activeCrews);
  const finished = idsOf(incident.crews).filter(
    (id) => active?.includes(id) === false && assigned.value?.includes(id),
  );
  function labelOf(id: string, name: string): string {
    if (finished.includes(id)) return `${name}（この事案は活動終了）`;
    return busy.has(id) ? `${name}（別件で出動中）` : name;
  }
  return (
    <section ref={card} className="card stack" aria-label="救急隊">
      <div className="row spread">
        <h2>
          <Key>D</Key> 救急隊
        </h2>
        {incident.dispatchedAt && <span>{clockTime(incident.dispatchedAt)} 指令</span>}
      </div>
      <Loaded read={useCrews()} empty="システム管理者が救急隊を登録すると、ここに並びます。">
        {(crews) =>
          assigned.value ? (
            <Choices
              label="出動させる隊"
              hint={`選ぶとすぐ隊の端末に届きます。Tab で移り、スペースで選びます。${finished.length > 0 ? '活動を終えた隊をもう一度出すには、外してから選び直します。' : ''}`}
              problem={assigned.problem}
              options={crews.map(({ id, name }) => [id, labelOf(id, name)] as const)}
              value={assigned.value}
              onChange={assign}
            />
          ) : (
            <Callout tone="warn">出動中の隊をいま読み込めません。</Callout>
          )
        }
      </Loaded>
    </section>
  );
}
