import { useState, type ReactNode } from 'react';
import { HospitalWorklistDocument } from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Page } from '../../ui/blocks.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { ageAndSex } from '../../words/patient.ts';
import { dayAndTime } from '../../words/time.ts';
import { OutcomeButton } from './outcome-button.tsx';

const LISTS = { pending: '未入力', entered: '入力済み' };

/** It is not live: this is desk work, and a row that moved would get another's outcome. */
export function Worklist(): ReactNode {
  const [list, setList] = useState<keyof typeof LISTS>('pending');
  const pending = list === 'pending';
  const read = usePages(
    HospitalWorklistDocument,
    { pending },
    ({ outcomeWorklist }) => outcomeWorklist,
  );
  return (
    <Page title="転帰の入力" narrow>
      <p className="muted">診察のあとに入力します。消防本部の救急活動記録に使われます。</p>
      <Choice<keyof typeof LISTS>
        label="表示する患者"
        options={LISTS}
        value={list}
        onChange={setList}
      />
      <div className="card stack">
        <Loaded
          read={read}
          empty={pending ? '転帰が未入力の患者はいません。' : '転帰を入力した患者がここに出ます。'}
        >
          {(items) => (
            <Table
              label="転帰の一覧"
              rows={items.map((item) => ({ ...item, id: item.patientId }))}
              columns={[
                {
                  title: '患者番号',
                  cell: ({ number }) => <strong className="nowrap">{number}</strong>,
                },
                { title: '登録日時', cell: ({ registeredAt }) => dayAndTime(registeredAt) },
                {
                  title: '年齢・性別',
                  cell: (item) => ageAndSex({ ...item, ageIsEstimated: false }),
                },
                {
                  title: '転帰',
                  cell: (item) => (
                    <OutcomeButton
                      patientId={item.patientId}
                      number={item.number}
                      isEntered={!item.pending}
                    />
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
