import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

/** The parts that each top-level folder may import, besides its own files. */
const mayImport = {
  cli: ['gateway', 'subgraphs', 'adapters', 'platform'],
  gateway: ['platform'],
  subgraphs: ['platform'],
  adapters: ['adapters/tables', 'adapters/sheets', 'platform'],
  platform: [],
  console: [],
};

/** A part is a top-level folder, or one subgraph, or one adapter. */
function partOf(file) {
  const [layer, name] = path.relative(root, file).split(path.sep);
  return layer === 'subgraphs' || layer === 'adapters' ? `${layer}/${name}` : layer;
}

/** An ESLint rule: cli → gateway, subgraphs, adapters → platform, and never sideways. */
export const importDirection = {
  meta: { messages: { wrongWay: '{{from}} may not import {{to}}; see docs/architecture.md.' } },
  create(context) {
    const from = partOf(context.filename);
    const allowed = mayImport[from.split('/')[0]];
    function check({ source }) {
      if (!allowed || typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = partOf(path.resolve(path.dirname(context.filename), source.value));
      if (to === from || allowed.some((part) => to === part || to.startsWith(`${part}/`))) return;
      context.report({ node: source, messageId: 'wrongWay', data: { from, to } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
