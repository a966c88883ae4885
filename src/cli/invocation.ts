export interface Invocation {
  readonly args: readonly string[];
  /** The built worker, for the runner. */
  readonly workerFile: URL;
}

/** One of the things that `residue` can be told to do. It resolves to the exit code. */
export type Action = (invocation: Invocation) => Promise<number>;

export const EXIT = { ok: 0, error: 1, invalid: 2, partial: 3 } as const;
