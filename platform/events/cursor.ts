import { isId } from '../input.ts';
import { messages } from '../messages.ts';
import { Failure } from '../problems.ts';

/**
 * A place in a feed. It names its event as well as its position, because a restored database
 * gives the same positions to other events.
 */
export interface Place {
  feed: string;
  position: number;
  id: string;
}

export function cursorOf({ feed, position, id }: Place): string {
  return Buffer.from(`${feed} ${position} ${id}`).toString('base64url');
}

export function placeOf(feed: string, cursor: string): Place {
  const text = Buffer.from(cursor, 'base64url').toString();
  const [, named, position, id] = /^(\w+) (\d{1,15}) ([0-9a-f-]{36})$/.exec(text) ?? [];
  if (named !== feed || !isId(id)) throw new Failure(400, messages.CURSOR_INVALID());
  return { feed, position: Number(position), id };
}
