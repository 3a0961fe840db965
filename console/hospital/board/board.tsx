import { ChevronLeft } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  HospitalPatientsDocument,
  type HospitalPatientsQueryVariables,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import type { Read, ReadOptions } from '../../api/use-read.ts';
import { Callout, Empty, Page } from '../../ui/blocks.tsx';
import { Button, classes, LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { PatientDetail } from '../detail/patient-detail.tsx';
import { useOwnHospital } from '../own-hospital.ts';
import styles from './board.module.css';
import { PatientList } from './patient-list.tsx';
import { standingOf, type Row } from './standing.ts';

export function usePatients(
  filter: HospitalPatientsQueryVariables,
  options?: ReadOptions,
): Read<Row[]> {
  return usePages(HospitalPatientsDocument, filter, ({ patients }) => patients, {
    live: ['patient', 'answer'],
    all: true,
    ...options,
  });
}

interface BoardProps {
  title: string;
  path: string;
  read: Read<Row[]>;
  openId: string | undefined;
  empty: string;
}

/** A list beside the open patient; on a narrow screen, one or the other. */
export function Board({ title, path, read, openId, empty }: BoardProps): ReactNode {
  const [typed, setTyped] = useState('');
  const digits = typed.normalize('NFKC').replace(/\D/g, '');
  const found = usePatients({ numberEndsWith: digits }, { skip: !digits });
  const none = `番号が ${digits} で終わる傷病者はいません。他院に決まった傷病者は出ません。`;
  return (
    <Page title={title} className={classes(styles.board, openId && styles.opened)}>
      <div className={styles.panes}>
        <div className={classes(styles.list, 'stack no-print')}>
          <input
            type="search"
            className="input"
            inputMode="numeric"
            autoComplete="off"
            maxLength={15}
            aria-label="患者番号で探す"
            placeholder="患者番号の末尾で探す（例 244）"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          {digits && (
            <Callout tone="warn" action={<Button onClick={() => setTyped('')}>一覧に戻す</Button>}>
              番号で絞り込み中
            </Callout>
          )}
          <Loaded key={digits} read={digits ? found : read}>
            {(patients) => (
              <PatientList
                patients={patients}
                path={path}
                openId={openId}
                empty={digits ? none : empty}
              />
            )}
          </Loaded>
        </div>
        <div key={openId} className={classes(styles.detail, 'stack')}>
          {openId ? (
            <>
              <LinkButton className={styles.back} href={path}>
                <ChevronLeft />
                一覧に戻る
              </LinkButton>
              <PatientDetail id={openId} />
            </>
          ) : (
            <Empty>左の一覧で傷病者を選ぶと、詳しい情報がここに出ます。</Empty>
          )}
        </div>
      </div>
    </Page>
  );
}

/** Also those who were handed over before the hospital got round to confirming. */
export function OwnPatients({ openId }: { openId: string | undefined }): ReactNode {
  const own = useOwnHospital();
  const { data, error } = usePatients({});
  const patients = data?.filter((patient) =>
    ['incoming', 'confirmed'].includes(standingOf(patient, own)),
  );
  return (
    <Board
      title="自院の患者"
      path="/own"
      read={{ data: patients, error }}
      openId={openId}
      empty="自院へ搬送される患者が、登録から48時間ここに出ます。"
    />
  );
}
