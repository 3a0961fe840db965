import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';
import type { Plugin, Rolldown } from 'vite';

const WORKER = new URL('../console/crew/offline/service-worker.ts', import.meta.url);

/** The console's entry and the crew's screens, with all that they load at once. */
function crewFiles(bundle: Rolldown.OutputBundle): string[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const crew = chunks.filter(({ moduleIds }) =>
    moduleIds.some((id) => /\/crew\/index\.tsx$/.test(id)),
  );
  const files = new Set(
    [...chunks.filter(({ isEntry }) => isEntry), ...crew].map(({ fileName }) => fileName),
  );
  // A set's loop also visits what is added during it.
  for (const name of files) {
    const chunk = chunks.find(({ fileName }) => fileName === name);
    for (const file of [...(chunk?.imports ?? []), ...(chunk?.viteMetadata?.importedCss ?? [])])
      files.add(file);
  }
  return [...files];
}

/** Adds the service worker, with the list of the files that it keeps, and the manifest. */
export function offlineFiles(): Plugin {
  return {
    name: 'offline-files',
    generateBundle: {
      // By then Vite has dropped the chunks that held only styles.
      order: 'post',
      async handler(_, bundle) {
        const icon = Object.keys(bundle).find((file) => /^assets\/icon-.*\.svg$/.test(file));
        const files = [...crewFiles(bundle), icon];
        const name = createHash('sha256').update(files.join()).digest('hex').slice(0, 16);
        const { code } = await transform(await readFile(WORKER, 'utf8'), {
          loader: 'ts',
          define: { BUILD: JSON.stringify({ name, files }) },
        });
        const manifest = {
          name: '救急ハブ',
          lang: 'ja',
          start_url: './',
          // On iOS a standalone app has storage of its own, which a scanned QR code never reaches.
          display: 'minimal-ui',
          theme_color: '#12294b',
          background_color: '#f1f4f8',
          icons: [{ src: icon, sizes: 'any', type: 'image/svg+xml' }],
        };
        const made = {
          'service-worker.js': code,
          'manifest.webmanifest': JSON.stringify(manifest),
        };
        for (const [fileName, source] of Object.entries(made))
          this.emitFile({ type: 'asset', fileName, source });
      },
    },
  };
}
