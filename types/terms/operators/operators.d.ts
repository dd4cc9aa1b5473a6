// The operators of shape syntax that work on sizes: arithmetic and `Ndim`.

import type { AnyDim } from '../../arithmetic/dim.js'
import type { Add, FloorDiv, Mod, Mul, Sub } from '../../arithmetic/size.js'
import type { Fail } from '../../support/fail.js'
import type { Print } from '../print/print.js'
import type { Unbounded } from '../runs/run.js'
import type { SizeOfValue } from '../sizes.js'
import type { Computed, Instance, Tuple } from '../term.js'
import type { Element, Variable } from '../variable.js'
import type { Operator, Pending } from './compute.js'

export type Sign = '+' | '-' | '*' | '//' | '%'

export type Calculate<Sign, Left, Right> = [Left, Right] extends [infer A extends number, infer B extends number]
  ? Sign extends '+'
    ? Add<A, B>
    : Sign extends '-'
      ? Sub<A, B>
      : Sign extends '*'
        ? Mul<A, B>
        : Sign extends '//'
          ? FloorDiv<A, B>
          : Mod<A, B>
  : never

/** The pattern that finds a `SizeOperator` without running it. */
export interface Arithmetic<Sign = any> {
  sign: Sign
}

export interface SizeOperator<Of extends Sign> extends Operator {
  name: Of
  sign: Of
  result: OnSizes<Of, Operand<this['args'][0]>, Operand<this['args'][1]>>
}

/** A term that a later substitution, or the prover, has yet to settle. */
export type Open = Variable | Element | Computed

/** An axis that is named by a subclass of `int`, such as a NewType, has some size. */
type Operand<Term> =
  Term extends Instance<{ ancestors: [Instance<{ id: 'int' }>, ...unknown[]] }> ? number : SizeOfValue<Term>

type OnSizes<Sign, Left, Right> = Left extends Fail
  ? Left
  : Right extends Fail
    ? Right
    : Left extends number | Open
      ? Right extends number | Open
        ? [Left, Right] extends [number, number]
          ? Calculate<Sign, Left, Right>
          : Pending
        : NoSize<Right>
      : NoSize<Left>

type NoSize<Term> = Fail<'shape', `${Print<Term>} is not a size`>

/** `Ndim[N]`: a shape of `N` unknown sizes. */
export interface NdimOperator extends Operator {
  name: 'Ndim'
  result: OfRank<SizeOfValue<this['args'][0]>>
}

/** As in NumPy. */
type MaxRank = 64

type OfRank<Rank> = Rank extends Fail
  ? Rank
  : Rank extends Open | AnyDim
    ? Pending
    : number extends Rank
      ? Unbounded<number>
      : Rank extends number
        ? UnknownAxes<Rank, []>
        : NoSize<Rank>

type UnknownAxes<Rank extends number, Axes extends unknown[]> = Axes['length'] extends Rank
  ? Tuple<Axes>
  : Axes['length'] extends MaxRank
    ? Fail<'shape', `a shape has from 0 to ${MaxRank} axes, not ${Rank}`>
    : UnknownAxes<Rank, [...Axes, number]>

/** The bound of `DimensionVar(nonzero=True)`. */
export interface NonZero {
  kind: 'nonzero'
}

/** The sign of each type function that is arithmetic. */
export interface Signs {
  Add: '+'
  Plus: '+'
  Minus: '-'
  Mul: '*'
  Times: '*'
}
