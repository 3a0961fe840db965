import type { ReactNode } from 'react';
import { Button, classes, LinkButton } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { useProblemAt } from '../../ui/form.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import styles from '../crew.module.css';
import { Guidance } from '../patient/guidance.tsx';
import type { Scene } from './draft.ts';
import { choicesOf, hasEnded, type Scenes } from './scenes.ts';

interface Props {
  scene: Scene | null | undefined;
  scenes: Scenes;
  onChoose: (scene: Scene | null) => void;
}

function Incidents({ scene: chosen, scenes, onChoose }: Props): ReactNode {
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
                mutation="incidentClose"
                input={() => ({ incidentId: scene.id })}
                submit="終了する"
                onDone={() => scene.id === chosen?.id && onChoose(null)}
              >
                <p>誤報や途中引揚のときに押します。この事案に出ているすべての隊で終了します。</p>
              </WriteDialog>
            )}
          </section>
        );
      })}
      <Button onClick={() => onChoose(null)}>新しい事案として登録する</Button>
      <p className="small muted">
        指令とは別の傷病者のときに選びます。登録したあとは、事案を変えられません。
      </p>
    </>
  );
}

/** Its height is fixed, so that the form stays where it is when a dispatch arrives. */
export function SceneCard({ scene, scenes, onChoose }: Props): ReactNode {
  const isRefused = Boolean(useProblemAt('incidentId'));
  const choices = choicesOf(scenes);
  const incident = choices.find((choice) => choice.scene.id === scene?.id)?.incident;
  const dispatch = scenes?.currentDispatch?.incident;
  const count = incident?.patients.nodes.filter(({ status }) => status !== 'CANCELLED').length;
  const warning =
    isRefused || (scene && hasEnded(scene, scenes))
      ? 'この事案は終了しています。選び直してください。'
      : dispatch && dispatch.id !== scene?.id && '別の指令が出ています。';
  return (
    <section className={classes(styles.scene, scene && styles.dispatched)} aria-label="事案">
      <div>
        <strong>
          {scene?.label ?? '新しい事案'}
          {count ? `（${count + 1}人目）` : ''}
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
            />
          )}
        </DialogButton>
      )}
    </section>
  );
}
