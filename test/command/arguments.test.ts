import { expect, it } from 'vitest';
import { readArguments } from '../../src/command/arguments.ts';
import { choice, integer, list, option, optional, whole, words } from '../../src/command/parameters.ts';
import { unwrapChat } from '../../src/input/chat-text.ts';
import { UNLIMITED } from '../../src/math/core/budget.ts';

const method = option(choice('How', ['rho', 'pohlig-hellman']));
const signatures = {
  two: { a: integer('First'), m: integer('Second'), method },
  oneOrTwo: { d: integer('First'), n: optional(integer('Second')) },
  many: { numbers: list(integer('Values'), 2, 10) },
  equation: { equations: whole('Text', (text) => text), method },
  message: { text: words('Text'), e: option(integer('Exponent')) },
};
const read = (kind, given) =>
  Object.values(
    readArguments({ parameters: signatures[kind] }, typeof given === 'string' ? unwrapChat(given) : given, UNLIMITED),
  )
    .filter((value) => value !== undefined)
    .join('|');

it.each([
  ['two', '3 101', '3|101'],
  ['two', '3,101', '3|101'],
  ['two', '3 1 000 003', '3|1000003'],
  ['two', '1,234 7', '1234|7'],
  ['two', '1 234, 7', '1234|7'],
  ['two', '3 -7', '3|-7'],
  ['two', '2^5 - 2 53', '30|53'],
  ['two', '2^5 -2 53', '30|53'],
  ['two', '(1+2) (3+4)', '3|7'],
  ['two', 'sqrt 9 7', '3|7'],
  ['two', '3 \\pmod{7}', '3|7'],
  ['two', '3 modulo 7', '3|7'],
  ['two', '3mod7', '3|7'],
  ['two', '3 and 7', '3|7'],
  ['two', '3\n7', '3|7'],
  ['two', 'm=7 3', '3|7'],
  ['two', 'm = 2^3 - 1, a = 3', '3|7'],
  ['two', 'a=3 mod 7', '3|7'],
  ['two', 'm=1,009 3', '3|1009'],
  ['two', '$a=3$, $m=7$', '3|7'],
  ['two', 'method=rho 3 7', '3|7|rho'],
  ['two', '3 7 rho', '3|7|rho'],
  ['two', '3 7, using rho', '3|7|rho'],
  ['two', '3 7 with method rho', '3|7|rho'],
  ['two', '2 x 3 x 7 5', '42|5'],
  ['two', '|-3| 7', '3|7'],
  ['two', '3 7 method rho', '3|7|rho'],
  ['two', '3 7 —method=PohligHellman', '3|7|pohlig-hellman'],
  ['two', '<tel:5551234567|5551234567> `7`', '5551234567|7'],
  ['two', '3\u200b\u00a07', '3|7'],
  ['two', { a: 'a=2^5 -2', m: ' 1 009 ' }, '30|1009'],
  ['two', { a: '3', m: '7 method=rho' }, '3|7|rho'],
  ['two', { a: '3 mod 7', method: 'rho' }, '3|7|rho'],
  ['oneOrTwo', '61 - 1', '60'],
  ['oneOrTwo', '61 -1', '61|-1'],
  ['oneOrTwo', '13 100', '13|100'],
  ['oneOrTwo', '1 234 567', '1234567'],
  ['oneOrTwo', '1,000', '1000'],
  ['many', '120 360 480', '120,360,480'],
  ['many', '12,18,360', '12,18,360'],
  ['many', '1,234 5,678', '1234,5678'],
  ['many', '4 -6 8', '4,-6,8'],
  ['equation', 'x + y = 3 and xy = 2 method=rho', 'x + y = 3 and xy = 2|rho'],
  ['message', 'Hi: 2×3 &amp; e e=5', 'Hi: 2×3 & e|5'],
  ['message', 'text="a e=1" e=3', 'a e=1|3'],
])('%s reads %j as %s', (kind, given, expected) => {
  expect(read(kind, given)).toBe(expected);
});

it.each([
  ['two', '5 104 729', /5, 104729 or as 5104, 729/],
  ['oneOrTwo', '1,234', /1234 or as 1, 234/],
  ['two', '3 -1 -7', /can be read as/],
  ['two', '3', /m is missing/],
  ['two', '3 5 7', /“7” is one value too many. An option needs its name: method=/],
  ['two', 'a=1 a=2', /twice/],
  ['two', '3 7 method=', /no value/],
  ['two', '3 7 metod=rho', /Did you mean method=/],
  ['two', '3 7 method=roh', /Did you mean method=rho/],
  ['two', { a: '1', q: '2' }, /no option “q”/],
  ['two', { a: '3', m: '7 a=2' }, /a is given twice/],
  ['two', { m: '7' }, /a is missing/],
  ['many', '12', /from 2/],
])('%s refuses %j', (kind, given, cause) => {
  expect(() => read(kind, given)).toThrow(cause);
});
