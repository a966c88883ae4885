import type { Family } from './siever.ts';

// A record is 16-bit fields, as the kernel writes them: these, and then an index in the base for each factor of Q(x).
const [LENGTH, FAMILY, POLYNOMIAL, POSITION, LARGE_LOW, LARGE_HIGH, HEADER] = [0, 1, 2, 3, 4, 5, 6];

/** (2Ax + B)² − D = 4A·Q(x), with Q(x) the product of `factors` and the large prime. */
export interface Relation {
  readonly family: number;
  readonly polynomial: number;
  readonly position: number;
  /** 1 if there is none. */
  readonly largePrime: number;
}

export interface SavedRelations {
  readonly families: readonly Family[];
  /** Base64. */
  readonly records: string;
}

// Three megabytes, which is every relation up to about 70 digits.
const MOST_FIELDS_SAVED = 1_500_000;

/** The relations found so far, packed, and combined into rows in which every large prime is squared. */
export class Relations {
  readonly families: Family[] = [];
  /** Each row is one record, or two that share a large prime. */
  readonly rows: (readonly number[])[] = [];
  /** The rows that are a single record. */
  wholeCount = 0;
  private fields = new Uint16Array(1 << 12);
  private length = 0;
  private readonly firstWithPrime = new Map<number, number>();

  /** Takes records laid end to end. */
  add(records: Uint16Array): void {
    const end = this.length + records.length;
    if (end > this.fields.length) {
      const larger = new Uint16Array(2 * end);
      larger.set(this.fields);
      this.fields = larger;
    }
    this.fields.set(records, this.length);
    for (let at = this.length; at < end; at += Math.max(HEADER, this.fields[at + LENGTH])) {
      const prime = this.largePrime(at);
      if (prime === 1) {
        this.rows.push([at]);
        this.wholeCount++;
        continue;
      }
      const partner = this.firstWithPrime.get(prime);
      if (partner === undefined) this.firstWithPrime.set(prime, at);
      else this.rows.push([partner, at]);
    }
    this.length = end;
  }

  private largePrime(at: number): number {
    return this.fields[at + LARGE_LOW] | (this.fields[at + LARGE_HIGH] << 16);
  }

  relation(at: number): Relation {
    const { fields } = this;
    const [family, polynomial, position] = [fields[at + FAMILY], fields[at + POLYNOMIAL], fields[at + POSITION]];
    return { family, polynomial, position, largePrime: this.largePrime(at) };
  }

  /** Indices in the base, with repeats, of the factors of A·Q(x) for each of these records. */
  factors(records: readonly number[]): number[] {
    const { fields } = this;
    const indices: number[] = [];
    for (const at of records) {
      for (const member of this.families[fields[at + FAMILY]].members) indices.push(member);
      for (let i = at + HEADER, end = at + fields[at + LENGTH]; i < end; i++) indices.push(fields[i]);
    }
    return indices;
  }

  /** At most this many fields of records: those in rows, then those whose large prime is likeliest to come again. */
  private pack(mostFields: number): Uint16Array {
    const wanted = new Set(this.rows.flat());
    for (const prime of Uint32Array.from(this.firstWithPrime.keys()).sort()) {
      wanted.add(this.firstWithPrime.get(prime) as number);
    }
    const packed = new Uint16Array(Math.min(mostFields, this.length));
    let length = 0;
    for (const at of wanted) {
      const end = at + this.fields[at + LENGTH];
      if (length + end - at > packed.length) break;
      for (let i = at; i < end; i++) packed[length++] = this.fields[i];
    }
    return packed.subarray(0, length);
  }

  toJSON(): SavedRelations {
    const { buffer, byteLength } = this.pack(MOST_FIELDS_SAVED);
    return { families: this.families, records: Buffer.from(buffer, 0, byteLength).toString('base64') };
  }

  static fromJSON({ families, records }: SavedRelations): Relations {
    const relations = new Relations();
    for (const family of families) relations.families.push(family);
    relations.add(new Uint16Array(Uint8Array.from(Buffer.from(records, 'base64')).buffer));
    return relations;
  }
}
