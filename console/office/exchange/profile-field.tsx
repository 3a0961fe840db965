import type { ReactNode } from 'react';
import { SelectField } from '../../ui/fields.tsx';
import { useProfiles, type System } from './use-profiles.ts';

const BUILT_IN: Record<System, Record<string, string>> = {
  oa: {
    standard: 'ハブの標準様式',
    'two-tables': '事案台帳と救護者台帳の2表',
    'split-date': '年・月・日・時・分が別の列',
    'one-date-time': '出場年月日時分が1つの列',
  },
  emis: {},
};

/** Chooses a file's layout. `blank` says what happens without one. */
export function ProfileField({
  system,
  blank,
  value,
  onChange,
}: {
  system: System;
  blank: string;
  value: string;
  onChange: (name: string) => void;
}): ReactNode {
  const { data = [], error } = useProfiles(system);
  // A stored profile replaces the built-in one of its name.
  const builtIn = Object.entries(BUILT_IN[system]).filter(
    ([name, label]) => label !== blank && !data.some((own) => own.name === name),
  );
  return (
    <SelectField
      label="ファイルの様式（プロファイル）"
      blank={blank}
      options={[...data.map(({ name }) => [name, `${name}（登録した様式）`] as const), ...builtIn]}
      problem={error?.message}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
