import { useState, type ReactNode } from 'react';
import type {
  HospitalDisasterQuery,
  HospitalReportsFragment,
  OperatingMode,
  SupportNeed,
} from '../../api/graph.generated.ts';
import type { Read } from '../../api/use-read.ts';
import { hasRealDraft } from '../../disaster/draft.ts';
import { REPORTS } from '../../disaster/items.ts';
import { Needs } from '../../disaster/needs.tsx';
import { ReportCard } from '../../disaster/report-card.tsx';
import { ReportForm } from '../../disaster/report-form.tsx';
import { MODES } from '../../disaster/words.ts';
import { Alert } from '../../shell/alerts/alert.tsx';
import { Badge, Page, type Tone } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { chime } from '../../ui/sound.ts';
import { useArrivals } from '../../ui/use-arrivals.ts';
import { dayAndTime } from '../../words/time.ts';

const SUPPORT: Record<SupportNeed, [Tone, string]> = {
  NEEDED: ['bad', '支援が必要と報告済み'],
  NOT_NEEDED: ['good', '支援は不要と報告済み'],
  NOT_REPORTED: ['plain', '未報告'],
};

/** The mode in which the prefecture waits for this hospital's report, if it does. */
export function reportDueIn({
  operatingState,
  hospital,
}: HospitalDisasterQuery): OperatingMode | undefined {
  const mode = operatingState?.mode ?? 'NORMAL';
  const status = mode === 'DRILL' ? hospital?.drill : hospital?.real;
  return mode !== 'NORMAL' && status?.support === 'NOT_REPORTED' ? mode : undefined;
}

export function ReportDue({ disaster }: { disaster: HospitalDisasterQuery }): ReactNode {
  const mode = reportDueIn(disaster);
  useArrivals(mode ? [{ id: mode }] : [], () => chime('news'));
  if (!mode) return null;
  return (
    <Alert
      urgency="high"
      tone={mode === 'DRILL' ? 'warn' : 'bad'}
      action={<LinkButton href="/disaster">被害状況を報告する</LinkButton>}
    >
      <strong>
        {mode === 'DRILL'
          ? '【訓練】災害訓練中です。'
          : `都道府県が${MODES[mode]}モードに入っています。`}
      </strong>
      自院はまだ報告していません。被害がなくても報告してください。
    </Alert>
  );
}

const UNHARMED = Object.fromEntries(
  REPORTS.urgent.sections
    .flatMap(({ items }) => items)
    .filter(({ path }) => path !== 'contact')
    .map(({ path, kind }) => [path, kind === 'flag' ? 'false' : '']),
);

function Reports(filing: { status: HospitalReportsFragment; drill: boolean }): ReactNode {
  return (
    <div className="columns">
      <ReportCard {...filing} kind="urgent" when="発災の直後に、わかる範囲でまず報告します。">
        <DialogButton
          large
          label="被害なしと報告"
          title={`${filing.drill ? '【訓練】' : ''}被害なしと報告しますか`}
        >
          {(close) => (
            <ReportForm {...filing} kind="urgent" preset={UNHARMED} close={close}>
              <p>
                入院病棟、電気、水、医療ガス、医薬品、患者数、職員のどれにも問題がなく、支援は不要と報告します。
              </p>
              <Needs status={filing.status} />
            </ReportForm>
          )}
        </DialogButton>
      </ReportCard>
      <ReportCard
        {...filing}
        kind="detailed"
        when="状況がわかってきたら報告し、変わるたびに更新します。"
      />
    </div>
  );
}

export function DisasterScreen({ read }: { read: Read<HospitalDisasterQuery> }): ReactNode {
  const [isReal, setReal] = useState(false);
  if (!isReal && read.data?.operatingState?.mode === 'DRILL' && hasRealDraft()) setReal(true);
  return (
    <Page title="災害時の報告（EMIS の項目）">
      <Loaded read={read}>
        {({ operatingState, hospital }) => {
          if (!hospital) return null;
          const { mode = 'NORMAL', since } = operatingState ?? {};
          const drill = mode === 'DRILL' && !isReal;
          const status = drill ? hospital.drill : hospital.real;
          const [tone, support] = SUPPORT[status.support];
          return (
            <>
              <div className="row">
                <p>
                  都道府県は <strong>{MODES[mode]}モード</strong>
                  {since && `（${dayAndTime(since)} から）`}
                </p>
                <Badge tone={tone}>{support}</Badge>
                {mode === 'DRILL' && (
                  <CheckField
                    label="訓練ではなく、実際の被害を報告する"
                    checked={isReal}
                    onChange={({ target }) => setReal(target.checked)}
                  />
                )}
              </div>
              <Needs status={status} />
              {/* A form begun as a drill's must not be filed as real. */}
              <Reports key={String(drill)} status={status} drill={drill} />
              <p className="muted small">
                報告は都道府県に届き、救急隊の搬送先選びにも使われます。国の EMIS
                へ自動では送られません。
              </p>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
