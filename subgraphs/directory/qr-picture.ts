import { renderSVG } from 'uqr';

/** As SVG. Paper gets worn, so a printed code has more error correction. */
export function qrPicture(text: string, shownOn: 'screen' | 'paper'): string {
  return renderSVG(text, { ecc: shownOn === 'paper' ? 'Q' : 'L', border: 4 });
}
