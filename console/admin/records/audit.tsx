import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { AdminAuditDocument } from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Page } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { SelectField, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { ROLES } from '../../words/roles.ts';
import { fullTime, instantOf } from '../../words/time.ts';
import styles from '../admin.module.css';
import { useOwnerNames } from '../../shell/use-owner-names.ts';
import { actionName, ACTIONS } from './actions.ts';

const SUBJECTS_SHOWN = 3;

export function Audit(): ReactNode {
  const [filter, setFilter] = useState({ action: '', since: '', until: '', subjectId: '' });
  const [actor, setActor] = useState<{ id: string; name: string }>();
  const bound = (name: keyof typeof filter): object => ({
    value: filter[name],
    onChange: ({ target }: { target: { value: string } }) =>
      setFilter({ ...filter, [name]: target.value }),
  });
  const variables = {
    action: filter.action || null,
    since: filter.since ? instantOf(filter.since) : null,
    until: filter.until ? instantOf(filter.until) : null,
    subjectId: filter.subjectId.trim() || null,
    actorId: actor?.id,
  };
  const read = usePages(AdminAuditDocument, variables, (data) => data.auditEntries, { keep: true });
  const nameOf = useOwnerNames(read.data);

  const subjects = ({ subjectIds }: { subjectIds: string[] }): ReactNode => (
    <div className="row small">
      {subjectIds.slice(0, SUBJECTS_SHOWN).map((subjectId) => (
        <button
          key={subjectId}
          type="button"
          className={styles.filter}
          title={subjectId}
          onClick={() => setFilter({ ...filter, subjectId })}
        >
          {subjectId.slice(0, 8)}
        </button>
      ))}
      {subjectIds.length > SUBJECTS_SHOWN && `ほか${subjectIds.length - SUBJECTS_SHOWN}件`}
    </div>
  );
  return (
    <Page title="監査ログ">
      <p className="muted">
        書き込みと、氏名や画像の閲覧のすべてです。実行者や対象を押すと、それだけに絞ります。
      </p>
      <div className="card stack">
        <div className="fields">
          <SelectField label="操作" blank="すべて" options={ACTIONS} {...bound('action')} />
          <TextField label="この日時から" type="datetime-local" {...bound('since')} />
          <TextField label="この日時まで" type="datetime-local" {...bound('until')} />
          <TextField label="対象の ID" type="search" {...bound('subjectId')} />
        </div>
        {actor && (
          <div>
            <Button onClick={() => setActor(undefined)}>
              <X />
              {actor.name}での絞り込みをやめる
            </Button>
          </div>
        )}
        <Loaded read={read} empty="該当する記録はありません。">
          {(rows) => (
            <Table
              label="監査ログ"
              rows={rows}
              columns={[
                { title: '日時', cell: ({ at }) => <span className="nowrap">{fullTime(at)}</span> },
                { title: '操作', cell: ({ action }) => actionName(action) },
                {
                  title: '実行者',
                  cell({ actorId: id, actorName, actorKind, role }) {
                    const name = actorName ?? (actorKind === 'SYSTEM' ? 'システム' : ROLES[role]);
                    return (
                      <button
                        type="button"
                        className={styles.filter}
                        onClick={() => setActor({ id, name })}
                      >
                        {name}
                      </button>
                    );
                  },
                },
                { title: '役割', cell: ({ role }) => ROLES[role] },
                { title: '所属', cell: nameOf },
                { title: '対象', cell: subjects },
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
