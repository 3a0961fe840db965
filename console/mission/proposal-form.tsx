import { useState, type ReactNode } from 'react';
import type { HeliOperationKind } from '../api/graph.generated.ts';
import { useViewer } from '../shell/viewer.ts';
import { Button } from '../ui/button.tsx';
import {
  CheckField,
  Choice,
  Choices,
  NumberField,
  optionsOf,
  SelectField,
  TextArea,
  TextField,
} from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { PREFECTURES } from '../words/prefectures.ts';
import { PositionFields, positionIn, useDepartments } from './fields.tsx';
import { OPERATION_KINDS } from './words.ts';

const upTo = (count: number): number[] => [...Array(count).keys()];

function DisasterFields({ kind, count }: { kind: HeliOperationKind; count: number }): ReactNode {
  const own = useViewer().organisation?.prefectureCode;
  return (
    <>
      <TextField
        label="要請元"
        name="requestedBy"
        maxLength={200}
        placeholder="県災害対策本部 など"
      />
      <TextArea
        label="要請を待たずに出動する理由"
        name="unrequestedBecause"
        hint="要請元がないときだけ入力します。"
      />
      {kind === 'WIDE_AREA' ? (
        <PositionFields of="被災地" required />
      ) : (
        <CheckField
          name="rooftopsNeedCheck"
          defaultChecked
          label="屋上ヘリポートを、点検が済むまで使用停止にする"
        />
      )}
      {upTo(count).map((row) => (
        <SelectField
          key={row}
          label={`被災した都道府県${row > 0 ? `（${row + 1}）` : ''}`}
          name="prefectureCodes"
          required={row === 0}
          blank="選んでください"
          defaultValue={row === 0 ? own : ''}
          options={PREFECTURES}
        />
      ))}
    </>
  );
}

function CoverFields({ count }: { count: number }): ReactNode {
  return (
    <>
      <Loaded read={useDepartments()}>
        {(departments) => (
          <Choices
            label="要請できるようにする消防本部"
            name="departmentIds"
            options={optionsOf(departments)}
          />
        )}
      </Loaded>
      {upTo(count).map((row) => (
        <div key={row} className="fields">
          <NumberField
            label={`市区町村コード（${row + 1}）`}
            name={`zones.${row}.code`}
            required={row === 0}
            placeholder="5桁"
          />
          <NumberField
            label={`片道の分数（${row + 1}）`}
            name={`zones.${row}.flightMinutes`}
            required={row === 0}
          />
        </div>
      ))}
    </>
  );
}

export function ProposalForm({ onDone }: { onDone: () => void }): ReactNode {
  const [kind, setKind] = useState<HeliOperationKind>('LOCAL');
  const [count, setCount] = useState(1);
  return (
    <WriteForm
      mutation="heliOperationPropose"
      submit="起案する"
      onDone={onDone}
      input={(values) => ({
        kind,
        name: values.given('name'),
        position: positionIn(values),
        prefectureCodes: values.list('prefectureCodes').filter(Boolean),
        requestedBy: values.text('requestedBy'),
        unrequestedBecause: values.text('unrequestedBecause'),
        rooftopsNeedCheck: values.flag('rooftopsNeedCheck'),
        departmentIds: values.list('departmentIds'),
        zones: upTo(count)
          .map((row) => ({
            code: values.given(`zones.${row}.code`).normalize('NFKC'),
            flightMinutes: values.number(`zones.${row}.flightMinutes`) ?? 0,
          }))
          .filter(({ code }) => code),
      })}
    >
      <Choice<HeliOperationKind>
        label="種類"
        options={OPERATION_KINDS}
        value={kind}
        onChange={setKind}
      />
      <TextField
        label="名称"
        name="name"
        required
        maxLength={100}
        hint="すべての利用者に表示されます。"
      />
      {kind === 'COVER' ? (
        <CoverFields count={count} />
      ) : (
        <DisasterFields kind={kind} count={count} />
      )}
      <div>
        <Button onClick={() => setCount(count + 1)}>
          {kind === 'COVER' ? '市区町村' : '都道府県'}を追加
        </Button>
      </div>
      <p className="small muted">
        起案しただけでは、通常運航は変わりません。承認がそろってから開始します。
      </p>
    </WriteForm>
  );
}
