import type { Step } from './definition.ts';

// A published version never changes, so the sentence is found in its text, however it was copied.
const ON_ITS_WAY =
  /救急[車隊][はが]、?(?:もう|すでに|既に|今|いま)?(?:そちら[へに])?(?:向|む)かって(?:います|おります)。/g;

/** The step as it is read while no ambulance has been sent. */
export function beforeDispatch(step: Step): Step {
  return { ...step, text: step.text.replace(ON_ITS_WAY, '救急車をすぐに手配します。') };
}
