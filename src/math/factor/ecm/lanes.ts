import wasm from '../../../kernels/generated/ecm.ts';
import { Kernel, type WithMemory } from '../../../kernels/kernel.ts';
import type { Budget } from '../../core/budget.ts';
import { bitLength } from '../../core/integer.ts';

interface Exports {
  freeAll(): void;
  setModulus(limbs: number, bits: number, lowWord: number): number;
  newNumbers(count: number): number;
  multiply(out: number, a: number, b: number): void;
  square(out: number, a: number): void;
  prepareCurves(): number;
  setBounds(first: number, second: number, stride: number): void;
  stageOne(point: number): void;
  stageTwo(product: number, point: number): void;
}

const kernel = new Kernel<Exports>(wasm);
/** An instance outlives its first user, so the budget that it checks is looked up. */
const budgets = new WeakMap<Exports, Budget>();

export const LANES = 4;
/** About 3,000 digits. Past this the limbs would shrink again, and bigint's own products are quicker. */
export const LANES_TO_BITS = 10_000;

/** The widest limbs for which a column of products, 5·2^(2·bits) for each limb, stays below 2^63; and R ≥ 32n. */
export function limbsFor(modulusBits: number): { count: number; bits: number } {
  for (let bits = 28; ; bits--) {
    const count = Math.ceil((modulusBits + 5) / bits);
    if (5 * count + 1 < 2 ** (63 - 2 * bits)) return { count, bits };
  }
}

/** The kernel's Montgomery arithmetic modulo an odd n. A number there is an address, and holds four residues. */
export class Lanes {
  readonly wasm: Exports & WithMemory;
  /** The Montgomery radix: a product there is ab/R. */
  readonly R: bigint;
  readonly bytes: number;
  private readonly limbs: number;
  private readonly bits: number;

  constructor(n: bigint, budget: Budget) {
    ({ count: this.limbs, bits: this.bits } = limbsFor(bitLength(n)));
    this.R = 1n << BigInt(this.limbs * this.bits);
    this.bytes = 4 * LANES * this.limbs;
    const wasm: Exports & WithMemory = kernel.borrow({ montgomery: { checkTime: () => budgets.get(wasm)?.check() } });
    budgets.set(wasm, budget);
    this.wasm = wasm;
    this.write(this.wasm.setModulus(this.limbs, this.bits, Number(BigInt.asUintN(32, n))), Array(LANES).fill(n));
  }

  /** Lets the next user have the kernel. These lanes are then of no use. */
  release(): void {
    budgets.delete(this.wasm);
    kernel.giveBack(this.wasm);
  }

  private view(address: number): Int32Array {
    return new Int32Array(this.wasm.memory.buffer, address, LANES * this.limbs);
  }

  /** Takes four numbers from 0 to R − 1. */
  write(address: number, values: readonly bigint[]): void {
    const view = this.view(address).fill(0);
    const shift = BigInt(this.bits);
    for (let lane = 0; lane < LANES; lane++) {
      for (let at = lane, rest = values[lane]; rest > 0n; at += LANES, rest >>= shift) {
        view[at] = Number(BigInt.asUintN(this.bits, rest));
      }
    }
  }

  /** The four numbers, which need not be reduced. */
  read(address: number): bigint[] {
    const view = this.view(address);
    const shift = BigInt(this.bits);
    return Array.from({ length: LANES }, (_, lane) => {
      let value = 0n;
      for (let limb = this.limbs - 1; limb >= 0; limb--) value = (value << shift) + BigInt(view[LANES * limb + lane]);
      return value;
    });
  }
}
