import { Accounts } from './accounts/tables.ts';
import { Crews, Devices, QrCodes } from './crews/tables.ts';
import { Organisations } from './organisations/tables.ts';
import { PhoneNumbers } from './phone-numbers/tables.ts';
import {
  OidcIdentities,
  OidcProviders,
  Passkeys,
  Passwords,
  SignInLinks,
  SignIns,
} from './sign-in/tables.ts';

export const tables = [
  Accounts,
  Crews,
  QrCodes,
  Devices,
  Organisations,
  PhoneNumbers,
  Passkeys,
  Passwords,
  OidcProviders,
  OidcIdentities,
  SignInLinks,
  SignIns,
];
