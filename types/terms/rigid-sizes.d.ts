// From a size that the shape algebra gave back to a term over rigid variables, so that a call can substitute them.

import type { PolynomialOf } from '../arithmetic/convert.js'
import type { AnyDim, NamedSize } from '../arithmetic/dim.js'
import type { Parse } from '../arithmetic/parse.js'
import type { Monomial } from '../arithmetic/polynomial.js'
import type { ToNumber } from '../arithmetic/range.js'
import type { Two } from '../support/eager.js'
import type { VariablesIn } from './mentions.js'
import type { Sign, SizeOperator } from './operators/operators.js'
import type { Same } from './same.js'
import type { Computed } from './term.js'
import type { Variable } from './variable.js'

/** `Size` in terms of the variables of `From`, from which it was computed. It stays as it is if it has other names. */
export type InTermsOf<Size, From> = [Size, VariablesIn<From>] extends [AnyDim, [infer First, ...infer Others]]
  ? SumOf<PolynomialOf<Size>, First | Others[number]> extends infer Term
    ? Same<Term, Size> extends true
      ? Term
      : Size
    : never
  : Size

type Operation<Of extends Sign, Left, Right> = Of extends unknown ? Computed<SizeOperator<Of>, Two<Left, Right>> : never

type SumOf<Polynomial, Rigid, Total = 0> = Polynomial extends [infer Next extends Monomial, ...infer Rest]
  ? ProductOf<Next['atoms'], Rigid, ToNumber<Next['coefficient']>> extends infer Term
    ? SumOf<Rest, Rigid, Total extends 0 ? Term : Operation<'+', Total, Term>>
    : never
  : Total

type ProductOf<Atoms, Rigid, Total> = Atoms extends [infer Next, ...infer Rest]
  ? ProductOf<Rest, Rigid, Total extends 1 ? TermOf<Next, Rigid> : Operation<'*', Total, TermOf<Next, Rigid>>>
  : Total

/** An atom is a name, or a quotient or remainder that does not divide out. */
type TermOf<Atom, Rigid> = [Extract<Rigid, Variable<Atom>>] extends [infer Found]
  ? [Found] extends [never]
    ? PartsOfAtom<Atom> extends [infer Top, infer Of extends Sign, infer Bottom]
      ? Operation<Of, SumOf<Top, Rigid>, SumOf<Bottom, Rigid>>
      : NamedSize<Atom>
    : Found
  : never

/** The dividend, the sign and the divisor of a quotient or a remainder, or `false` for a name. */
type PartsOfAtom<Atom> = Atom extends `(${infer Inside})` ? AtLastSign<Inside, '', false> : false

// The sign that was applied last is the last one that stands outside all parentheses.
type AtLastSign<Text, Passed extends string, Found> = Text extends `${infer Word} ${infer Rest}`
  ? AtLastSign<
      Rest,
      `${Passed}${Word} `,
      Word extends '//' | '%'
        ? [Parse<Passed>, Parse<Rest>] extends [infer Top extends unknown[], infer Bottom extends unknown[]]
          ? [Top, Word, Bottom]
          : Found
        : Found
    >
  : Found
