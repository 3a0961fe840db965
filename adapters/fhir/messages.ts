import { catalogue } from '../../platform/problems.ts';

export const messages = catalogue({
  NOT_FOUND: () => ({
    ja: 'このリソースはありません。取得できるのは、自院が受入確定した傷病者だけです。',
    en: 'There is no such resource. An EMR sees only patients that its hospital confirmed.',
  }),
  GONE: () => ({
    ja: 'この傷病者の受入確定は終了しました。残っているのは、取り消された Encounter だけです。',
    en: 'The confirmation of this patient has ended. Only the cancelled Encounter remains.',
  }),
  NOT_SUPPORTED: () => ({
    ja: 'このリソース型または操作には対応していません。metadata を参照してください。',
    en: 'This resource type or interaction is not supported. See metadata.',
  }),
  READ_ONLY: () => ({
    ja: 'このサーバーは読み取り専用です。POST は _search と $everything にだけ使えます。',
    en: 'This server is read-only. POST is only for _search and $everything.',
  }),
  JSON_ONLY: () => ({
    ja: '対応している形式は FHIR R4 の JSON（application/fhir+json）だけです。',
    en: 'The only format is FHIR R4 JSON (application/fhir+json).',
  }),
  BODY_NOT_READABLE: (expected: string) => ({
    ja: `本文は ${expected} で送ってください。`,
    en: `Send the body as ${expected}.`,
  }),
  SCOPE_MISSING: (type: string) => ({
    ja: `このトークンには system/${type}.rs のスコープがありません。`,
    en: `The token lacks the scope system/${type}.rs.`,
  }),
  PARAMETER_UNKNOWN: (name: string) => ({
    ja: `検索パラメーター「${name}」には対応していません。metadata を参照してください。`,
    en: `The search parameter "${name}" is not supported. See metadata.`,
  }),
  PARAMETER_INVALID: (name: string, example: string) => ({
    ja: `「${name}」の値が正しくありません（例 ${example}）。`,
    en: `The value of "${name}" is not valid. An example: ${example}`,
  }),
  SEARCH_TOO_LONG: (max: number) => ({
    ja: `検索条件が長すぎます。${max} 文字以内に分けてください。`,
    en: `The search is longer than ${max} characters. Split it.`,
  }),
  TOO_COSTLY: (max: number) => ({
    ja: `対象の傷病者が ${max} 人を超えます。patient か _lastUpdated で絞り込んでください。`,
    en: `This would read more than ${max} patients. Narrow it by patient or _lastUpdated.`,
  }),
});
