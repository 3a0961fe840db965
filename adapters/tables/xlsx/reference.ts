const CODE_OF_A = 65;

/** The column of a reference such as `AB12`, counted from 0. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= CODE_OF_A; at++) {
    column = column * 26 + reference.charCodeAt(at) - CODE_OF_A + 1;
  }
  return column - 1;
}
