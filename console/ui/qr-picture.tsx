import { useCallback, type ReactNode } from 'react';

/** A QR code that the hub drew. Inside an `<img>`, an SVG can run no script. */
export function QrPicture({
  svg,
  alt,
  width,
}: {
  svg: string;
  alt: string;
  width?: number;
}): ReactNode {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const address = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
      image.src = address;
      return () => URL.revokeObjectURL(address);
    },
    [svg],
  );
  return <img ref={show} alt={alt} width={width} />;
}
