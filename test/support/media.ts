import sharp from 'sharp';

/** A 40×20 JPEG from a phone held upright: it has a place, a maker, and a rotation to apply. */
export function photo() {
  return sharp({ create: { width: 40, height: 20, channels: 3, background: 'red' } })
    .withExif({
      IFD0: { Make: 'InventedPhone' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '34/1 42/1 0/1' },
    })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
}

export function words(...values) {
  return Buffer.concat(
    values.map((value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')),
  );
}

export function box(type, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([words(content.length + 8), Buffer.from(type, 'latin1'), content]);
}

function track(handler, offset, length, ...more) {
  const table = box(
    'stbl',
    box('stsz', words(0, 0, 1, length)),
    box('stsc', words(0, 1, 1, 1, 1)),
    box('stco', words(0, 1, offset)),
  );
  return box('trak', box('mdia', box('hdlr', words(0, 0), handler), box('minf', table)), ...more);
}

/** The boxes of an MP4 that tells where it was shot in four ways. Its pictures are only a word. */
export function clip(handler = 'vide') {
  const start = box('ftyp', 'isom', words(0), 'isom');
  const samples = start.length + 8;
  return Buffer.concat([
    start,
    box('mdat', 'PICTURES', 'GPS 34.7'),
    box(
      'moov',
      box('mvhd', words(0), 'WHENWHEN', words(600, 600)),
      track(handler, samples, 8, box('meta', 'lens at 34.7')),
      track('meta', samples + 8, 8),
      box('udta', box('©xyz', '+34.7+137.7/')),
    ),
    box('uuid', '<xmp>34.7</xmp>'),
  ]);
}
