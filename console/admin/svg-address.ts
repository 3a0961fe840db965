/** An address for an `<img>`, in which an SVG can run no script. */
export function svgAddress(svg: string): string {
  return URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
}
