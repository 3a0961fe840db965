import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import { useMemo, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import './explorer.css';
import { fetcherFor } from './fetcher.ts';

const EXAMPLE = `# Paste a token above, then run this with the ▶ button.
query Board {
  viewer { role }
  patients(status: COORDINATING) {
    nodes { number age sex complaint identity { name } crew { name } }
    eventCursor
  }
}
`;

// Queries and variables can hold patient data, so the browser is not allowed to keep them.
const forgetful: Storage = {
  length: 0,
  key: () => null,
  getItem: () => null,
  setItem: () => undefined,
  removeItem: () => undefined,
  clear: () => undefined,
};

/** A link can carry the token as `#token=…`, which browsers send to no server. */
function takeTokenFromLink(): string {
  const token = new URLSearchParams(location.hash.slice(1)).get('token') ?? '';
  history.replaceState(null, '', location.pathname);
  return token;
}

function Explorer({ firstToken }: { firstToken: string }): ReactNode {
  const [token, setToken] = useState(firstToken);
  const fetcher = useMemo(() => fetcherFor(token), [token]);
  return (
    <>
      <label>
        Bearer token
        <input
          type="password"
          autoComplete="off"
          value={token}
          onChange={({ target }) => setToken(target.value.trim())}
        />
      </label>
      <GraphiQL
        fetcher={fetcher}
        defaultQuery={EXAMPLE}
        storage={forgetful}
        isHeadersEditorEnabled={false}
      />
    </>
  );
}

createRoot(document.querySelector('#explorer') as Element).render(
  <Explorer firstToken={takeTokenFromLink()} />,
);
