import { fileTypeFromBuffer } from 'file-type';
import { Failure } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';
import { cleanClip } from './clip.ts';
import { cleanPhoto } from './photo.ts';
import type { Attachment } from './tables.ts';

export interface Media extends Pick<Attachment, 'kind' | 'contentType' | 'width' | 'height'> {
  content: Buffer;
  thumbnail?: Buffer;
}

const PHOTO_FORMATS = { 'image/jpeg': 'jpeg', 'image/png': 'png', 'image/webp': 'webp' } as const;
const CLIP_TYPES = ['video/mp4', 'video/quicktime'];
// Enough for every signature above, and too little for the detector to start unpacking an archive.
const SIGNATURE_BYTES = 4100;

/** What is stored of an upload. Its type is judged by its bytes, never by its name or headers. */
export async function cleanMedia(file: Buffer): Promise<Media> {
  const detected = await fileTypeFromBuffer(file.subarray(0, SIGNATURE_BYTES)).catch(
    () => undefined,
  );
  const contentType = detected?.mime ?? '';
  if (contentType in PHOTO_FORMATS) {
    const photo = await cleanPhoto(file, PHOTO_FORMATS[contentType as keyof typeof PHOTO_FORMATS]);
    return { kind: 'IMAGE', contentType, ...photo };
  }
  if (!CLIP_TYPES.includes(contentType)) throw new Failure(415, messages.UNSUPPORTED_FILE());
  return { kind: 'VIDEO', contentType, content: cleanClip(file), width: null, height: null };
}
