export type RefusalReason = 'limit' | 'busy' | 'closed' | 'forbidden' | 'stale';

/** The request was understood and is declined. The message, which only the asker sees, says why and what to do. */
export class Refusal extends Error {
  constructor(
    readonly reason: RefusalReason,
    message: string,
  ) {
    super(message);
    this.name = 'Refusal';
  }
}

export const movedOn = (): Refusal => new Refusal('stale', 'That button belongs to an earlier state of the answer.');
