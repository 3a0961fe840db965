import type { ReactNode } from 'react';
import type { Owner } from '../owner.ts';
import { Clients } from './clients.tsx';
import { Provider } from './provider.tsx';
import { Users } from './users.tsx';

/** Everybody and everything that signs in for one organisation or hospital. */
export function Accounts({ owner }: { owner: Owner }): ReactNode {
  return (
    <>
      <Users owner={owner} />
      <Provider organisationId={owner.id} />
      <Clients owner={owner} />
    </>
  );
}
