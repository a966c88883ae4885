import type { Colour } from '../../answer/figure.ts';

/** Okabe and Ito's colours, with a grey for what is in the background. */
export const HEX: Readonly<Record<Colour, string>> = {
  blue: '#0072b2',
  orange: '#e69f00',
  green: '#009e73',
  red: '#d55e00',
  purple: '#cc79a7',
  sky: '#56b4e9',
  yellow: '#f0e442',
  grey: '#c4c8cd',
  black: '#1b1f24',
  white: '#ffffff',
};

export const INK = HEX.black;
export const SOFT_INK = '#545b64';
export const FAINT = '#e3e6ea';

export const SERIES_COLOURS: readonly Colour[] = ['blue', 'orange', 'green', 'red', 'purple', 'sky', 'black'];

/** The grey that suits a fill is too faint for a line or a dot. */
export const lineColour = (colour: Colour): string => (colour === 'grey' ? '#8d949c' : HEX[colour]);

/** Whichever of black and white has the greater contrast with a fill. */
export const inkOn = (fill?: Colour): string => (fill === 'blue' || fill === 'black' ? HEX.white : INK);

export const TINT = 0.25;
