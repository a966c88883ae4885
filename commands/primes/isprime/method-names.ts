/** What books call the tests, as patterns. Proth's and Riesel's are the n − 1 and n + 1 tests on numbers of one form. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  trial: 'trial[- ]?division',
  strong: 'miller[-– ]?rabin|rabin[-– ]?miller|mr|sprp',
  'lucas-lehmer': 'lucas[– ]lehmer|ll',
  pepin: 'pépin',
  pocklington: 'proth|nminus1',
  nplus1: 'morrison|riesel|llr',
  aprcl: 'apr-cl|apr',
};

const NAMED = '(?:--)?method ?[=:] ?';

/** Rewrites `by Miller–Rabin`, `method=n+1` and `base 3` as the options that they mean. */
export function namingTests(text: string): string {
  const optioned = text
    .replace(/(?:,? (?:to|with|in))? (base|rounds) (?=\d)/gi, ' $1=')
    .replace(
      new RegExp(`${NAMED}n ?([-−+]) ?1(?!\\S)`, 'i'),
      (_, sign) => `method=${sign === '+' ? 'nplus1' : 'pocklington'}`,
    );
  return Object.entries(OTHER_NAMES).reduce(
    (line, [name, others]) =>
      line.replace(
        new RegExp(`(?:${NAMED}|(?: (?:by|using|with))? )(?:${others})(?: test)?(?!\\S)`, 'i'),
        ` method=${name}`,
      ),
    optioned,
  );
}
