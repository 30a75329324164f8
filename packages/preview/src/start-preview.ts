import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { campaignReader } from './mailing/campaign-reader';
import { templateReader } from './mailing/template-reader';
import type { PreviewOptions, Target } from './options';
import { Reporter } from './report/reporter';
import { Tester } from './report/tester';
import { LOOPBACK } from './server/guards';
import { MailShelf } from './server/mail-shelf';
import { answer } from './server/routes';
import { Session } from './session/session';

export interface Preview {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves the page. A fault in the files is shown there; only a wrong option or a port in use rejects. */
export async function startPreview(target: Target, options: PreviewOptions): Promise<Preview> {
  const reader =
    target.kind === 'campaign'
      ? campaignReader(target, options.engine)
      : templateReader(target, options.engine);
  const session = new Session(reader);
  const shelf = new MailShelf(reader.folder);
  const reporter = new Reporter(target, options, session, (html, folder) =>
    shelf.publish(html, folder, session.status.revision),
  );
  const tester = target.kind === 'campaign' ? new Tester(target, options, session, reporter.seed) : undefined;
  const server = createServer(
    (request, response) => void answer(request, response, { session, reporter, shelf, tester }),
  );
  try {
    const state = await session.fresh();
    if ('error' in state && state.optionError) throw state.optionError;
    await once(server.listen(options.port, LOOPBACK), 'listening');
  } catch (error) {
    session.close();
    throw error;
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      session.close();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
