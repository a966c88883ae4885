import { timedAnswer } from '../answer.ts';
import { besidePari, gp, gpMs, median, type Suite, within } from '../measure.ts';

const DEFAULT_BUDGET_MS = 10_000;
const SAMPLES = 7;

interface Race {
  readonly name: string;
  /** gp code that prints, a line each: our question, gp's own call, and the count of solutions. */
  readonly draw: string;
  /** How often gp's call is repeated, to rise above its timer's millisecond. */
  readonly repeats: number;
}

const prime = (digits: number): string => `randomprime([10^${digits - 1}, 10^${digits}])`;
const roots = (polynomial: string): string =>
  `p=${prime(50)}; f=${polynomial}; print("/solve ",f," = 0 mod ",p); print("polrootsmod(",f,",",p,")"); print(#polrootsmod(f,p))`;

const RACES: readonly Race[] = [
  {
    name: 'square roots modulo a 300-digit prime',
    draw: `p=${prime(300)}; a=random(p)^2%p; print("/sqrtmod ",a," mod ",p); print("ispseudoprime(",p,"); sqrt(Mod(",a,",",p,"))"); print(2)`,
    repeats: 20,
  },
  {
    name: 'roots of a random polynomial of degree 20 modulo a 50-digit prime',
    draw: roots('x^20+sum(i=0,19,random(p)*x^i)'),
    repeats: 20,
  },
  { name: 'the same with 20 roots', draw: roots('lift(prod(i=1,20,x-Mod(random(p),p)))'), repeats: 10 },
  {
    name: 'a cubic modulo 7^1000',
    draw: 'until(#polrootsmod(f,7)&&poldisc(f)%7, f=x^3+random(10^6)*x+random(10^6)); print("/solve ",f," = 0 mod 7^1000"); print("polrootspadic(",f,",7,1000)"); print(#polrootsmod(f,7))',
    repeats: 2000,
  },
  {
    name: 'x² + xy + 41y² = n for n of 30 digits',
    draw: 'a=random(10^15); b=random(10^14); n=a^2+a*b+41*b^2; print("/solve x^2+xy+41y^2=",n); print("qfbsolve(Qfb(1,1,41),",n,",3)"); print(2*#qfbsolve(Qfb(1,1,41),n,3))',
    repeats: 5,
  },
  {
    name: 'ax² + by² = cz² for primes of 12 digits',
    draw: `until(type(qfsolve(G))=="t_COL", v=vector(3,i,${prime(12)}); G=matdiagonal([v[1],v[2],-v[3]])); print("/solve ",v[1],"x^2+",v[2],"y^2=",v[3],"z^2"); print("qfsolve(",G,")"); print("infinite")`,
    repeats: 5,
  },
];

async function timeOne({ draw, repeats }: Race): Promise<{ ours: number; theirs: number }> {
  const [question, call, count] = gp(`setrand(${Math.ceil(Math.random() * 2 ** 31)}); ${draw}`).split('\n');
  const { ms, value } = await timedAnswer(question);
  if (value.count !== count) throw new Error(`${question} has ${count} solutions, not ${value.count}`);
  return { ours: ms, theirs: gpMs(call, repeats) };
}

const suite: Suite = async (report) => {
  for (const race of RACES) {
    // A worker is warm, so the compiler's first pass is left out.
    await timeOne(race);
    const times = [];
    for (let i = 0; i < SAMPLES; i++) times.push(await timeOne(race));
    const ours = times.map((one) => one.ours);
    report(besidePari(`${race.name}, median`, median(ours), median(times.map((one) => one.theirs))));
    report(within(`${race.name}, slowest`, Math.max(...ours), DEFAULT_BUDGET_MS));
  }
};

export default suite;
