import { catalogue } from '../platform/problems.ts';

export const messages = catalogue({
  NOT_FOUND: () => ({
    ja: 'このページはありません。アドレスを確かめてください。',
    en: 'There is nothing at this URL. The API is at /graphql.',
  }),
  NOT_READY: () => ({
    ja: 'データベースに接続できないか、停止処理中です。',
    en: 'The hub cannot reach its database, or is stopping.',
  }),
  RATE_LIMITED: (perMinute: number, seconds: number) => ({
    ja: `リクエストが毎分 ${perMinute} 件を超えました。${seconds} 秒後にやり直してください。`,
    en: `More than ${perMinute} requests in a minute. Try again in ${seconds} s.`,
  }),
  QUERY_TOO_LARGE: (max: number) => ({
    ja: `クエリの選択が多すぎます（上限 ${max}）。分けて送ってください。`,
    en: `The query has more than ${max} selections. Split it.`,
  }),
  QUERY_TOO_REPETITIVE: (max: number) => ({
    ja: `同じフィールドが ${max} 回を超えて繰り返されています。`,
    en: `The query repeats one field more than ${max} times.`,
  }),
  QUERY_TOO_DEEP: (max: number) => ({
    ja: `クエリまたは変数の入れ子が深すぎます（上限 ${max}）。`,
    en: `The query or its variables nest more than ${max} deep.`,
  }),
  QUERY_TOO_COSTLY: (max: number) => ({
    ja: `クエリのコストが上限 ${max} を超えます。first を小さくするか、リストの入れ子を減らしてください。`,
    en: `The query costs more than ${max}. Ask for smaller pages, or nest fewer lists.`,
  }),
  TOO_MANY_ALIASES: (max: number) => ({
    ja: `エイリアスが多すぎます（上限 ${max}）。`,
    en: `The query has more than ${max} aliases.`,
  }),
  ALIAS_RESERVED: (alias: string) => ({
    ja: `「${alias}」はこの型ではエイリアスに使えません。別の名前にしてください。`,
    en: `"${alias}" cannot be an alias on this type. Choose another name.`,
  }),
  OPERATION_NOT_FOUND: () => ({
    ja: '実行する操作を決められません。クエリにある操作の名前を operationName に指定してください。',
    en: "The operation to run is not clear. Give operationName the name of one of the query's operations.",
  }),
  VARIABLE_NULL: (name: string) => ({
    ja: `変数 $${name} は null にできない場所で使われています。値を指定するか、省略してください。`,
    en: `The variable $${name} is used where null is not allowed. Give it a value, or leave it out.`,
  }),
  NUMBER_TOO_LARGE: () => ({
    ja: 'クエリに、大きすぎて表せない数があります。',
    en: 'The query has a number too large to represent.',
  }),
  MUTATION_REPEATED: (name: string) => ({
    ja: `@skip や @include を使うミューテーションでは、「${name}」を繰り返せません。1 つにまとめてください。`,
    en: `A mutation with @skip or @include cannot repeat "${name}". Select it once.`,
  }),
  WEBSOCKET_REQUIRED: () => ({
    ja: 'サブスクリプションは WebSocket（graphql-ws）で /graphql に接続して使います。',
    en: 'Subscriptions need a WebSocket to /graphql, with the graphql-ws protocol.',
  }),
  SUBSCRIPTION_CONDITIONAL: () => ({
    ja: 'サブスクリプションの最上位には @skip と @include を使えません。',
    en: 'A subscription cannot have @skip or @include at its root.',
  }),
  TOO_MANY_SUBSCRIPTIONS: (max: number) => ({
    ja: `1 つの接続で同時に実行できる操作は ${max} 件までです。`,
    en: `A socket carries at most ${max} operations at once.`,
  }),
  REPRESENTATION_INVALID: () => ({
    ja: 'representations の各要素には、このサブグラフが解決する型の __typename とキーだけを指定してください。',
    en: 'Give each representation the __typename of an entity of this subgraph, its key, and nothing else.',
  }),
  SUBGRAPH_UNAVAILABLE: (name: string) => ({
    ja: 'ハブの一部に接続できません。少し待ってから、同じ操作をもう一度お試しください。',
    en: `The ${name} service cannot be reached. Repeat a write with the same idempotencyKey.`,
  }),
  SUBGRAPH_TIMEOUT: (name: string) => ({
    ja: 'ハブが時間内に応答しませんでした。少し待ってから、同じ操作をもう一度お試しください。',
    en: `The ${name} service did not answer in time. Repeat a write with the same idempotencyKey.`,
  }),
});
