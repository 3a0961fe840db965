import { readFile } from 'node:fs/promises';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

// Addresses are relative, so that the page also works behind a proxy that adds a path.
const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>kyukyu-hub explorer</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="explorer/main.css" />
  <div id="explorer"></div>
  <script type="module" src="explorer/main.js"></script>
</html>`;

const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src data:; frame-ancestors 'none'";

const ASSETS = {
  'main.js': 'text/javascript; charset=utf-8',
  'main.css': 'text/css; charset=utf-8',
};

export function wantsExplorer({ headers, query }: FastifyRequest): boolean {
  return !('query' in (query as object)) && (headers.accept?.includes('text/html') ?? false);
}

export async function sendExplorer(reply: FastifyReply): Promise<void> {
  await reply.type('text/html; charset=utf-8').header('content-security-policy', POLICY).send(PAGE);
}

/** GraphiQL, bundled by the build from console/explorer. */
export function explorerAssets(app: FastifyInstance, folder: URL): void {
  for (const [name, type] of Object.entries(ASSETS)) {
    app.get(`/explorer/${name}`, { config: { access: 'public' } }, async (_, reply) => {
      const content = await readFile(new URL(name, folder));
      return reply.type(type).header('cache-control', 'max-age=600').send(content);
    });
  }
}
