// Reads a time zone from a city, an IANA name, an abbreviation or an offset.
import { closest, distance } from 'fastest-levenshtein';
import { InputError, quoted } from '../../input/input-error.ts';
import { listed } from '../wording.ts';

/**
 * Names that the time-zone database lacks, or reads in a way that few mean: to it BST is Bangladesh, and EST never
 * has summer time. A name that is listed under two zones is questioned.
 */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  UTC: 'utc, gmt, z',
  'Europe/London':
    'gmt, bst, uk, england, scotland, wales, edinburgh, glasgow, cardiff, manchester, birmingham, oxford, cambridge',
  'Europe/Dublin': 'ist, ireland',
  'Europe/Lisbon': 'wet, west',
  'Europe/Berlin': 'cet, cest, mez, munich, hamburg, frankfurt, cologne, bonn, germany',
  'Europe/Paris': 'lyon, marseille, bordeaux, france',
  'Europe/Rome': 'milan, italy',
  'Europe/Madrid': 'barcelona',
  'Europe/Zurich': 'geneva, bern',
  'Europe/Athens': 'eet, eest',
  'Europe/Kyiv': 'kiev',
  'Europe/Moscow': 'msk, st petersburg',
  'Europe/Istanbul': 'ankara',
  'Africa/Johannesburg': 'sast, cape town',
  'Africa/Lagos': 'wat, abuja',
  'Africa/Nairobi': 'eat',
  'Asia/Jerusalem': 'ist, idt, tel aviv',
  'Asia/Riyadh': 'ast',
  'Asia/Dubai': 'gst, abu dhabi',
  'Asia/Karachi': 'pkt, lahore, islamabad',
  'Asia/Kolkata': 'ist, india, delhi, new delhi, mumbai, bangalore, bengaluru, chennai',
  'Asia/Kathmandu': 'nepal',
  'Asia/Dhaka': 'bst',
  'Asia/Ho_Chi_Minh': 'ho chi minh city, hanoi',
  'Asia/Shanghai': 'cst, china, beijing, shenzhen',
  'Asia/Hong_Kong': 'hkt',
  'Asia/Singapore': 'sgt',
  'Asia/Manila': 'pst, pht',
  'Asia/Seoul': 'kst',
  'Asia/Tokyo': 'jst, osaka, kyoto',
  'Australia/Perth': 'awst',
  'Australia/Adelaide': 'acst, acdt',
  'Australia/Darwin': 'acst',
  'Australia/Brisbane': 'aest',
  'Australia/Sydney': 'aest, aedt, canberra',
  'Pacific/Auckland': 'nzst, nzdt, wellington',
  'Pacific/Honolulu': 'hst',
  'America/Sao_Paulo': 'brt, rio de janeiro, brasilia',
  'America/Halifax': 'ast, adt',
  'America/Toronto': 'ottawa, montreal, waterloo',
  'America/New_York':
    'est, edt, et, eastern, nyc, new york city, boston, cambridge, washington dc, philadelphia, atlanta, miami',
  'America/Chicago': 'cst, cdt, ct, central, houston, dallas, austin, minneapolis, birmingham',
  'America/Denver': 'mst, mdt, mt, mountain, salt lake city',
  'America/Phoenix': 'mst',
  'America/Edmonton': 'calgary',
  'America/Los_Angeles': 'pst, pdt, pt, pacific, san francisco, san diego, seattle, berkeley',
};

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}.'’]/gu, '')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase();

/** The database's own spelling, which may be an older name of the same zone. */
function canonical(zone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

let index: Map<string, string[]> | undefined;

function zonesByName(): Map<string, string[]> {
  if (index) return index;
  const own = (zone: string): string[] => [zone, zone.slice(zone.lastIndexOf('/') + 1)];
  const names = new Map<string, string[]>();
  for (const zone of new Set([...Object.keys(OTHER_NAMES), ...Intl.supportedValuesOf('timeZone')])) {
    for (const name of new Set([...own(zone), ...(OTHER_NAMES[zone]?.split(', ') ?? [])].map(plain))) {
      names.set(name, [...(names.get(name) ?? []), zone]);
    }
  }
  index = names;
  return names;
}

function readOffset(text: string): string | undefined {
  const match = /^(?:utc|gmt)?\s*([+−-])\s*(\d{1,2})(?::?(\d\d))?$/i.exec(text);
  if (!match) return undefined;
  // The database counts these westward.
  const zone = canonical(`Etc/GMT${match[1] === '+' ? '-' : '+'}${Number(match[2])}`);
  if (zone && Number(match[3] ?? 0) === 0) return zone;
  throw new InputError(
    `An offset must be whole hours from UTC−12 to UTC+14. In place of ${quoted(text)}, name a city.`,
  );
}

/**
 * An IANA name.
 * @throws InputError
 */
export function readZone(typed: string): string {
  const text = typed.trim();
  const names = zonesByName();
  const name = plain(text).replace(/ time$/, '');
  const offset = readOffset(text);
  const zones = offset ? [offset] : (names.get(name) ?? []);
  if (zones.length > 1)
    throw new InputError(`${quoted(text)} could be ${listed(zones, 'disjunction')}. Name the one you mean.`);
  // Left to itself the database would guess at an abbreviation.
  const zone = zones[0] ?? (text.length > 4 ? canonical(text.replaceAll(' ', '_')) : undefined);
  if (zone) return zone;
  const nearest = closest(name, [...names.keys()]);
  const hint =
    name.length > 3 && distance(name, nearest) <= 2
      ? `Did you mean ${names.get(nearest)?.[0]}?`
      : 'Name a large city near you, or a zone such as Europe/London.';
  throw new InputError(`The time zone ${quoted(text)} is not known. ${hint}`);
}

/** Zones for what has been typed so far, the likeliest first. */
export function suggestZones(typed: string, most: number): string[] {
  const text = plain(typed);
  const entries = [...zonesByName()];
  const matching = (test: (name: string) => boolean): string[] =>
    entries.flatMap(([name, zones]) => (test(name) ? zones : []));
  const starting = matching((name) => name.startsWith(text));
  const ranked = [
    ...matching((name) => name === text),
    // Asia/Kolkata, for New Delhi, would look like a mistake above America/New_York.
    ...starting.filter((zone) => plain(zone).includes(text)),
    ...starting,
    ...matching((name) => name.includes(text)),
  ];
  return [...new Set(ranked)].slice(0, most);
}

export const zoneText = (zone: string): string =>
  zone.replace(/^Etc\/GMT([+-])/, (_, sign) => (sign === '+' ? 'UTC−' : 'UTC+'));
