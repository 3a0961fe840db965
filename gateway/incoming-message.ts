import { IncomingMessage } from 'node:http';

/**
 * Once a server takes WebSockets, Node hands it every request that offers an upgrade. Java's client
 * offers h2c by default, and must be answered over HTTP/1.1 as if it had not.
 */
export class UpgradingOnlyToWebSocket extends IncomingMessage {
  declare private offersUpgrade?: boolean;

  get upgrade(): boolean {
    return Boolean(this.offersUpgrade) && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}
