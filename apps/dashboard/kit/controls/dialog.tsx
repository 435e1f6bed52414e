import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Icon } from '../display/icon.tsx';
import { useText, type Text } from '../text.ts';
import { words } from '../words.ts';
import { Button, type Look } from './button.tsx';
import { Form } from './form.tsx';

let openDialogs = 0;

function coverPage(change: 1 | -1): void {
  openDialogs += change;
  document.querySelector('.below-header')?.toggleAttribute('inert', openDialogs > 0);
}

/** Open for as long as it is rendered. It covers the page but not the header, so STOP stays in reach. */
export function Dialog(props: { title: Text; onClose: () => void; children: ReactNode }): ReactNode {
  const t = useText();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    const box = dialog.current;
    if (!box) return undefined;
    box.show();
    coverPage(1);
    // When the focused control goes, as a form does once it is sent, the keys must stay with the dialog.
    const changes = new MutationObserver(() => document.activeElement === document.body && box.focus());
    changes.observe(box, { childList: true, subtree: true });
    return () => {
      changes.disconnect();
      coverPage(-1);
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return createPortal(
    <div className="backdrop">
      <dialog
        ref={dialog}
        aria-labelledby={id}
        tabIndex={-1}
        onKeyDown={(event) => {
          if (event.key !== 'Escape') return;
          event.stopPropagation();
          props.onClose();
        }}
      >
        <h2 id={id}>{t(props.title)}</h2>
        <div className="stack">{props.children}</div>
        <Button kind="quiet" className="close" aria-label={t(words.close)} onClick={props.onClose}>
          <Icon name="close" />
        </Button>
      </dialog>
    </div>,
    document.body,
  );
}

interface Opener extends Look {
  label: Text;
  /** The dialog's heading, if it is not the label. */
  title?: Text;
  disabled?: boolean;
}

/** A button with its dialog: `<DialogButton label={text.add}>{(close) => <Form … />}</DialogButton>`. */
export function DialogButton({
  label,
  title = label,
  children,
  ...button
}: Opener & { children: (close: () => void) => ReactNode }): ReactNode {
  const t = useText();
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t(label)}
      </Button>
      {open && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}

/** Asks before something that cannot be undone. `question` says what will happen. */
export function ConfirmButton({
  question,
  onConfirm,
  ...opener
}: Opener & { question: Text; onConfirm: () => Promise<unknown> }): ReactNode {
  const t = useText();
  return (
    <DialogButton {...opener}>
      {(close) => (
        <Form submit={opener.label} onSubmit={() => onConfirm().then(close)} onCancel={close}>
          <p>{t(question)}</p>
        </Form>
      )}
    </DialogButton>
  );
}
