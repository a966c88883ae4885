import type { Budget } from '../../core/budget.ts';
import { log2, mod } from '../../core/integer.ts';
import { Random } from '../../core/random.ts';
import { LANES, Lanes } from '../../factor/ecm/lanes.ts';
import { divideMod, powMod } from '../../modular/power.ts';

// Teske's walk multiplies by one of 2^5 fixed elements, which mixes as well as a random map.
const CHOICE_BITS = 5;
const CHOICES = 1 << CHOICE_BITS;
const MS_PER_REPORT = 5;

/** The element gᵘhᵛ. */
interface Word {
  readonly u: bigint;
  readonly v: bigint;
  readonly value: bigint;
}

/** Four walks at once in the kernel's arithmetic, which count their choices instead of adding up exponents. */
class Walks {
  /** Steps that each walk has taken. */
  steps = 0;
  private readonly lanes: Lanes;
  private readonly position: number;
  private readonly factor: number;
  private readonly table: number;
  private readonly memory: Int32Array;
  private readonly taken = new Float64Array(LANES * CHOICES);
  private readonly starts: readonly Word[];
  private readonly moves: readonly Word[];

  constructor(p: bigint, draw: () => Word, budget: Budget) {
    this.lanes = new Lanes(p, budget);
    const { wasm, bytes, R } = this.lanes;
    [this.position, this.factor, this.table] = [1, 1, CHOICES].map((count) => wasm.newNumbers(count));
    this.starts = Array.from({ length: LANES }, draw);
    this.moves = Array.from({ length: CHOICES }, draw);
    this.lanes.write(
      this.position,
      this.starts.map(({ value }) => value),
    );
    for (const [i, { value }] of this.moves.entries()) {
      this.lanes.write(this.table + i * bytes, Array(LANES).fill((value * R) % p));
    }
    this.memory = new Int32Array(wasm.memory.buffer);
  }

  /** Goes on until some walks stand on points with none of the mask's bits, or for `most` steps. Returns those. */
  advance(mask: number, most: number): number[] {
    const { memory, taken, position, factor } = this;
    const { multiply } = this.lanes.wasm;
    const [at, into, table, length] = [position >> 2, factor >> 2, this.table >> 2, this.lanes.bytes >> 2];
    const marked = (lane: number): boolean => ((memory[at + lane] >> CHOICE_BITS) & mask) === 0;
    let step = 0;
    do {
      for (let lane = 0; lane < LANES; lane++) {
        const choice = memory[at + lane] & (CHOICES - 1);
        taken[lane * CHOICES + choice]++;
        for (let i = lane, from = table + choice * length; i < length; i += LANES) memory[into + i] = memory[from + i];
      }
      multiply(position, position, factor);
    } while (++step < most && !(marked(0) || marked(1) || marked(2) || marked(3)));
    this.steps += step;
    return [0, 1, 2, 3].filter(marked);
  }

  /** Where a walk stands. Nothing in it is reduced. */
  word(lane: number): Word {
    let { u, v } = this.starts[lane];
    for (const [i, move] of this.moves.entries()) {
      const times = BigInt(this.taken[lane * CHOICES + i]);
      u += times * move.u;
      v += times * move.v;
    }
    return { u, v, value: this.lanes.read(this.position)[lane] };
  }
}

/** The mean number of products that {@link rhoLog} takes in a group of order q. */
const rhoSteps = (q: bigint): number => 1.27 * 2 ** (log2(q) / 2);

/** A rough time for one product, measured on the same machine as `indexCalculusMs`. */
const productMs = (p: bigint): number => (60 + (log2(p) / 28) ** 2) / 1e6;

export const rhoMs = (p: bigint, q: bigint): number => rhoSteps(q) * productMs(p);

/**
 * The logarithm of h to the base g of prime order q > 2^20 modulo the prime p, where h is a power of g, by Pollard's
 * rho method with distinguished points (van Oorschot and Wiener). It keeps about a thousand of them.
 */
export function rhoLog(g: bigint, h: bigint, p: bigint, q: bigint, budget: Budget): bigint {
  const random = Random.seeded(q);
  const draw = (): Word => {
    budget.check();
    const [u, v] = [random.below(q), random.below(q)];
    return { u, v, value: (powMod(g, u, p, budget) * powMod(h, v, p, budget)) % p };
  };
  const expected = rhoSteps(q);
  const mask = 2 ** Math.min(20, Math.max(4, Math.round(Math.log2(expected)) - 9)) - 1;
  const stepsPerReport = Math.ceil(MS_PER_REPORT / (LANES * productMs(p)));
  const started = performance.now();
  // Walks that circle without meeting a marked point are replaced.
  for (;;) {
    const walks = new Walks(p, draw, budget);
    const seen = new Map<bigint, Word>();
    while (walks.steps < 4 * expected) {
      for (const lane of walks.advance(mask, stepsPerReport)) {
        const word = walks.word(lane);
        const before = seen.get(mod(word.value, p));
        if (before && (before.v - word.v) % q !== 0n) return divideMod(word.u - before.u, before.v - word.v, q);
        seen.set(mod(word.value, p), word);
      }
      budget.check();
      // A walk has no end in sight, only a mean, so past it no time is promised.
      const share = (LANES * walks.steps) / expected;
      const secondsLeft = share < 1 ? ((performance.now() - started) / 1000) * (1 / share - 1) : undefined;
      budget.report({ stage: 'Pollard’s rho walk', secondsLeft });
    }
  }
}
