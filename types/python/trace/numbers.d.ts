// Floats in a trace. Sizes pass through them, as in `int(width * ratio)` and `int(width / heads)`.

import type { ToNumber } from '../../arithmetic/range.js'
import type { Add, Compare, FloorDiv, Mod, Mul, Sub } from '../../arithmetic/size.js'
import type { Absent, OrElse } from '../../support/absent.js'
import type { Digit } from '../../support/text.js'
import type { IsExact } from '../../terms/literal.js'
import type { AsSize } from '../../terms/sizes.js'
import type { Computed, Instance, Literal } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { Ratio } from './values.js'

/** A float literal. Only fractions that binary holds exactly are computed with; the others can still be compared. */
export type FloatValue<Text> = Text extends `${infer Whole extends number}.${infer Digits}`
  ? Digits extends keyof Fractions
    ? Ratio<Add<Mul<Whole, Fractions[Digits][1]>, Fractions[Digits][0]>, Fractions[Digits][1]>
    : Digits extends `${infer Tenths extends 1 | 2 | 3 | 4 | 6 | 7 | 8 | 9}`
      ? Ratio<Add<Mul<Whole, 10>, Tenths>, 10>
      : Plain<'float'>
  : Plain<'float'>

interface Fractions {
  '': [0, 1]
  '0': [0, 1]
  '5': [1, 2]
  '25': [1, 4]
  '75': [3, 4]
  '125': [1, 8]
}

type Exact = Ratio<any, 1 | 2 | 4 | 8 | 16>

type AsRatio<Value> = Value extends Ratio ? Value : IsExact<Value> extends true ? Ratio<Value, 1> : Absent

type Real = Ratio | Instance<{ id: 'float' }>
type Numeric = Real | number | Instance<{ id: 'int' }> | Variable | Computed

/** An operation that gives a float, or `Absent`. */
export type OnNumbers<Left, Operator, Right> = [Left, Right] extends [Numeric, Numeric]
  ? [Extract<Left | Right, Real> | Extract<Operator, '/'>] extends [never]
    ? Absent
    : [AsRatio<Left>, AsRatio<Right>] extends [infer First extends Exact, infer Second extends Exact]
      ? Operator extends '*'
        ? Reduced<Mul<First['top'], Second['top']>, Mul<First['bottom'], Second['bottom']>>
        : [Operator, Compare<Second['top'], 0>] extends ['/', 'greater']
          ? Reduced<Mul<First['top'], Second['bottom']>, Mul<First['bottom'], Second['top']>>
          : Plain<'float'>
      : Plain<'float'>
  : Absent

type Reduced<Top, Bottom> = [IsExact<Top>, IsExact<Bottom>] extends [true, true]
  ? Mod<Top, Bottom> extends 0
    ? Ratio<FloorDiv<Top, Bottom>, 1>
    : Ratio<Top, Bottom>
  : Plain<'float'>

/** `'less'`, `'equal'`, `'greater'` or `'unknown'`. */
export type OrderOf<Left, Right> = [Left, Right] extends [number, number]
  ? Compare<Left, Right>
  : [AsRatio<Left>, AsRatio<Right>] extends [infer First extends Ratio, infer Second extends Ratio]
    ? Compare<Mul<First['top'], Second['bottom']>, Mul<Second['top'], First['bottom']>>
    : [AsSize<Left>, AsSize<Right>] extends [infer First extends number, infer Second extends number]
      ? Compare<First, Second> extends 'equal'
        ? 'equal'
        : 'unknown'
      : 'unknown'

/** A number as a whole one. `int` rounds towards zero. */
export type Rounded<Value, How> = Value extends Ratio
  ? (How extends 'int' ? Compare<Value['top'], 0> : How) extends 'math.ceil' | 'less'
    ? Sub<0, FloorDiv<Sub<0, Value['top']>, Value['bottom']>>
    : FloorDiv<Value['top'], Value['bottom']>
  : Value extends Literal<'bool', infer Truth>
    ? Truth extends true
      ? 1
      : 0
    : AsSize<Value> extends number
      ? Value
      : Plain<'int'>

export type AsFloat<Value> = OrElse<AsRatio<Value>, Plain<'float'>>

/** The counts for which a trace lists the items, and runs a loop turn by turn. */
export type SmallCount = ToNumber<`${'' | 1 | 2 | 3 | 4 | 5}${Digit}` | `6${0 | 1 | 2 | 3 | 4}`>
