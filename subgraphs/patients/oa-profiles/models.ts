// What resolvers hand on for each GraphQL type of the same name.
export type { OaProfile } from './table.ts';
export type OaProfilePayload = { name?: string };
