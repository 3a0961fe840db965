const ROWS_A_LINE = 10_000;

/** Counts rows on standard error: in place on a terminal, and now and then in a log. */
export async function showProgress<Result>(
  work: (onProgress: (rows: number) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  let shown = 0;
  try {
    return await work((rows) => {
      if (!stderr.isTTY && rows < shown + ROWS_A_LINE) return;
      shown = rows;
      stderr.write(`${rows.toLocaleString('en')} rows${stderr.isTTY ? '\r' : '\n'}`);
    });
  } finally {
    if (stderr.isTTY) stderr.clearLine(0);
  }
}
