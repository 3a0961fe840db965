import type { Language } from '../platform/problems.ts';

/** The language of messages about a user's data: Japanese under a Japanese locale. */
export function commandLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return (LC_ALL || LC_MESSAGES || LANG)?.startsWith('ja') ? 'ja' : 'en';
}
