// Each browser also names those that it descends from, so the order matters.
const DEVICES = Object.entries({
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  Windows: /Windows/,
  Chromebook: /CrOS/,
  'Mac / iPad': /Macintosh/,
  Linux: /Linux/,
});
const BROWSERS = Object.entries({
  Edge: /Edg\w*\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
});

/** Such as "Windows の Edge". An iPad's Safari says that it is a Mac. */
export function browserName(userAgent: string | null | undefined): string {
  const found = [DEVICES, BROWSERS].flatMap(
    (names) => names.find(([, sign]) => sign.test(userAgent ?? ''))?.[0] ?? [],
  );
  return found.join(' の ') || '不明';
}
