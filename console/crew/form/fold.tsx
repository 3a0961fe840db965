import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import styles from '../crew.module.css';

/** A part of the form that is folded away, and shows in one line what it holds. */
export function Fold({
  title,
  summary,
  opens,
  children,
}: {
  title: string;
  summary: string;
  /** Opens it, as when it holds a refused field. */
  opens: boolean;
  children: ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      className={styles.fold}
      open={isOpen || opens}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <span>
          <strong>{title}</strong>
          <span className="small muted">{summary || '未入力'}</span>
        </span>
        <ChevronDown />
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
