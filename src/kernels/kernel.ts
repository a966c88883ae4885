/** What every kernel exports besides its functions. A view of `buffer` is void once the memory has grown. */
export interface WithMemory {
  readonly memory: { readonly buffer: ArrayBuffer };
}

// Node's type definitions leave WebAssembly out.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const MOST_BYTES_KEPT = 2 << 20;

/**
 * A WebAssembly kernel, compiled when it is first used. In `Exports`, 64-bit integers are bigints, which come back
 * signed, and all other numbers, booleans and addresses are numbers.
 * @example new Kernel<{ isPrime(n: bigint): number }>(wasm).shared().isPrime(7n) // with wasm from generated/word.ts
 */
export class Kernel<Exports> {
  private readonly base64: string;
  private module: object | undefined;
  private instance: (Exports & WithMemory) | undefined;
  private spare: (Exports & WithMemory) | undefined;

  constructor(base64: string) {
    this.base64 = base64;
  }

  /**
   * An instance with zeroed memory of its own, which is freed with it: for work that is large or keeps state.
   * `imports` holds the functions that the kernel declares, under the name of the file that declares them.
   */
  fresh(imports: object = {}): Exports & WithMemory {
    this.module ??= new WebAssembly.Module(Buffer.from(this.base64, 'base64'));
    return new WebAssembly.Instance(this.module, imports).exports as Exports & WithMemory;
  }

  /** Like `fresh`, but takes the instance that was last given back, if there is one: new pages are slow to come by. */
  borrow(imports: object = {}): Exports & WithMemory {
    const instance = this.spare ?? this.fresh(imports);
    this.spare = undefined;
    return instance;
  }

  /** Ends a loan. The instance must not be used again, and its `freeAll` must undo what a new user could see. */
  giveBack(instance: Exports & WithMemory & { freeAll(): void }): void {
    if (instance.memory.buffer.byteLength > MOST_BYTES_KEPT) return;
    instance.freeAll();
    this.spare = instance;
  }

  /** The one instance of this thread: for short calls. Its memory never shrinks. */
  shared(): Exports & WithMemory {
    this.instance ??= this.fresh();
    return this.instance;
  }
}
