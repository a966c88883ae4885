/** Runs tasks one after another, in the order in which they were given. */
export class Turns {
  /** The tasks that have not ended. */
  waiting = 0;
  private last: Promise<unknown> = Promise.resolve();

  take<T>(task: () => Promise<T>): Promise<T> {
    this.waiting += 1;
    const result = this.last.then(task).finally(() => {
      this.waiting -= 1;
    });
    this.last = result.catch(() => {});
    return result;
  }
}
