import type { Button } from './chat.ts';

/** These names are in messages that outlive a release, so none may change its meaning. */
const ACTIONS = [
  'steps',
  'page',
  'file',
  'result',
  'more',
  'cancel',
  'delete',
  'choice',
  'challenge',
  'erase',
] as const;

export type Action = (typeof ACTIONS)[number];

export interface Click {
  readonly action: Action;
  /** The stored answer or daily post. */
  readonly key: string;
  /** A page, a file, a round and a choice, or the asker. */
  readonly detail: string;
}

export const clickId = ({ action, key, detail }: Click): string => `${action}|${key}|${detail}`;

export function button(label: string, action: Action, key: string, detail: string | number = ''): Button {
  return { id: clickId({ action, key, detail: String(detail) }), label };
}

export function readClick(id: string): Click | undefined {
  const [name, key = '', detail = ''] = id.split('|');
  const action = ACTIONS.find((known) => known === name);
  return action && { action, key, detail };
}
