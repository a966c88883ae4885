import {
  type APIApplication,
  ApplicationIntegrationType,
  DefaultRestOptions,
  DiscordAPIError,
  REST,
  type RESTGetAPIGatewayBotResult,
  type RESTOptions,
  Routes,
} from 'discord.js';
import { type DiscordConfig, SetupError } from '../../config.ts';
import { Turns } from '../../turns.ts';
import { REQUESTS_AT_ONCE } from '../requests.ts';
import { INVITE_PERMISSIONS } from './asker.ts';

export const TOKEN_REFUSED =
  'Discord refused DISCORD_TOKEN: on your application’s “Bot” page in the Developer Portal, press “Reset Token” and put the new one in .env.';

/**
 * Bolt installs a later undici's dispatcher for the whole process, and that one cannot send the forms of the undici
 * in discord.js. Bytes pass through any.
 */
const send: RESTOptions['makeRequest'] = async (url, init) => {
  if (!(init.body instanceof FormData)) return DefaultRestOptions.makeRequest(url, init);
  const encoded = new Response(init.body);
  const headers = { ...init.headers, ...Object.fromEntries(encoded.headers) };
  return DefaultRestOptions.makeRequest(url, { ...init, headers, body: new Uint8Array(await encoded.arrayBuffer()) });
};

/** discord.js tries again after a reset, but not after the far end has closed a kept connection in good order. */
function asReset(error: NodeJS.ErrnoException): never {
  const broken = ['UND_ERR_SOCKET', 'UND_ERR_CONNECT_TIMEOUT', 'EPIPE', 'ETIMEDOUT'].includes(error.code ?? '');
  throw broken ? Object.assign(new Error('The connection broke.'), { code: 'ECONNRESET' }) : error;
}

const requests = new Turns(REQUESTS_AT_ONCE);

export const restOptionsOf = ({ apiUrl }: DiscordConfig): Partial<RESTOptions> => ({
  api: apiUrl ?? DefaultRestOptions.api,
  makeRequest: (url, init) => requests.take(() => send(url, init)).catch(asReset),
});

export const restOf = (config: DiscordConfig, options: Partial<RESTOptions> = {}): REST =>
  new REST({ ...restOptionsOf(config), ...options }).setToken(config.token);

export const allowsUserInstall = ({ integration_types_config: allowed }: APIApplication): boolean =>
  allowed?.[ApplicationIntegrationType.UserInstall] !== undefined;

export const inviteLink = (applicationId: string): string =>
  `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${INVITE_PERMISSIONS}`;

/**
 * Tries the token without using up one of the day's connections.
 * @throws SetupError
 */
export async function gatewayOf(config: DiscordConfig): Promise<RESTGetAPIGatewayBotResult> {
  if (!/^[!-~]+$/.test(config.token)) throw new SetupError(TOKEN_REFUSED);
  try {
    return (await restOf(config).get(Routes.gatewayBot())) as RESTGetAPIGatewayBotResult;
  } catch (error) {
    if (error instanceof DiscordAPIError && error.status === 401) throw new SetupError(TOKEN_REFUSED);
    throw new SetupError(
      `Discord could not be reached: check the network${config.apiUrl ? ' and DISCORD_API_URL' : ''}.`,
    );
  }
}

/**
 * Discord resets the token of a bot that uses up the day's connections, as one in a restart loop would. Once half
 * are gone, the rest are spread over what is left of the day.
 */
export function waitBeforeConnecting({ shards, session_start_limit: limit }: RESTGetAPIGatewayBotResult): number {
  return limit.remaining >= limit.total / 2
    ? 0
    : Math.ceil((limit.reset_after * shards) / Math.max(shards, limit.remaining));
}
