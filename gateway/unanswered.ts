import type { FormattedExecutionResult } from 'graphql';
import type { Caller } from '../platform/access/actor.ts';
import { messages } from './messages.ts';

/** What stands for a subgraph's answer. It names the subgraph, so a client can tell what it lacks. */
export function unanswered(
  why: 'SUBGRAPH_TIMEOUT' | 'SUBGRAPH_UNAVAILABLE',
  subgraph: string,
  { language }: Caller,
): FormattedExecutionResult {
  const { code, text } = messages[why](subgraph);
  return { errors: [{ message: text[language], extensions: { code, subgraph } }] };
}
