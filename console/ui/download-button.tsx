import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../api/http.ts';
import { useAttempt } from '../api/use-write.ts';
import { Button, type ButtonProps } from './button.tsx';
import { toastProblems } from './toasts.tsx';

/** Saves a file from the hub. Unlike a link, it says why when there is none. */
export function DownloadButton({
  path,
  children,
  ...button
}: ButtonProps & { path: string }): ReactNode {
  const { run, pending } = useAttempt(download, toastProblems);
  return (
    <Button {...button} pending={pending} onClick={() => void run(path)}>
      <Download />
      {children}
    </Button>
  );
}
