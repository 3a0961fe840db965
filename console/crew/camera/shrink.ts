// Small print in a medication book stays legible, and a photo goes in seconds on a weak signal.
const LONGEST_SIDE = 2048;
const QUALITY = 0.85;

/** An upright JPEG without the camera's metadata. Throws if the browser cannot read the picture. */
export async function shrink(photo: Blob): Promise<Blob> {
  const picture = await createImageBitmap(photo);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  // JPEG would turn what is transparent black.
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  return new Promise((resolve, reject) =>
    canvas.toBlob((jpeg) => (jpeg ? resolve(jpeg) : reject(new Error())), 'image/jpeg', QUALITY),
  );
}
