import { Camera as Lens, FileText, Images, Trash2, Video } from 'lucide-react';
import { useEffect, useState, type ChangeEvent, type ReactNode } from 'react';
import { newKey } from '../../api/graph.ts';
import { Button } from '../../ui/button.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { toast } from '../../ui/toasts.tsx';
import styles from '../crew.module.css';
import { fileOf, keepFile } from '../device/storage.ts';
import type { Shot } from '../form/draft.ts';
import { shrink } from './shrink.ts';

const CLIPS = ['video/mp4', 'video/quicktime'];
const LARGEST_CLIP = 50 * 2 ** 20;
const SOURCES = [
  { label: '写真を撮る', Icon: Lens, accept: 'image/*', capture: 'environment' },
  { label: '書類を撮る', Icon: FileText, accept: 'image/*', capture: 'environment' },
  { label: '動画を撮る', Icon: Video, accept: CLIPS.join(), capture: 'environment' },
  { label: '端末から選ぶ', Icon: Images, accept: `image/*,${CLIPS.join()}`, multiple: true },
] as const;

/** Stores a file on the device, or says why it cannot be sent. */
async function take(file: File, isDocument: boolean): Promise<Shot | string> {
  const isClip = CLIPS.includes(file.type);
  if (isClip && file.size > LARGEST_CLIP) return '動画が長すぎます。20秒ほどで撮り直してください。';
  const blob = isClip ? file : await shrink(file).catch(() => null);
  if (!blob) return 'このファイルは送れません。カメラで撮り直してください。';
  const key = newKey();
  await keepFile(key, blob);
  return { key, isClip, isDocument };
}

export function Preview({ shot: { key, isClip, isDocument } }: { shot: Shot }): ReactNode {
  const [file, setFile] = useState<Blob>();
  const [url, setUrl] = useState<string>();
  useEffect(() => void fileOf(key).then(setFile, () => undefined), [key]);
  useEffect(() => {
    if (!file) return undefined;
    const made = URL.createObjectURL(file);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [file]);
  return (
    <div className={styles.preview}>
      {url && isClip && <video src={url} aria-label="動画" controls muted playsInline />}
      {url && !isClip && <img src={url} alt={isDocument ? '書類の写真' : '写真'} />}
    </div>
  );
}

/** Takes photos and clips, and lists those that have not been sent. `below` learns whether more are on their way. */
export function Camera({
  shots,
  edit,
  below,
}: {
  shots: readonly Shot[];
  edit: (step: (shots: readonly Shot[]) => Shot[]) => void;
  below?: (isPreparing: boolean) => ReactNode;
}): ReactNode {
  const [preparing, setPreparing] = useState(0);
  async function add(
    { target }: ChangeEvent<HTMLInputElement>,
    isDocument: boolean,
  ): Promise<void> {
    const files = [...(target.files ?? [])];
    // The same file can then be chosen again.
    target.value = '';
    // Begins the draft now, so that a file that takes long still knows whose it is.
    edit((all) => [...all]);
    setPreparing((count) => count + files.length);
    for (const file of files) {
      const shot = await take(file, isDocument);
      if (typeof shot === 'string') toast(shot, 'bad');
      else edit((all) => [...all, shot]);
      setPreparing((count) => count - 1);
    }
  }
  const mark = (key: string, isDocument: boolean): void =>
    edit((all) => all.map((shot) => (shot.key === key ? { ...shot, isDocument } : shot)));
  return (
    <>
      <div className={styles.pair}>
        {SOURCES.map(({ label, Icon, ...input }) => (
          <label key={label} className={`button ${styles.source}`}>
            <Icon />
            {label}
            <input
              type="file"
              {...input}
              onChange={(event) => void add(event, Icon === FileText)}
            />
          </label>
        ))}
      </div>
      <p className="small muted">
        お薬手帳など名前が写るものは「書類」にします。書類は、受入確定した病院だけに見えます。
      </p>
      {shots.length > 0 && (
        <ul className={`bare ${styles.pair}`}>
          {shots.map((shot) => (
            <li key={shot.key}>
              <Preview shot={shot} />
              <div className="row spread">
                <CheckField
                  label="書類"
                  checked={shot.isDocument}
                  onChange={({ target }) => mark(shot.key, target.checked)}
                />
                <Button
                  kind="quiet"
                  aria-label={shot.isClip ? 'この動画を消す' : 'この写真を消す'}
                  onClick={() => edit((all) => all.filter(({ key }) => key !== shot.key))}
                >
                  <Trash2 />
                </Button>
              </div>
            </li>
          ))}
        </ul>
      )}
      {preparing > 0 && <p role="status">取り込んでいます…</p>}
      {below?.(preparing > 0)}
    </>
  );
}
