import { Download } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { useAttempt, useWrite } from '../../api/use-write.ts';
import { Callout, Card, Page } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { toast } from '../../ui/toasts.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { emisProfileOf, textOf } from './profile-file.ts';
import { useProfiles, type Profile, type System } from './use-profiles.ts';

function save({ name, json }: Profile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  link.download = `${name}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}

function Upload({ system }: { system: System }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const oa = useWrite('oaProfileSave');
  const emis = useWrite('emisProfileSave');
  const write = system === 'oa' ? oa : emis;
  const upload = useAttempt(async (file: File) => {
    const json = textOf(await file.arrayBuffer());
    const saved = await (system === 'oa' ? oa.run({ json }) : emis.run(emisProfileOf(json)));
    if (saved) toast('様式を登録しました。');
  });
  const problems = upload.problems.length > 0 || upload.pending ? upload.problems : write.problems;
  return (
    <>
      <div className="row">
        <Button kind="primary" pending={upload.pending} onClick={() => input.current?.click()}>
          設定ファイルを選んで登録
        </Button>
        <p className="muted small">同じ名前の様式があれば、置き換えます。</p>
      </div>
      <input
        ref={input}
        type="file"
        accept=".json"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void upload.run(target.files[0]);
          target.value = '';
        }}
      />
      {problems.length > 0 && (
        <Callout tone="bad">
          <strong>登録できませんでした。</strong>
          {problems.map(({ message }, index) => (
            <p key={index}>{message}</p>
          ))}
        </Callout>
      )}
    </>
  );
}

export function Profiles({ system }: { system: System }): ReactNode {
  return (
    <Page title="ファイルの様式（プロファイル）" narrow>
      <p>
        {system === 'oa' ? '消防OA' : 'EMIS'}
        のファイルの列名やコードがハブの標準と違うときは、その対応を書いた設定ファイル（拡張子
        .json）を登録します。取込と出力の両方で使えます。
      </p>
      <Card title="登録した様式">
        <Loaded
          read={useProfiles(system)}
          empty="登録した様式はありません。標準の様式は、登録しなくても使えます。"
        >
          {(profiles) => (
            <ul className="bare stack">
              {profiles.map((profile) => (
                <li key={profile.name} className="row spread">
                  <strong>{profile.name}</strong>
                  <div className="row">
                    <Button onClick={() => save(profile)}>
                      <Download />
                      保存
                    </Button>
                    <WriteDialog
                      label="削除"
                      title={`様式「${profile.name}」を削除しますか`}
                      opener={{ kind: 'wary' }}
                      look={{ kind: 'danger' }}
                      submit="削除する"
                      mutation={system === 'oa' ? 'oaProfileDelete' : 'emisProfileDelete'}
                      input={() => ({ name: profile.name })}
                      done="様式を削除しました。"
                    >
                      <p>この様式で取り込んだ記録は残ります。</p>
                    </WriteDialog>
                  </div>
                </li>
              ))}
            </ul>
          )}
        </Loaded>
        <Upload system={system} />
      </Card>
    </Page>
  );
}
