import type { ReactNode } from 'react';
import { QrPicture } from '../../ui/qr-picture.tsx';
import styles from '../sign-in.module.css';
import { CodeField } from './fields.tsx';

export interface Enrolment {
  key: string;
  uri: string;
  svg: string;
}

/** Gives an authenticator app its key, and asks for the first code. */
export function EnrolmentFields({
  enrolment: { key, uri, svg },
}: {
  enrolment: Enrolment;
}): ReactNode {
  return (
    <>
      <p>
        スマートフォンの認証アプリ（Google Authenticator、Microsoft Authenticator など）で、この QR
        コードを読み取ってください。
      </p>
      <div className={styles.enrolment}>
        <QrPicture svg={svg} alt="認証アプリで読み取る QR コード" />
        <div>
          <p className="small muted">
            読み取れないときは、このキーをアプリに入力します（数字の 0 と 1 は含まれません）。
          </p>
          <code className={styles.key}>{key.match(/.{4}/g)?.join(' ')}</code>
          <p>
            <a href={uri} className={styles.link}>
              この端末の認証アプリで開く
            </a>
          </p>
        </div>
      </div>
      <CodeField />
    </>
  );
}
