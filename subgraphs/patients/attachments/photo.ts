import sharp, { type ResizeOptions } from 'sharp';
import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';

export interface Photo {
  content: Buffer;
  thumbnail: Buffer;
  width: number;
  height: number;
}

const MAX_MEGAPIXELS = 120;
// Keeps all of a 12-megapixel phone photo, in which an ECG's grid is still legible.
const LONGEST_SIDE = 4096;
const THUMBNAIL_SIDE = 320;

// The cache would keep patients' photos in memory, and none is opened twice.
sharp.cache(false);

const within = (side: number): ResizeOptions => ({
  width: side,
  height: side,
  fit: 'inside',
  withoutEnlargement: true,
});

/** Encodes the pixels afresh, upright and in the same format: nothing else in the file survives. */
export async function cleanPhoto(file: Buffer, format: 'jpeg' | 'png' | 'webp'): Promise<Photo> {
  try {
    const { width, height } = await sharp(file, { limitInputPixels: false }).metadata();
    if (width * height > MAX_MEGAPIXELS * 1e6)
      throw new Failure(413, messages.IMAGE_TOO_LARGE(MAX_MEGAPIXELS));
    // Some cameras write harmless oddities, which the default would refuse.
    const { data: content, info } = await sharp(file, { failOn: 'error', autoOrient: true })
      .resize(within(LONGEST_SIDE))
      .toFormat(format, format === 'png' ? {} : { quality: 90 })
      .toBuffer({ resolveWithObject: true });
    const thumbnail = await sharp(content)
      .resize(within(THUMBNAIL_SIDE))
      .flatten({ background: 'white' })
      .jpeg()
      .toBuffer();
    return { content, thumbnail, width: info.width, height: info.height };
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(422, messages.DAMAGED_FILE());
  }
}
