import { requestJson } from '../api/http.ts';
import { useLoad, type Read } from '../api/use-read.ts';

export interface Provider {
  id: string;
  name: string;
}

interface Options {
  sendsEmail: boolean;
  providers: Provider[];
}

/** What this hub offers besides passkeys and passwords. */
export function useOptions(): Read<Options> {
  return useLoad('options', async () => ({ data: await requestJson<Options>('session/options') }));
}
