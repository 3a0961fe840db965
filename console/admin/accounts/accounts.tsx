import type { ReactNode } from 'react';
import type { Owner } from '../owner.ts';
import { Clients } from './clients.tsx';
import { Users } from './users.tsx';

/** Everybody and everything that signs in for one organisation or hospital. */
export function Accounts({ owner }: { owner: Owner }): ReactNode {
  return (
    <>
      <Users owner={owner} />
      <Clients owner={owner} />
    </>
  );
}
