import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { AdminPhoneNumbersDocument, type PhoneNumberCreateInput } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { Card } from '../ui/blocks.tsx';
import { TextField } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { WriteDialog } from '../ui/writes.tsx';
import { RemoveButton } from './remove-button.tsx';

interface Entry {
  number: string;
  label: string | null;
}

const entryOf = (values: Values): Entry => ({
  number: values.given('number'),
  label: values.text('label'),
});

/** As it is dialled in Japan. */
const domestic = (number: string): string => number.replace(/^\+81/, '0');

function Fields({ of }: { of?: Entry }): ReactNode {
  return (
    <>
      <TextField
        label="電話番号"
        name="number"
        type="tel"
        required
        hint="SMS を受け取れる番号。ハイフンはなくても構いません"
        defaultValue={of && domestic(of.number)}
      />
      <TextField
        label="どの電話か"
        name="label"
        hint="例：当直用の携帯"
        defaultValue={of?.label ?? ''}
      />
    </>
  );
}

export function PhoneNumbers({
  owner,
}: {
  owner: Pick<PhoneNumberCreateInput, 'crewId' | 'hospitalId' | 'organisationId'>;
}): ReactNode {
  const ownerId = owner.crewId ?? owner.hospitalId ?? owner.organisationId ?? '';
  const read = usePages(AdminPhoneNumbersDocument, { ownerId }, (data) => data.phoneNumbers);
  const add = (
    <WriteDialog
      label={
        <>
          <Plus />
          電話番号を追加
        </>
      }
      title="電話番号を追加"
      mutation="phoneNumberCreate"
      input={(values) => ({ ...owner, ...entryOf(values) })}
      submit="追加する"
      done="追加しました"
    >
      <Fields />
    </WriteDialog>
  );
  const actions = ({ id: phoneNumberId, ...entry }: Entry & { id: string }): ReactNode => (
    <div className="row">
      <WriteDialog
        label="変更"
        title="電話番号を変更"
        mutation="phoneNumberUpdate"
        input={(values) => ({ phoneNumberId, ...values.changed(entryOf) })}
        submit="保存する"
        done="保存しました"
      >
        <Fields of={entry} />
      </WriteDialog>
      <RemoveButton
        name={`${domestic(entry.number)} `}
        mutation="phoneNumberDelete"
        input={{ phoneNumberId }}
      >
        この番号には SMS が届かなくなります。
      </RemoveButton>
    </div>
  );
  return (
    <Card title="SMS の通知先" actions={add}>
      <Loaded read={read} empty="電話番号を追加すると、通知が SMS でも届きます。">
        {(rows) => (
          <Table
            label="SMS の通知先"
            rows={rows}
            columns={[
              { title: '電話番号', cell: ({ number }) => domestic(number) },
              { title: 'どの電話か', cell: ({ label }) => label },
              { title: '操作', cell: actions },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
