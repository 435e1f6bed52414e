import { once } from 'node:events';
import net from 'node:net';

/** A TCP link to a server on loopback that can be cut or stalled. */
export class Link {
  private readonly sockets = new Set<net.Socket>();
  private state: 'up' | 'cut' | 'stalled' = 'up';
  private readonly server = net.createServer({ noDelay: true }, (client) => this.join(client));

  private constructor(private readonly target: URL) {}

  static async to(url: string) {
    const link = new Link(new URL(url));
    await once(link.server.listen(0, '127.0.0.1'), 'listening');
    return link;
  }

  /** The server's URL, through this link. */
  get url() {
    const url = new URL(this.target);
    url.port = String((this.server.address() as net.AddressInfo).port);
    return url.href;
  }

  cut() {
    this.state = 'cut';
    for (const socket of this.sockets) socket.destroy();
  }

  /** Holds every byte, in both directions, and tells neither end. */
  stall() {
    this.state = 'stalled';
    for (const socket of this.sockets) socket.cork();
  }

  mend() {
    this.state = 'up';
    for (const socket of this.sockets) socket.uncork();
  }

  close() {
    this.cut();
    this.server.close();
  }

  private join(client: net.Socket) {
    if (this.state === 'cut') return void client.destroy();
    const server = net.connect({ port: Number(this.target.port), host: '127.0.0.1', noDelay: true });
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      this.sockets.add(from);
      if (this.state === 'stalled') from.cork();
      from.on('data', (bytes) => to.write(bytes));
      from.on('error', () => undefined);
      from.on('close', () => {
        this.sockets.delete(from);
        to.end();
      });
    }
  }
}
