// A seat names the cookie that holds this tab's session. A new tab takes the last one used.

const KEY = 'seat';

/** Empty when nobody is signed in. */
export const seat = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? '';
sessionStorage.setItem(KEY, seat);

// The Back button can bring a page back whole, with the patients of a session that has been left.
addEventListener('pageshow', () => sessionStorage.getItem(KEY) === seat || location.reload());

/** Loads the console afresh, so that nothing of another session stays in memory. */
function restart(path: string): void {
  history.replaceState(null, '', `#${path}`);
  location.reload();
}

export function takeSeat(taken: string, path = '/'): void {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, taken);
  restart(path);
}

export function leaveSeat(): void {
  if (localStorage.getItem(KEY) === seat) localStorage.removeItem(KEY);
  sessionStorage.setItem(KEY, '');
  restart('/');
}
