import { type AuthorizeResult, type InstallationStore, webApi } from '@slack/bolt';
import { LRUCache } from 'lru-cache';
import type { SlackConfig } from '../../config.ts';
import type { Store } from '../../store/store.ts';

export const serverOf = (teamId: string): string => `slack:${teamId}`;

/** Finds each workspace's token: the one it installed by OAuth, or else the operator's. */
export class Workspaces {
  private readonly clients = new LRUCache<string, webApi.WebClient>({ max: 1000 });

  constructor(
    private readonly config: SlackConfig,
    private readonly store: Store,
    private readonly options: webApi.WebClientOptions,
  ) {}

  tokenOf(server: string): string | undefined {
    const { oauth, botToken } = this.config;
    return (oauth && this.store.installations.secret(server, oauth.encryptionKey)) ?? botToken;
  }

  clientWith(token: string): webApi.WebClient {
    // The client writes its token into the options' headers, so they must not be shared.
    const client = this.clients.get(token) ?? new webApi.WebClient(token, { ...this.options, headers: {} });
    this.clients.set(token, client);
    return client;
  }

  clientOf(server: string): webApi.WebClient {
    const token = this.tokenOf(server);
    if (!token) throw new Error('The workspace has not installed the app.');
    return this.clientWith(token);
  }

  /** The workspaces that installed by OAuth. */
  installed(): string[] {
    const { oauth } = this.config;
    return oauth ? this.store.installations.serversOf(`slack:${oauth.clientId}`) : [];
  }

  authorize(teamId: string | undefined): AuthorizeResult {
    return { botToken: this.clientOf(serverOf(teamId ?? '')).token, teamId };
  }

  /** Keeps the bot token alone: nothing else of an installation is needed. */
  installationStore({ clientId, encryptionKey }: NonNullable<SlackConfig['oauth']>): InstallationStore {
    return {
      storeInstallation: async ({ team, bot }) => {
        if (!team || !bot) throw new Error('The app is installed in one workspace at a time.');
        this.store.installations.saveSecret(serverOf(team.id), `slack:${clientId}`, bot.token, encryptionKey);
      },
      fetchInstallation: () => Promise.reject(new Error('Tokens are looked up by `authorize`.')),
    };
  }
}
