import {
  Ambulance,
  Building2,
  ClipboardCheck,
  GraduationCap,
  Headset,
  Helicopter,
  Hospital,
  Landmark,
  Plane,
  Settings,
  Stethoscope,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { post } from '../api/http.ts';
import { takeSeat } from '../api/seat.ts';
import { useAttempt } from '../api/use-write.ts';
import { PrivacyLink } from '../shell/privacy-link.tsx';
import { Callout, Page } from '../ui/blocks.tsx';
import { toastProblems } from '../ui/toasts.tsx';
import styles from './entrance.module.css';

/** The name in the demo's cast, an icon, a title and what they do. */
type Part = [string, LucideIcon, string, string];

const GROUPS: Record<string, Part[]> = {
  '救急搬送（静岡県 西部）': [
    ['crew', Ambulance, '救急隊', '傷病者を登録し、搬送先を探す'],
    ['hospitalA', Hospital, '医療機関 A', '受入可否を答え、受入を確定する'],
    ['hospitalB', Hospital, '医療機関 B', '同じ地域の、もう一つの病院'],
    ['dispatcher', Headset, '指令員', '通報を受け、口頭指導をする'],
    ['trainee', GraduationCap, '新任の指令員', '指令員が始めた訓練を受ける'],
  ],
  'ドクターヘリ（鳥取県）': [
    ['farDispatcher', Headset, '鳥取の指令員', '口頭指導から、ヘリを要請する'],
    ['heliDesk', Helicopter, 'ヘリ運航管理', '要請を受け、運航を進める'],
    ['flightDoctor', Stethoscope, '搭乗医師', '傷病者を診て、搬送先を選ぶ'],
    ['pilot', Plane, '機長', '離着陸を記録する'],
    ['farCrew', Ambulance, '鳥取の救急隊', 'ヘリと合流する'],
    ['farHospital', Hospital, '基地病院', 'ヘリの傷病者を受け入れる'],
  ],
  統計と管理: [
    ['fireStaff', Building2, '消防本部', '消防OAの取込、出力、統計'],
    ['prefecture', Landmark, '都道府県', '災害時の集計と、県全体の統計'],
    ['reviewer', ClipboardCheck, '検証医', '口頭指導とヘリ運航の事後検証'],
    ['admin', Settings, 'システム管理者', '組織、利用者、QR コード、監査'],
  ],
};

async function enter(as: string): Promise<void> {
  takeSeat((await post<{ seat: string }>('session/demo', { as })).seat);
}

export default function DemoEntrance(): ReactNode {
  const { run } = useAttempt(enter, toastProblems);
  return (
    <main className={styles.entrance}>
      <Page title="救急ハブのデモ">
        <Callout>
          役割を選ぶと、ログインせずに入れます。タブごとに別の役割を開けるので、救急隊と医療機関を並べてお試しください。病院、消防本部、人物はすべて架空です。
        </Callout>
        {Object.entries(GROUPS).map(([group, parts]) => (
          <section key={group} className="stack">
            <h2>{group}</h2>
            <div className={styles.parts}>
              {parts.map(([name, Icon, title, work]) => (
                <button
                  key={name}
                  type="button"
                  className={`card ${styles.part}`}
                  onClick={() => void run(name)}
                >
                  <Icon />
                  <strong>{title}</strong>
                  <span className="muted small">{work}</span>
                </button>
              ))}
            </div>
          </section>
        ))}
        <div className="row small">
          <Link href="/sign-in/account">実際のログイン画面</Link>
          <a href="graphql">API エクスプローラー</a>
          <PrivacyLink />
        </div>
      </Page>
    </main>
  );
}
