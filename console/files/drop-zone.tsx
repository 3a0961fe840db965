import { FileUp } from 'lucide-react';
import { useEffect, useRef, useState, type DragEvent, type ReactNode } from 'react';
import { Button, classes } from '../ui/button.tsx';
import { toast } from '../ui/toasts.tsx';
import styles from './files.module.css';

/** Takes one file, dropped or chosen. Once it has one it shrinks to a line with the file's name. */
export function DropZone({
  hint,
  chosen,
  disabled,
  onFile,
}: {
  hint?: ReactNode;
  chosen: string | undefined;
  disabled: boolean;
  onFile: (file: File) => void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);

  // The browser would leave the console to show a file that is dropped beside the zone.
  useEffect(() => {
    const stay = (event: Event): void => event.preventDefault();
    for (const kind of ['dragover', 'drop']) addEventListener(kind, stay);
    return () => ['dragover', 'drop'].forEach((kind) => removeEventListener(kind, stay));
  }, []);

  function drop({ dataTransfer }: DragEvent): void {
    setOver(false);
    const [file, ...others] = dataTransfer.files;
    if (others.length > 0) toast('ファイルは1つずつ入れてください。', 'bad');
    else if (file && !disabled) onFile(file);
  }
  return (
    <div
      role="group"
      aria-label="取り込むファイル"
      className={classes(styles.zone, chosen && styles.filled, isOver && styles.over)}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
    >
      <FileUp />
      <strong>{chosen ?? 'ここにファイルをドラッグしてください'}</strong>
      <Button
        kind={chosen ? undefined : 'primary'}
        disabled={disabled}
        onClick={() => input.current?.click()}
      >
        {chosen ? '別のファイルを選ぶ' : 'ファイルを選ぶ'}
      </Button>
      {!chosen && (
        <div className="muted small">
          {hint && <p>{hint}</p>}
          <p>先に内容を表示します。「取り込む」を押すまで、何も変わりません。</p>
        </div>
      )}
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Otherwise choosing the same file again, after mending it, would do nothing.
          target.value = '';
        }}
      />
    </div>
  );
}
