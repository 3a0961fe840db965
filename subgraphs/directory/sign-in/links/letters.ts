import { japanDateTime } from '../../../../platform/clock.ts';

export interface Letter {
  subject: string;
  text: string;
}

interface Link {
  url: string;
  expiresAt: Date;
}

const NOT_YOU = 'お心当たりがなければ、このメールは破棄してください。何も変更されません。';

function letter(subject: string, name: string, ...paragraphs: string[]): Letter {
  return {
    subject: `【救急ハブ】${subject}`,
    text: `${[`${name} 様`, ...paragraphs].join('\n\n')}\n`,
  };
}

function linkLines({ url, expiresAt }: Link): string[] {
  const until = japanDateTime(expiresAt).slice(0, 16).replaceAll('-', '/').replace('T', ' ');
  return [
    url,
    `このリンクは ${until}（日本時間）まで、一度だけ使えます。ほかの人には渡さないでください。`,
  ];
}

export const invitation = (name: string, link: Link): Letter =>
  letter(
    'ログインの設定のお願い',
    name,
    '救急ハブの利用者に登録されました。ふだん使う端末で次のリンクを開き、ログイン方法を設定してください。',
    ...linkLines(link),
  );

export const reset = (name: string, link: Link): Letter =>
  letter(
    'パスワードの再設定',
    name,
    '次のリンクを開き、新しいパスワードと、認証アプリの確認コードを入力してください。',
    ...linkLines(link),
    NOT_YOU,
  );

export const nothingToReset = (name: string): Letter =>
  letter(
    'パスワードの再設定について',
    name,
    '再設定の依頼を受け付けましたが、このアカウントにはパスワードがありません。',
    'パスキーか組織のアカウントでログインしてください。どちらも使えない場合は、管理者に設定用リンクの発行を依頼してください。',
    NOT_YOU,
  );
