import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateOwed, localDate, momentOf, nextTime } from '../../../src/bot/class/calendar.ts';
import { daysText, readDays, readLength, readTime, timeText } from '../../../src/bot/class/times.ts';
import { readZone, suggestZones, zoneText } from '../../../src/bot/class/zones.ts';

test('every minute of the day is read back from each way of writing it', () => {
  for (let minute = 0; minute < 1440; minute++) {
    const [hour, past] = [Math.floor(minute / 60), String(minute % 60).padStart(2, '0')];
    const [twelve, half] = [hour % 12 || 12, hour < 12 ? 'am' : 'pm'];
    const forms = [
      timeText(minute),
      `${hour}.${past}`,
      `${hour}h${past}`,
      `${hour}${past}`,
      `${twelve}.${past}${half}`,
      `${twelve}:${past} ${half[0].toUpperCase()}.M.`,
    ];
    if (past === '00') forms.push(`${hour}h`, `${twelve}${half}`, `${hour}`);
    expect(forms.map(readTime)).toEqual(forms.map(() => minute));
  }
});

test.each(['24:00', '8:60', '13pm', '0am', '8:3', '-8', 'soon', '', '8:30:15'])('“%s” is not a time', (text) => {
  expect(() => readTime(text)).toThrow(/time/);
});

test('every set of days is read back from its own description', () => {
  for (let bits = 1; bits < 128; bits++) {
    const days = [...'0123456'].filter((day) => bits & (1 << Number(day))).join('');
    expect(readDays(daysText(days).replace(/^at /, ''))).toBe(days);
  }
  expect(['fri-mon', 'Tues & thurs', 'mon to wed'].map(readDays)).toEqual(['0156', '24', '123']);
  for (const text of ['s', 'funday', '', 'mon-tue-wed']) expect(() => readDays(text)).toThrow(/is not a day/);
});

test('lengths of time are summed, and anything else is left for another reader', () => {
  expect(['90m', '1 hour 30 minutes', '1.5h', '2 days', '14:30', '3 months', '5'].map(readLength)).toEqual([
    5_400_000,
    5_400_000,
    5_400_000,
    172_800_000,
    undefined,
    undefined,
    undefined,
  ]);
});

const offsetsOf = (timeZone: string) =>
  ['2027-01-15', '2027-07-15'].map((date) =>
    new Date(date).toLocaleString('en', { timeZone, timeZoneName: 'shortOffset' }).split(' ').at(-1),
  );

test('every zone is known by its name, and every suggestion is accepted', () => {
  for (const zone of [...Intl.supportedValuesOf('timeZone'), ...suggestZones('', 1000)])
    expect(readZone(zone.toLowerCase())).toBe(zone);
  for (const zone of suggestZones('', 50)) expect(offsetsOf(zone)).toHaveLength(2);
});

test.each([
  ['new york', 'GMT-5', 'GMT-4'],
  ['EST', 'GMT-5', 'GMT-4'],
  ['Zürich', 'GMT+1', 'GMT+2'],
  ['Kyiv', 'GMT+2', 'GMT+3'],
  ['mumbai', 'GMT+5:30', 'GMT+5:30'],
  ['Buenos Aires', 'GMT-3', 'GMT-3'],
  ['US/Pacific', 'GMT-8', 'GMT-7'],
  ['Pacific Time', 'GMT-8', 'GMT-7'],
  ['utc+2', 'GMT+2', 'GMT+2'],
  ['GMT−11', 'GMT-11', 'GMT-11'],
])('%s is %s in January and %s in July', (text, ...offsets) => {
  expect(offsetsOf(readZone(text))).toEqual(offsets);
});

test('an ambiguous or unknown zone is questioned, never guessed', () => {
  for (const text of ['IST', 'bst', 'CST', 'GMT', 'MST', 'Cambridge'])
    expect(() => readZone(text)).toThrow(/could be .* or /);
  for (const text of ['ART', 'NST', 'Atlantis', '', '__proto__']) expect(() => readZone(text)).toThrow(/is not known/);
  expect(() => readZone('Lodnon')).toThrow('Did you mean Europe/London?');
  expect(() => readZone('UTC+5:30')).toThrow('name a city');
  expect(zoneText(readZone('UTC+2'))).toBe('UTC+2');
});

test('in any zone, a daily timetable gives each date exactly one time across both changes of the clocks', () => {
  const zones = fc.constantFrom(
    'America/Santiago',
    'America/Havana',
    'Asia/Beirut',
    'Australia/Lord_Howe',
    'Europe/Berlin',
    'Pacific/Chatham',
  );
  const minutes = fc.constantFrom(0, 30, 60, 135, 150, 180, 1410, 1439);
  const starts = fc.constantFrom(
    '2027-03-11',
    '2027-03-25',
    '2027-04-01',
    '2027-09-02',
    '2027-09-23',
    '2027-09-30',
    '2027-10-28',
    '2027-11-04',
  );
  const oneEach = fc.property(zones, minutes, starts, (zone, minute, start) => {
    const timetable = { zone, minute, days: '0123456' };
    let time = nextTime(timetable, Date.parse(start));
    for (let day = 0; day < 6; day++) {
      // The scheduler asks again a little after each post, which may be inside a repeated hour.
      const next = nextTime(timetable, time + 45 * 60_000);
      expect(Date.parse(localDate(next, zone)) - Date.parse(localDate(time, zone))).toBe(86_400_000);
      time = next;
    }
  });
  fc.assert(oneEach, { numRuns: 200 });
});

test('a post due just before midnight is still owed just after it, but not the next morning', () => {
  const timetable = { zone: 'Asia/Tokyo', minute: 1439, days: '0123456' };
  const dueAt = momentOf('2027-01-04', 1439, 'Asia/Tokyo');
  expect(new Date(dueAt).toISOString()).toBe('2027-01-04T14:59:00.000Z');
  expect([300_000, 8 * 3_600_000].map((late) => dateOwed(timetable, dueAt, dueAt + late))).toEqual([
    '2027-01-04',
    undefined,
  ]);
});
