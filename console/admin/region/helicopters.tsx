import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  AdminHelicoptersDocument,
  AdminHospitalsDocument,
  AdminOrganisationsDocument,
  type AdminHelicoptersQuery,
  type OrganisationKind,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { useRead } from '../../api/use-read.ts';
import { Card } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { optionsOf, SelectField, TextArea, TextField, type Options } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { KINDS } from '../owner.ts';

type Plan = AdminHelicoptersQuery['heliPlans'][number];

type Named = { id: string; name: string };

/** The present choice is an option from the start, so that the field opens on it. */
function optionsAround(
  present: Named | null | undefined,
  all: readonly Named[] = [],
): Options<string> {
  return optionsOf(present ? [present, ...all.filter(({ id }) => id !== present.id)] : all);
}

function OrganisationSelect({
  kind,
  present,
  ...field
}: {
  kind: OrganisationKind;
  present?: Named | null;
  name: string;
  blank: string;
  required?: boolean;
}): ReactNode {
  const { data } = usePages(
    AdminOrganisationsDocument,
    { kind },
    ({ organisations }) => organisations,
    { all: true },
  );
  return (
    <SelectField
      label={KINDS[kind]}
      options={optionsAround(present, data)}
      defaultValue={present?.id}
      {...field}
    />
  );
}

function HospitalSelect({ present }: { present: Named | null }): ReactNode {
  const [search, setSearch] = useState('');
  const { data } = usePages(
    AdminHospitalsDocument,
    { search: search.trim() || null },
    ({ hospitals }) => hospitals,
    { keep: true },
  );
  return (
    <>
      <TextField
        label="名称で探す"
        type="search"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <SelectField
        label="医療機関"
        name="organisationId"
        blank="結び付けない"
        options={optionsAround(present, data)}
        defaultValue={present?.id}
      />
    </>
  );
}

function Links({ plan }: { plan: Plan }): ReactNode {
  const rows = [
    ...plan.departments.map(({ id, name, organisation }) => ({
      id,
      name,
      linked: organisation,
      field: (
        <OrganisationSelect
          kind="FIRE_DEPARTMENT"
          present={organisation}
          name="organisationId"
          blank="結び付けない"
        />
      ),
    })),
    ...plan.hospitals.map(({ id, name, hospital }) => ({
      id,
      name,
      linked: hospital,
      field: <HospitalSelect present={hospital} />,
    })),
  ];
  return (
    <Table
      label="運航要領の関係機関"
      rows={rows}
      columns={[
        { title: '運航要領での名称', cell: ({ name }) => name },
        {
          title: 'ハブの組織',
          cell: ({ linked }) => linked?.name ?? <span className="muted">なし（電話で連絡）</span>,
        },
        {
          title: '操作',
          cell: ({ id: entry, name, field }) => (
            <WriteDialog
              label="選ぶ"
              title={name}
              mutation="heliPlanLink"
              needsChange
              input={(values) => ({
                plan: plan.key,
                entry,
                organisationId: values.text('organisationId'),
              })}
              submit="保存する"
              done="保存しました"
            >
              {field}
            </WriteDialog>
          ),
        },
      ]}
    />
  );
}

function aircraftOf(values: Values): { name: string; phone: string | null } {
  return { name: values.given('name'), phone: values.text('phone') };
}

function AircraftFields({ of }: { of?: { name: string; phone: string | null } }): ReactNode {
  return (
    <>
      <TextField label="機体の名称" name="name" required defaultValue={of?.name} />
      <TextField label="要請用の電話番号" name="phone" type="tel" defaultValue={of?.phone ?? ''} />
    </>
  );
}

export function Helicopters(): ReactNode {
  const read = useRead(AdminHelicoptersDocument, {});
  const actions = (
    <>
      <LinkButton href="/region/landing-points">離着陸場所</LinkButton>
      <WriteDialog
        broad
        label="運航要領を登録"
        title="運航要領を登録"
        mutation="heliPlanPublish"
        input={(values) => ({ definition: values.given('definition') })}
        submit="登録する"
        done="登録しました"
      >
        <TextArea
          label="運航要領（JSON）"
          name="definition"
          required
          rows={12}
          hint="新しい運航要領か、今ある運航要領の次の版を貼り付けます"
        />
      </WriteDialog>
      <WriteDialog
        label={
          <>
            <Plus />
            機体を追加
          </>
        }
        title="機体を追加"
        mutation="aircraftCreate"
        input={(values) => ({
          ...aircraftOf(values),
          plan: values.given('plan'),
          operatorId: values.given('operatorId'),
        })}
        submit="追加する"
        done="追加しました"
      >
        <AircraftFields />
        <OrganisationSelect
          kind="HELI_OPERATOR"
          name="operatorId"
          blank="選んでください"
          required
        />
        <SelectField
          label="運航要領"
          name="plan"
          required
          options={read.data?.heliPlans.map(({ key, name }) => [key, name] as const) ?? []}
        />
      </WriteDialog>
    </>
  );
  return (
    <Card title="ドクターヘリ" actions={actions}>
      <Loaded read={read}>
        {({ heliAircraft, heliPlans }) => (
          <>
            <Table
              label="運航要領"
              rows={heliPlans}
              columns={[
                { title: '運航要領', cell: ({ name }) => name },
                {
                  title: '適用開始',
                  cell: ({ effectiveFrom }) => effectiveFrom.replaceAll('-', '/'),
                },
                {
                  title: '操作',
                  cell: (plan) => (
                    <DialogButton broad label="関係機関を結び付ける" title={plan.name}>
                      {() => <Links plan={plan} />}
                    </DialogButton>
                  ),
                },
              ]}
            />
            {heliAircraft.length > 0 && (
              <Table
                label="機体"
                rows={heliAircraft}
                columns={[
                  { title: '機体', cell: ({ name }) => name },
                  { title: '基地', cell: ({ operator }) => operator?.name },
                  { title: '運航要領', cell: ({ plan }) => plan?.name },
                  {
                    title: '操作',
                    cell: (aircraft) => (
                      <WriteDialog
                        label="変更"
                        title="機体を変更"
                        mutation="aircraftUpdate"
                        input={(values) => ({
                          aircraftId: aircraft.id,
                          ...values.changed(aircraftOf),
                        })}
                        submit="保存する"
                        done="保存しました"
                      >
                        <AircraftFields of={aircraft} />
                      </WriteDialog>
                    ),
                  },
                ]}
              />
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
