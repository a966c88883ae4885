import { notice, type Reply } from '../render/reply.ts';

/** For a job that ended with no answer of its own. `known` is what its last progress report was sure of. */
export function outOfTime(known?: string): Reply {
  const found =
    known === undefined ? 'there is no part of the answer to show' : `this much is known: ${known.slice(0, 1000)}`;
  return notice('partial', `This was stopped before it finished, and ${found}.`);
}

export function ourFault(error: unknown): Reply {
  const reply = notice('error', 'Something went wrong on our side, so there is no answer rather than a doubtful one.');
  return { ...reply, fault: error instanceof Error ? (error.stack ?? error.message) : String(error) };
}
