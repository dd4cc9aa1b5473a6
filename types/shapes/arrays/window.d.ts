// A window that slides along one axis: the size rule of every convolution and pool.

import type { Add, FloorDiv, Mul, Sub } from '../../arithmetic/size.js'

/** How many elements a window spans, with its dilation. */
export type Reach<Window, Dilation> = Dilation extends 1 ? Window : Add<Mul<Sub<Window, 1>, Dilation>, 1>

/** In how many places a window can stand. `Margin` is the padding of both sides. The count may be 0, or negative. */
export type Places<Length, Margin, Window, Stride, Rounding = 'floor'> = Divided<
  Add<Length, Sub<Add<Margin, Stride>, Window>>,
  Stride,
  Rounding
>

/** The quotient, rounded as `'floor'`, `'ceil'` or `'round'` says. */
export type Divided<Length, Stride, Rounding> = Stride extends 1
  ? Length
  : Rounding extends 'floor'
    ? FloorDiv<Length, Stride>
    : Rounding extends 'ceil'
      ? FloorDiv<Add<Length, Sub<Stride, 1>>, Stride>
      : FloorDiv<Add<Mul<2, Length>, Stride>, Mul<2, Stride>>
