import { useEffect, useState, type ReactNode } from 'react';
import { problemOf, requestJson, type HubError } from '../api/http.ts';
import { refreshReads } from '../api/use-read.ts';
import { useAttempt } from '../api/use-write.ts';
import { Callout } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Loading } from '../ui/loaded.tsx';
import { toast } from '../ui/toasts.tsx';
import { DropZone } from './drop-zone.tsx';
import { Counts, Findings, type ImportReport } from './report.tsx';
import { withParameters, type Parameters } from './route.ts';

interface Held {
  name: string;
  /** A copy, so that what is applied is what was previewed, even if the file is saved again. */
  bytes: Blob;
}

interface Preview {
  file: Held;
  address: string;
  report?: ImportReport;
  refusal?: HubError;
}

function send(address: string, { bytes }: Held, signal?: AbortSignal): Promise<ImportReport> {
  return requestJson(address, { method: 'POST', body: bytes, signal });
}

/** The dry run of this file at this address, once it is answered. */
function usePreview(file: Held | undefined, address: string): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    if (!file) return undefined;
    const leaving = new AbortController();
    void send(address, file, leaving.signal)
      .then(
        (report) => ({ report }),
        (error: unknown) => ({ refusal: problemOf(error) }),
      )
      .then((outcome) => leaving.signal.aborted || setPreview({ file, address, ...outcome }));
    return () => leaving.abort();
  }, [file, address]);
  return preview?.file === file && preview?.address === address ? preview : undefined;
}

/** Drop a file, see what it would do, and apply it. Changing `parameters` previews it again. */
export function FileImport({
  path,
  parameters,
  hint,
  onDone,
}: {
  /** The hub's route, as `imports/hospitals`. */
  path: string;
  parameters?: Parameters;
  /** Which files it takes. */
  hint?: ReactNode;
  onDone?: (report: ImportReport) => void;
}): ReactNode {
  const [file, setFile] = useState<Held>();
  const [result, setResult] = useState<{ name: string; report: ImportReport }>();
  const [failure, setFailure] = useState<string>();
  const preview = usePreview(file, withParameters(path, { ...parameters, dryRun: true }));

  const apply = useAttempt(
    async (held: Held) => {
      setFailure(undefined);
      const report = await send(withParameters(path, parameters), held);
      setResult({ name: held.name, report });
      setFile(undefined);
      await refreshReads();
      onDone?.(report);
    },
    ([problem]) => setFailure(problem?.message),
  );

  function take(chosen: File): void {
    setResult(undefined);
    setFailure(undefined);
    setFile(undefined);
    chosen.arrayBuffer().then(
      (bytes) => setFile({ name: chosen.name, bytes: new Blob([bytes]) }),
      () => toast('開けません。フォルダーではなく、ファイルを選んでください。', 'bad'),
    );
  }

  const report = preview?.report;
  const changes = report ? report.created + report.updated : 0;
  return (
    <div className="stack">
      <DropZone hint={hint} chosen={file?.name} disabled={apply.pending} onFile={take} />
      {file && !preview && <Loading />}
      {file && preview?.refusal && (
        <Callout
          tone="bad"
          action={
            preview.refusal.mayPass && (
              <Button onClick={() => setFile({ ...file })}>もう一度試す</Button>
            )
          }
        >
          <strong>
            {preview.refusal.mayPass
              ? '内容を確認できませんでした。'
              : 'このファイルは取り込めません。'}
            何も変更していません。
          </strong>
          <p>{preview.refusal.message}</p>
        </Callout>
      )}
      {file && report && (
        <>
          <Counts report={report} />
          <div className="row">
            {changes > 0 && (
              <Button
                kind="primary"
                large
                pending={apply.pending}
                onClick={() => void apply.run(file)}
              >
                {changes.toLocaleString('ja')}件を取り込む
              </Button>
            )}
            <Button disabled={apply.pending} onClick={() => setFile(undefined)}>
              やめる
            </Button>
            <p role="status">
              {changes === 0 && '追加や更新になる行はありません。'}
              {changes > 0 &&
                (apply.pending
                  ? '取り込んでいます。この画面を閉じないでください。'
                  : 'まだ取り込んでいません。下の内容を確かめてから押してください。')}
            </p>
          </div>
          {failure && (
            <Callout tone="bad">
              <strong>取り込みが終わっていません。もう一度押しても、二重には入りません。</strong>
              <p>{failure}</p>
            </Callout>
          )}
          <Findings report={report} />
        </>
      )}
      {result && (
        <>
          <Callout tone={result.report.rejected.length > 0 ? 'warn' : 'good'}>
            <strong>「{result.name}」を取り込みました。</strong>
            {result.report.rejected.length > 0 && 'エラーの行は入っていません。'}
          </Callout>
          <Counts report={result.report} />
          <Findings report={result.report} />
        </>
      )}
    </div>
  );
}
