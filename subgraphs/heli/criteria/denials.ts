// Whether what follows a keyword denies it. In doubt it does not: a missed emergency is the worse fault.
import { eitherKana, type PlainText } from './phrases.ts';

// In 胸痛や嘔吐はない both are denied. In 胸痛も意識もない only consciousness is.
const JOINED =
  '(?:[やも]|および|及び)(?!意識(?!消失|障害)|呼吸(?!困難|苦)|反応|応答|脈|息(?!苦))[一-龠]{1,5}';
// A dot also parts whole statements, as in 横転・外傷なし, so it joins only symptoms.
const SYMPTOM =
  '(?:[一-龠]{0,2}痛|呼吸(?:困難|苦)|息苦しさ|痙攣|けいれん|嘔[吐気]|吐き気|発熱|冷汗|動悸|麻痺|めまい|意識(?:消失|障害))';
const LISTED = `(?:(?<![いくしずるたて])${JOINED}|(?<=${SYMPTOM})(?:・${SYMPTOM}|、${SYMPTOM}(?=ともに))|さ[や・]${SYMPTOM}){0,3}`;
const LINK =
  '(?:[しいくみさっんてではもがのをたる:]|じゃ|など|等|とか|ともに|特に|全く|まったく|今は|訴え|症状|様子|発作|感|わけ|訳|こと|という|よう|なっ|なり|なる|心配|あり(?=ま)|お[らり]){0,8}';
// 痛みがなくならない, 溺れているんじゃないか, たてない, ないている and はなしができない deny nothing.
const DENIAL =
  '(?<!た[てた])(?:(?:[な無]い|ません)(?!か(?!ら)|ですか|でしょうか|て|の?\\?)|[な無](?:し(?![がをかてま]|でき)|かっ|さそう|く(?!なら|なりま))|無(?![一-龠ぁ-ん])|ございません|ず(?![っきつー])|否定(?!でき)|認め(?:ず|ない|ません)|見られ(?:ず|ない|ません)|\\(-\\))';
const DENIED = new RegExp(eitherKana(LISTED + LINK + DENIAL), 'uy');
const HISTORY =
  /(?<![いくしずるたてん])(?:発作)?の?(?:既往|歴)|(?<=けいれん)(?:発作)?の?(?:既往|歴)/uy;

function lengthAt(pattern: RegExp, text: string, place: number): number {
  pattern.lastIndex = place;
  return pattern.exec(text)?.[0].length ?? 0;
}

/** 痙攣の既往 is in the past. In 痙攣 既往なし the space begins another item. */
export function isDenied(plain: PlainText, end: number): boolean {
  const history = lengthAt(HISTORY, plain.text, end);
  if (history > 0) return !/\s/.test(plain.written(end - 1, end + history));
  return lengthAt(DENIED, plain.text, end) > 0;
}
