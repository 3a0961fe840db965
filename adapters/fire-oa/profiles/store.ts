import { ask, tell } from '../../../platform/graph/port.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';
import type { Profile } from './profile.ts';
import { SHIPPED, STANDARD } from './shipped.ts';

// A department keeps fewer profiles than fill a page.
const OWN = '{ oaProfiles(first: 100) { nodes { json } } }';

const SAVE = `mutation ($input: OaProfileSaveInput!) {
  oaProfileSave(input: $input) { profile { name } userErrors { code field message } }
}`;

export const BUILT_IN: readonly Profile[] = [STANDARD, ...SHIPPED];

/** The department's own profiles, then those that ship with the hub. */
export async function profilesOf(context: Context): Promise<Profile[]> {
  const { oaProfiles } = await ask<{ oaProfiles: { nodes: { json: string }[] } }>(context, OWN);
  return [...oaProfiles.nodes.map(({ json }) => JSON.parse(json) as Profile), ...BUILT_IN];
}

export async function profileNamed(context: Context, name: string): Promise<Profile> {
  const profiles = await profilesOf(context);
  const profile = profiles.find((each) => each.name === name);
  if (profile) return profile;
  const names = [...new Set(profiles.map((each) => each.name))];
  throw new Failure(400, { ...messages.PROFILE_UNKNOWN(name, names), field: ['profile'] });
}

/** Stores a profile for the caller's department. A `Refusal` names the path of each fault. */
export async function saveProfile(context: Context, profile: unknown): Promise<string> {
  const json = JSON.stringify(profile ?? null);
  return (await tell<{ profile: { name: string } }>(context, SAVE, { json })).profile.name;
}
