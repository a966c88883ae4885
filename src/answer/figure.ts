import type { Formula } from './formula.ts';

/** Colours that the colour-blind can tell apart (after Okabe and Ito). Left out, they are taken in this order. */
export type Colour = 'blue' | 'orange' | 'green' | 'red' | 'purple' | 'sky' | 'yellow' | 'grey' | 'black' | 'white';

export type Point = readonly [x: number, y: number];

/** One entry of a legend. */
export interface Key {
  readonly colour: Colour;
  readonly label: string;
}

interface Described {
  /** The file's name, without an extension. */
  readonly name: string;
  /** What the picture shows, for those who cannot see it. */
  readonly alt: string;
}

/** Every string in a picture is plain Unicode text, such as `y² ≡ x³ + 1`. Long titles wrap. */
interface Titled extends Described {
  readonly title: string;
  readonly subtitle?: string;
}

/** Formulas set by MathJax, one under another. */
export interface Typeset extends Described {
  readonly kind: 'typeset';
  readonly lines: readonly Formula[];
}

export interface Axis {
  readonly label: string;
  /** A logarithmic axis leaves out what is not positive. */
  readonly scale?: 'linear' | 'log';
  /** By default, the extent of the data. What lies outside is clipped. */
  readonly domain?: readonly [low: number, high: number];
  /** Ticks at whole numbers only. */
  readonly integer?: boolean;
}

interface Series {
  /** Puts the layer in the legend. Layers with the same label share an entry and a colour. */
  readonly label?: string;
  readonly colour?: Colour;
}

export type Layer = Series &
  (
    | {
        readonly mark: 'points';
        readonly points: readonly Point[];
        /** In a picture 600 wide. By default it suits the number of points. */
        readonly radius?: number;
        readonly shape?: 'circle' | 'ring' | 'square' | 'diamond' | 'triangle' | 'cross';
      }
    /** Joined in the order given. With `steps`, each y holds until the next x. */
    | { readonly mark: 'line' | 'steps'; readonly points: readonly Point[]; readonly dashed?: boolean }
    /** Bars from y = 0, or the bins of a histogram. */
    | { readonly mark: 'bars'; readonly bars: readonly (readonly [from: number, to: number, height: number])[] }
    /** Across the whole chart: upright at `x`, level at `y`. */
    | { readonly mark: 'rule'; readonly x?: number; readonly y?: number; readonly dashed?: boolean }
    /** Outlined, and filled with a tint that lets other layers show. */
    | { readonly mark: 'polygon'; readonly points: readonly Point[] }
    /** Each text stands beside its point, by default above it. */
    | {
        readonly mark: 'labels';
        readonly labels: readonly { readonly at: Point; readonly text: string }[];
        readonly side?: 'above' | 'below' | 'left' | 'right' | 'centre';
      }
  );

/** Later layers lie over earlier ones. At most 50,000 points in all. */
export interface Chart extends Titled {
  readonly kind: 'chart';
  readonly x: Axis;
  readonly y: Axis;
  /** One unit has the same length on both axes, so that circles are round. */
  readonly equalAspect?: boolean;
  readonly layers: readonly Layer[];
}

export interface TreeNode {
  readonly label: string;
  /** A second, smaller line, such as `witness 5`. */
  readonly note?: string;
  /** Fills the node. */
  readonly colour?: Colour;
  readonly children?: readonly TreeNode[];
}

/** Drawn downward, or as an indented outline when that is too wide. Past 60 nodes it says what it leaves out. */
export interface Tree extends Titled {
  readonly kind: 'tree';
  readonly root: TreeNode;
  readonly legend?: readonly Key[];
}

export interface GridCell {
  readonly text?: string;
  readonly colour?: Colour;
  /** Crossed out, as in a sieve. */
  readonly struck?: boolean;
}

/** At most 200 rows of 200. Text is legible up to about 20 columns, and is left out where it would not be. */
export interface Grid extends Titled {
  readonly kind: 'grid';
  /** `null` leaves a gap. */
  readonly rows: readonly (readonly (GridCell | null)[])[];
  readonly columnHeads?: readonly string[];
  readonly rowHeads?: readonly string[];
  readonly legend?: readonly Key[];
}

interface Painted {
  readonly fill?: Colour;
  /** Black when there is no fill either. */
  readonly stroke?: Colour;
  /** A tint of the fill, for a background or under text. */
  readonly pale?: boolean;
  /** Of the stroke, in a picture 600 wide. The default is 2. */
  readonly thickness?: number;
  readonly dashed?: boolean;
}

export type Shape = Painted &
  (
    | { readonly shape: 'circle'; readonly at: Point; readonly radius: number }
    /** `at` is the corner with the least x and y. */
    | { readonly shape: 'rectangle'; readonly at: Point; readonly width: number; readonly height: number }
    | { readonly shape: 'line'; readonly points: readonly Point[]; readonly arrow?: boolean }
    | { readonly shape: 'polygon'; readonly points: readonly Point[] }
    | {
        readonly shape: 'text';
        readonly at: Point;
        readonly text: string;
        /** In a picture 600 wide, whatever the scale. The default is 18; under 14 is hard to read on a phone. */
        readonly size?: number;
        readonly anchor?: 'start' | 'middle' | 'end';
        readonly bold?: boolean;
      }
  );

/** Shapes in any units, with y upward, scaled to fit. At most 20,000 shapes. */
export interface Drawing extends Titled {
  readonly kind: 'drawing';
  readonly shapes: readonly Shape[];
  readonly legend?: readonly Key[];
}

/** A picture as plain JSON (apart from the integers of a formula), so that it can be stored and drawn later. */
export type Figure = Typeset | Chart | Tree | Grid | Drawing;
