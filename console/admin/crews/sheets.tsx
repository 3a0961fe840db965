import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AdminQrSheetFragment } from '../../api/graph.generated.ts';
import { Store, useStore } from '../../api/store.ts';
import { Callout, Empty, Page } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { QrPicture } from '../../ui/qr-picture.tsx';
import { toast } from '../../ui/toasts.tsx';
import { fullTime } from '../../words/time.ts';
import styles from '../admin.module.css';

type Sheet = NonNullable<AdminQrSheetFragment['qrCode']> & { svg: string };

/** The hub gives a code's secret once, and it is kept nowhere but here, until the page is closed. */
const sheets = new Store<readonly Sheet[]>([]);

export function keepSheet({ qrCode, svg }: AdminQrSheetFragment): void {
  if (!qrCode || !svg)
    return toast('通信が途切れたため、表示できません。無効化して、発行し直してください。', 'bad');
  sheets.set([...sheets.get(), { ...qrCode, svg }]);
}

function clear(): void {
  sheets.set([]);
  history.back();
}

export function QrSheets(): ReactNode {
  const issued = useStore(sheets);
  const actions = issued.length > 0 && (
    <>
      <Button kind="primary" onClick={() => print()}>
        <Printer />
        {issued.length}枚を印刷
      </Button>
      <Button onClick={clear}>印刷を終えて戻る</Button>
    </>
  );
  return (
    <Page title="QR コードの印刷" narrow actions={actions} className={styles.sheets}>
      <div className="no-print">
        {issued.length > 0 ? (
          <Callout tone="warn">
            印刷できるのは今だけです。この画面を再読み込みしたり閉じたりすると、発行し直しになります。
          </Callout>
        ) : (
          <Empty>印刷する QR コードはありません。救急隊の画面で発行してください。</Empty>
        )}
      </div>
      {issued.map(({ id, crew, vehicle, issuedAt, svg }) => (
        <section key={id} className={`card stack ${styles.sheet}`}>
          <p>{crew.fireDepartment.name}</p>
          <h2>{crew.name}</h2>
          {vehicle && <p>{vehicle}</p>}
          <QrPicture svg={svg} alt={`${crew.name}の QR コード`} />
          <ol>
            <li>スマートフォンのカメラで読み取ります。</li>
            <li>傷病者の情報を入力して、登録します。</li>
            <li>表示された患者番号を、医療機関に伝えます。</li>
          </ol>
          <p className="small">
            この QR
            コードは鍵と同じです。傷病者や家族から見えない所に保管し、なくしたときは、すぐに管理者へ連絡してください。
          </p>
          <p className="small muted">発行 {fullTime(issuedAt)}</p>
        </section>
      ))}
    </Page>
  );
}
