import type { ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type {
  AccidentType,
  AgeClass,
  Severity,
  StatisticsDimension,
} from '../../api/graph.generated.ts';
import { Store, useStore } from '../../api/store.ts';
import { withParameters } from '../../files/route.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Page } from '../../ui/blocks.tsx';
import { DownloadButton } from '../../ui/download-button.tsx';
import { Choices, SelectField } from '../../ui/fields.tsx';
import { PeriodField, periodStore, usePeriod } from '../../ui/period-field.tsx';
import { faultOf, type Period } from '../../ui/period.ts';
import { SEVERITIES } from '../../words/patient.ts';
import { isoDate } from '../../words/time.ts';
import { ACCIDENT_TYPES } from '../../words/transport.ts';
import styles from '../office.module.css';
import { AGE_CLASSES, DIMENSIONS } from './groups.ts';

interface Filter {
  severities?: Severity[];
  accidentTypes?: AccidentType[];
  ageClasses?: AgeClass[];
}

export interface Selection {
  period: Period;
  /** The part of the period that has begun: a day to come is not a day without transports. */
  elapsed: Period;
  by: StatisticsDimension;
  filter: Filter;
}

const chosenPeriod = periodStore('過去12か月');
const chosenFilter = new Store<Filter>({});
const groupings = {
  transports: new Store<StatisticsDimension>('MONTH'),
  acceptance: new Store<StatisticsDimension>('HOSPITAL'),
};

export function useDimensions(): (readonly [StatisticsDimension, string])[] {
  const isDepartment = useViewer().role === 'FIRE_DEPARTMENT';
  return (Object.keys(DIMENSIONS) as StatisticsDimension[])
    .filter((by) => !(isDepartment && by === 'DEPARTMENT'))
    .map((by) => [by, `${DIMENSIONS[by]}別`]);
}

function Filters(): ReactNode {
  const filter = useStore(chosenFilter);
  const { severities = [], accidentTypes = [], ageClasses = [] } = filter;
  const names = [
    ...severities.map((each) => SEVERITIES[each]),
    ...accidentTypes.map((each) => ACCIDENT_TYPES[each]),
    ...ageClasses.map((each) => AGE_CLASSES[each]),
  ];
  const narrow = (field: keyof Filter) => (values: string[]) =>
    chosenFilter.set({ ...filter, [field]: values.length > 0 ? values : undefined });
  return (
    <details className={styles.fold}>
      <summary>絞り込み：{names.join('、') || 'なし'}</summary>
      <div className="stack">
        <Choices
          label="傷病程度"
          options={SEVERITIES}
          value={severities}
          onChange={narrow('severities')}
        />
        <Choices
          label="事故種別"
          hint="事故種別は、消防OAから取り込んだ搬送にだけあります。"
          options={ACCIDENT_TYPES}
          value={accidentTypes}
          onChange={narrow('accidentTypes')}
        />
        <Choices
          label="年齢区分"
          options={AGE_CLASSES}
          value={ageClasses}
          onChange={narrow('ageClasses')}
        />
      </div>
    </details>
  );
}

/** A screen of statistics, under the choice of period, grouping and filter that all of them share. */
export function StatisticsPage({
  title,
  table,
  children,
}: {
  title: string;
  table: keyof typeof groupings;
  children: (selection: Selection) => ReactNode;
}): ReactNode {
  const period = usePeriod(chosenPeriod);
  const filter = useStore(chosenFilter);
  const by = useStore(groupings[table]);
  const isValid = !faultOf(period);
  const today = isoDate(now());
  const elapsed = { from: period.from, to: period.to < today ? period.to : today };
  const lists = Object.entries(filter as Record<string, string[] | undefined>).map(
    ([field, values]) => [field, values?.join()] as const,
  );
  const file = withParameters('exports/statistics', {
    ...period,
    table,
    by,
    format: 'xlsx',
    ...Object.fromEntries(lists),
  });
  return (
    <Page
      title={title}
      actions={
        <DownloadButton path={file} disabled={!isValid}>
          Excel で保存
        </DownloadButton>
      }
    >
      <div className="card">
        <div className="controls">
          <PeriodField
            store={chosenPeriod}
            presets={['今月', '先月', '過去12か月', '今年', '昨年', '今年度']}
          />
          <SelectField
            label="集計の単位"
            options={useDimensions()}
            value={by}
            onChange={({ target }) => groupings[table].set(target.value as StatisticsDimension)}
          />
        </div>
        <Filters />
      </div>
      {isValid && children({ period, elapsed, by, filter })}
      <p className="muted small">
        訓練は含みません。1件だけの区分もそのまま出るので、公表する前に確かめてください。
      </p>
    </Page>
  );
}
