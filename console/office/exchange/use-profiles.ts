import { OfficeEmisProfilesDocument, OfficeOaProfilesDocument } from '../../api/graph.generated.ts';
import { useRead, type Read } from '../../api/use-read.ts';

/** Whose files a mapping profile describes. */
export type System = 'oa' | 'emis';

export interface Profile {
  name: string;
  json: string;
}

export function useProfiles(system: System): Read<Profile[]> {
  const oa = useRead(OfficeOaProfilesDocument, {}, { skip: system !== 'oa' });
  const emis = useRead(OfficeEmisProfilesDocument, {}, { skip: system !== 'emis' });
  const asFile = (profile: { name: string }): Profile => ({
    name: profile.name,
    json: JSON.stringify(profile, (_, value: unknown) => value ?? undefined, 2),
  });
  return {
    data: oa.data?.oaProfiles.nodes ?? emis.data?.emisProfiles.nodes.map(asFile),
    error: oa.error ?? emis.error,
  };
}
