import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { toast } from '../ui/toasts.tsx';
import styles from './admin.module.css';

/** Something to be pasted elsewhere. */
export function Copyable({ label, value }: { label: string; value: string }): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      toast('コピーしました');
    } catch {
      toast('コピーできません。欄を選んで、手動でコピーしてください。', 'bad');
    }
  }
  return (
    <div className={styles.copyable}>
      <TextField label={label} value={value} readOnly onFocus={({ target }) => target.select()} />
      <Button onClick={() => void copy()}>
        <Copy />
        コピー
      </Button>
    </div>
  );
}
