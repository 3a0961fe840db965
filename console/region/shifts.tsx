import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ClinicalDepartment } from '../api/graph.generated.ts';
import { SelectField, TextField } from '../ui/fields.tsx';
import { addDays } from '../ui/period.ts';
import { WriteDialog } from '../ui/writes.tsx';
import { DEPARTMENTS } from '../words/capacity.ts';
import { instantOf } from '../words/time.ts';

/** Adds a turn on duty (輪番). `children` is the field `hospitalId`, for whoever is no hospital. */
export function AddShift({ date, children }: { date: string; children?: ReactNode }): ReactNode {
  return (
    <WriteDialog
      label={
        <>
          <Plus />
          当番を追加
        </>
      }
      title="当番を追加"
      opener={{ kind: 'primary' }}
      submit="追加する"
      done="当番を追加しました。"
      mutation="rotaShiftSet"
      input={(values) => ({
        hospitalId: values.text('hospitalId') ?? undefined,
        department: values.text<ClinicalDepartment>('department'),
        startsAt: instantOf(values.given('startsAt')),
        endsAt: instantOf(values.given('endsAt')),
      })}
    >
      {children}
      <SelectField label="診療科" name="department" blank="全科" options={DEPARTMENTS} />
      <div className="fields">
        <TextField
          type="datetime-local"
          label="開始"
          name="startsAt"
          required
          defaultValue={`${date}T18:00`}
        />
        <TextField
          type="datetime-local"
          label="終了"
          name="endsAt"
          required
          defaultValue={`${addDays(date, 1)}T08:00`}
        />
      </div>
    </WriteDialog>
  );
}

export function DeleteShift({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <WriteDialog
      label="削除"
      title="この当番を削除しますか"
      opener={{ kind: 'wary' }}
      look={{ kind: 'danger' }}
      submit="削除する"
      done="削除しました。"
      mutation="rotaShiftDelete"
      input={() => ({ shiftId: id })}
    >
      {children}
    </WriteDialog>
  );
}
