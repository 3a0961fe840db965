import { Component, type ReactNode } from 'react';
import { Callout, Page } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { chime } from '../ui/sound.ts';

/** A screen that fails, or whose script cannot be fetched, must not just go blank. */
export class Crash extends Component<{ children: ReactNode }, { crashed: boolean }> {
  state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  // Nobody may be looking at a board when it stops.
  componentDidCatch(): void {
    chime('lost');
  }

  render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <main>
        <Page title="画面を表示できません" narrow>
          <Callout tone="bad">
            新しい情報は届いていません。通信を確かめて、再読み込みしてください。
          </Callout>
          <Button kind="primary" large onClick={() => location.reload()}>
            再読み込み
          </Button>
        </Page>
      </main>
    );
  }
}
