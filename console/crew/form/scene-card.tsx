import type { ReactNode } from 'react';
import { Button, classes, LinkButton } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import styles from '../crew.module.css';
import { Guidance } from '../patient/guidance.tsx';
import { StillRunning } from '../still-running.tsx';
import type { Scene } from './scene.ts';
import { choicesOf, hasEnded, type Scenes } from './scenes.ts';

interface Props {
  scene: Scene | null | undefined;
  scenes: Scenes;
  onChoose: (scene: Scene | null) => void;
  onEnded: () => void;
}

function Incidents({ scene: chosen, scenes, onChoose, onEnded }: Props): ReactNode {
  return (
    <>
      {choicesOf(scenes).map(({ incident, scene }) => {
        const patients = incident.patients.nodes.filter(({ status }) => status !== 'CANCELLED');
        return (
          <section key={scene.id} className="card stack" aria-label={scene.label}>
            <h3>
              {scene.label} {scene.address}
            </h3>
            {incident.callText && <p className="typed">{incident.callText}</p>}
            {patients.length > 0 && (
              <p>登録済み: {patients.map(({ number }) => number).join('、')}</p>
            )}
            <Guidance incidentId={scene.id} />
            <Button kind="primary" onClick={() => onChoose(scene)}>
              {scene.id === chosen?.id ? 'この事案のまま続ける' : 'この事案の傷病者にする'}
            </Button>
            <LinkButton href={`/incidents/${scene.id}/heli`}>ドクターヘリを要請</LinkButton>
            {patients.length === 0 && (
              <WriteDialog
                label="傷病者なしで終了"
                title="この事案を終了しますか"
                opener={{ kind: 'quiet' }}
                mutation="incidentLeave"
                input={() => ({ incidentId: scene.id })}
                submit="終了する"
                onDone={() => scene.id === chosen?.id && onEnded()}
              >
                <StillRunning incidentId={scene.id} />
                <p>
                  誤報や途中引揚のときに押します。この隊の活動を終えます。ほかの隊が出ていれば、事案は続きます。
                </p>
                {scene.id === chosen?.id && <p>この事案で入力した時刻や内容も消えます。</p>}
              </WriteDialog>
            )}
          </section>
        );
      })}
      <Button onClick={() => onChoose(null)}>新しい事案として登録する</Button>
      <p className="small muted">指令とは別の傷病者のときに選びます。</p>
    </>
  );
}

/** Its height is fixed, so that the form stays where it is when a dispatch arrives. */
export function SceneCard({ scene, scenes, onChoose, onEnded }: Props): ReactNode {
  const choices = choicesOf(scenes);
  const incident = choices.find((choice) => choice.scene.id === scene?.id)?.incident;
  const dispatch = scenes?.currentDispatch?.incident;
  const count = incident?.patients.nodes.filter(({ status }) => status !== 'CANCELLED').length;
  const warning =
    scene && hasEnded(scene, scenes)
      ? 'この事案は終了しています。選び直してください。'
      : dispatch && dispatch.id !== scene?.id && '別の指令が出ています。';
  return (
    <section className={classes(styles.scene, scene && styles.dispatched)} aria-label="事案">
      <div>
        <strong>
          {scene?.label ?? '新しい事案'}
          {count ? `（${count + 1}人目）` : scene?.hasPatient && '（追加の傷病者）'}
        </strong>
        {warning ? (
          <p className={styles.warning}>{warning}</p>
        ) : (
          <p>
            {scene
              ? [scene.address, incident?.callText].filter(Boolean).join(' ／ ')
              : '指令が届くと、ここに出ます。'}
          </p>
        )}
      </div>
      {(scene ?? choices.length > 0) && (
        <DialogButton label="詳細・変更" title="どの事案の傷病者ですか">
          {(close) => (
            <Incidents
              scene={scene}
              scenes={scenes}
              onChoose={(chosen) => {
                onChoose(chosen);
                close();
              }}
              onEnded={() => {
                onEnded();
                close();
              }}
            />
          )}
        </DialogButton>
      )}
    </section>
  );
}
