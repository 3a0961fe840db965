import type { ReactNode } from 'react';
import { AdminWebhooksDocument } from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Card, Page } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { fullTime } from '../../words/time.ts';
import { RemoveButton } from '../remove-button.tsx';
import { useOwnerNames } from '../../shell/use-owner-names.ts';
import { Clients } from './clients.tsx';

export function Partners(): ReactNode {
  const webhooks = usePages(AdminWebhooksDocument, {}, (data) => data.webhooks);
  const nameOf = useOwnerNames(webhooks.data);
  return (
    <Page title="連携">
      <p className="muted">組織や医療機関のシステムは、その組織や医療機関の画面で追加します。</p>
      <Clients owner={null} />
      <Card title="Webhook">
        <Loaded read={webhooks} empty="連携システムが登録した通知先の URL が、ここに並びます。">
          {(rows) => (
            <Table
              label="Webhook"
              rows={rows}
              columns={[
                { title: '所属', cell: nameOf },
                { title: 'URL', cell: ({ url }) => url },
                { title: '登録', cell: ({ createdAt }) => fullTime(createdAt) },
                {
                  title: '操作',
                  cell: ({ id }) => (
                    <RemoveButton
                      name="この Webhook "
                      mutation="webhookDelete"
                      input={{ webhookId: id }}
                    >
                      この URL には通知が届かなくなります。
                    </RemoveButton>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
