import { X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Store } from '../api/store.ts';
import { Button, classes, type Look } from './button.tsx';
import { isComposing } from './is-composing.ts';

/** In the order of opening, so the last one covers the others. */
export const openDialogs = new Store<readonly HTMLDialogElement[]>([]);

function open(dialog: HTMLDialogElement): () => void {
  if (!dialog.open) dialog.showModal();
  openDialogs.set([...openDialogs.get(), dialog]);
  return () => openDialogs.set(openDialogs.get().filter((other) => other !== dialog));
}

/** A modal that is open for as long as it is rendered. */
export function Dialog({
  title,
  broad,
  onClose,
  children,
}: {
  title: string;
  broad?: boolean;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return createPortal(
    <dialog
      ref={open}
      className={classes('dialog', broad && 'broad')}
      aria-labelledby={id}
      // The Escape that cancels a conversion must not close the dialog on all that was typed.
      onKeyDown={(event) => event.code === 'Escape' && isComposing(event) && event.preventDefault()}
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="stack">
        <header>
          <h2 id={id}>{title}</h2>
          {/* Closing it natively gives the focus back to what opened it. */}
          <Button
            kind="quiet"
            aria-label="閉じる"
            onClick={(event) => event.currentTarget.closest('dialog')?.close()}
          >
            <X />
          </Button>
        </header>
        {children}
      </div>
    </dialog>,
    document.body,
  );
}

/** A button that opens a dialog, whose content is given the means to close it. */
export function DialogButton({
  label,
  title,
  broad,
  defaultOpen = false,
  children,
  ...look
}: Look & {
  label: ReactNode;
  title: string;
  broad?: boolean;
  defaultOpen?: boolean;
  children: (close: () => void) => ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(defaultOpen);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button {...look} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title} broad={broad} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
