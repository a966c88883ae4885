/** What every kernel exports besides its functions. A view of `buffer` is void once the memory has grown. */
export interface WithMemory {
  readonly memory: { readonly buffer: ArrayBuffer };
}

// Node's type definitions leave WebAssembly out.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/**
 * A WebAssembly kernel, compiled when it is first used. In `Exports`, 64-bit integers are bigints, which come back
 * signed, and all other numbers, booleans and addresses are numbers.
 * @example new Kernel<{ isPrime(n: bigint): number }>(wasm).shared().isPrime(7n) // with wasm from generated/word.ts
 */
export class Kernel<Exports> {
  private readonly base64: string;
  private module: object | undefined;
  private instance: (Exports & WithMemory) | undefined;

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

  /** The one instance of this thread: for short calls. Its memory never shrinks. */
  shared(): Exports & WithMemory {
    this.instance ??= this.fresh();
    return this.instance;
  }
}
