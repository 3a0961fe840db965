import { once } from 'node:events';
import { until } from '../../support/until.ts';

const { SMTPServer } = await importOutsideSandbox('smtp-server');

function textOf(message) {
  const [head, ...rest] = message.split('\r\n\r\n');
  const body = rest.join('\r\n\r\n');
  if (/^content-transfer-encoding: base64/im.test(head))
    return Buffer.from(body, 'base64').toString();
  return decodeURIComponent(
    body.replaceAll('=\r\n', '').replaceAll('%', '%25').replaceAll('=', '%'),
  );
}

/** A real SMTP server on loopback for one file. `settings` point a hub at it. */
export async function useMailServer() {
  const inbox = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: (_, __, done) =>
      done(mail.isDown ? Object.assign(new Error('Later'), { responseCode: 451 }) : null),
    async onData(stream, { envelope }, done) {
      const text = textOf(Buffer.concat(await stream.toArray()).toString());
      inbox.push({ to: envelope.rcptTo[0].address, text });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => new Promise((resolve) => server.close(resolve)));

  const mail = {
    inbox,
    isDown: false,
    settings: {
      KYUKYU_SMTP_URL: `smtp://hub:p%40ss@127.0.0.1:${server.server.address().port}`,
      KYUKYU_MAIL_FROM: 'hub@example.invalid',
    },
    /** Waits for the next message to an address, and takes it. */
    async take(address) {
      const message = await until(() => inbox.find(({ to }) => to === address));
      inbox.splice(inbox.indexOf(message), 1);
      return message.text;
    },
  };
  return mail;
}
