import { placeOfCall, type Call, type PatientView } from './view.ts';

type Answer = NonNullable<PatientView['answers']>[number];

/** A hospital's last word, from its board or from the telephone. */
export interface Reply {
  id?: string;
  name: string;
  says: 'ACCEPT' | 'DECLINE' | null;
  answer?: Answer;
  call?: Call;
}

const SAYS = { ACCEPTED: 'ACCEPT', DECLINED: 'DECLINE', NO_ANSWER: null } as const;

/** One reply for each hospital that has answered or been called. A call that nobody took unsays nothing. */
export function repliesOf({
  answers,
  enquiries,
}: Pick<PatientView, 'answers' | 'enquiries'>): Reply[] {
  const replies = new Map<string, Reply>();
  for (const answer of answers ?? []) {
    const says = answer.decision === 'ACCEPT' && answer.lapsed ? null : answer.decision;
    replies.set(answer.hospital.id, { ...answer.hospital, says, answer });
  }
  for (const call of enquiries) {
    const { id, name } = placeOfCall(call);
    const before = replies.get(id ?? name);
    const says = call.result && !call.lapsed ? SAYS[call.result] : null;
    const answer = answers?.find(({ hospital }) => hospital.id === id);
    const isOlder =
      answer && Date.parse(answer.answeredAt) > Date.parse(call.endedAt ?? call.startedAt);
    if (!before || ((says ?? call.lapsed) && !isOlder))
      replies.set(id ?? name, { id, name, says, call });
    else if (!before.answer && !before.says) replies.set(id ?? name, { ...before, call });
  }
  return [...replies.values()];
}
