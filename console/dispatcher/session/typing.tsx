import type { ReactNode } from 'react';
import { Badge } from '../../ui/blocks.tsx';
import styles from './session.module.css';

export function TypingHint(): ReactNode {
  return (
    <span className={styles.typing}>
      <Badge tone="warn">文字入力中：Esc でキー操作に戻ります</Badge>
    </span>
  );
}
