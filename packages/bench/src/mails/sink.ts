import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';

const END_OF_MAIL = '\r\n.\r\n';

/** An SMTP server on loopback that only counts, so that it takes little time from what is measured. */
export class Sink {
  mails = 0;
  private readonly server = createServer({ noDelay: true }, (socket) => this.serve(socket));

  async listen(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `smtp://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.server.close();
  }

  private serve(socket: Socket): void {
    let unread = '';
    let isInMail = false;
    socket.on('error', () => undefined).setEncoding('latin1');
    socket.write('220 sink\r\n');
    socket.on('data', (chunk: string) => {
      unread += chunk;
      for (;;) {
        const mark = isInMail ? END_OF_MAIL : '\r\n';
        const end = unread.indexOf(mark);
        if (end < 0) break;
        if (isInMail) this.mails++;
        const command = isInMail ? '' : unread.slice(0, 4).toUpperCase();
        unread = unread.slice(end + mark.length);
        isInMail = command === 'DATA';
        if (command === 'QUIT') socket.end('221 bye\r\n');
        else socket.write(isInMail ? '354 go on\r\n' : '250 ok\r\n');
      }
      if (isInMail) unread = unread.slice(-END_OF_MAIL.length);
    });
  }
}
