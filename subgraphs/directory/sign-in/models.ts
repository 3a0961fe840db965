// What resolvers hand on for each GraphQL type of the same name.
export type { OidcProvider, Passkey, SignIn } from './tables.ts';
export type SignInMethods = { accountId: string };
export type PasskeyStartPayload = { accountId?: string; secret?: string };
export type TotpStartPayload = { accountId?: string; secret?: { key: string; uri: string } };
export type UserSetupLinkPayload = { accountId?: string; secret?: string; until?: number };
export type OidcProviderPayload = { providerId?: string; organisationId?: string };
