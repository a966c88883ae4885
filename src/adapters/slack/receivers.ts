import { createHash, randomBytes } from 'node:crypto';
import type { Server } from 'node:http';
import { HTTPReceiver, type HTTPReceiverOptions, type Logger, type Receiver, SocketModeReceiver } from '@slack/bolt';
import { SetupError, type SlackConfig, type SlackNames } from '../../config.ts';
import { clientOptionsOf, setupErrorOf } from './api.ts';
import { REDIRECT_PATH, SCOPES } from './manifest.ts';
import type { Workspaces } from './workspaces.ts';

/** How Slack's events arrive: by Socket Mode if there is an app token, otherwise by signed HTTP. */
export interface Transport {
  readonly receiver: Receiver;
  /** Resolves to the HTTP port, if one is open. @throws SetupError */
  start(): Promise<number | undefined>;
  connected(): boolean;
  stop(): Promise<void>;
}

function oauthOptions(
  config: SlackConfig,
  names: SlackNames,
  workspaces: Workspaces,
  logger: Logger,
): Partial<HTTPReceiverOptions> {
  if (!config.oauth) return {};
  const { clientId, clientSecret, encryptionKey } = config.oauth;
  return {
    clientId,
    clientSecret,
    stateSecret: createHash('sha256').update(`residue oauth state ${encryptionKey}`).digest('hex'),
    scopes: Object.keys(SCOPES),
    redirectUri: names.publicUrl && `${names.publicUrl}${REDIRECT_PATH}`,
    installationStore: workspaces.installationStore(config.oauth),
    installerOptions: {
      directInstall: true,
      redirectUriPath: REDIRECT_PATH,
      clientOptions: clientOptionsOf(config, logger),
    },
  };
}

export function transportOf(config: SlackConfig, names: SlackNames, workspaces: Workspaces, logger: Logger): Transport {
  const { appToken, signingSecret, oauth, host, port } = config;
  // The socket client gives up for good when its retries run out, so they must outlast any outage.
  const retryConfig = { forever: true, maxTimeout: 30_000 };
  const clientOptions = { ...clientOptionsOf(config, logger), retryConfig, rejectRateLimitedCalls: false };
  const socket = appToken
    ? new SocketModeReceiver({ appToken, logger, installerOptions: { clientOptions } })
    : undefined;
  // Beside a socket it serves the OAuth pages alone, so nobody may hold its secret. Bolt's own server for them
  // would listen on every interface.
  const secret = signingSecret && !socket ? signingSecret : randomBytes(32).toString('hex');
  const http = new HTTPReceiver({ signingSecret: secret, logger, ...oauthOptions(config, names, workspaces, logger) });
  let server: Server | undefined;

  async function listen(): Promise<number | undefined> {
    server = await http.start({ host, port }).catch(() => {
      throw new SetupError(`The bot cannot listen on ${host}:${port}: choose another SLACK_PORT or SLACK_HOST.`);
    });
    const address = server.address();
    return typeof address === 'object' ? address?.port : port;
  }

  return {
    receiver: socket ?? http,
    async start() {
      const listening = oauth || !socket ? await listen() : undefined;
      await socket?.start().catch((error) => {
        throw setupErrorOf(error, 'SLACK_APP_TOKEN', config);
      });
      return listening;
    },
    connected: () => (socket ? (socket.client.websocket?.isActive() ?? false) : (server?.listening ?? false)),
    async stop() {
      await socket?.stop();
      const closing = server && http.stop();
      server?.closeAllConnections();
      await closing;
    },
  };
}
