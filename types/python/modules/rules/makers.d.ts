// The functions of the language of rules that take any value, so that what is known of a result is kept.

import type { Blurred } from '../../../shapes/items/items.js'
import type { Rank } from '../../../shapes/operations/edit.js'
import type { Except, Filled, IsUnion } from '../../../support/list.js'
import type { PlainCallable } from '../../../terms/callable.js'
import type { IsExact } from '../../../terms/literal.js'
import type { Unbounded } from '../../../terms/runs/run.js'
import type { Gradual, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { ArrayClassOf, ArrayOf, DataTypeTerm, ResultOf, WithShape } from './results.js'
import type { PlainOf, TermOfValue, WholeOf } from './values.js'

export interface Makers<Values extends unknown[], Module, Sources> {
  /** `Array(dtype, shape)`. */
  Array: ArrayOf<ArrayClassOf<Module>, Values[0], Values[1], Sources>
  /** The same, but NumPy gives a scalar if there are no axes. */
  Result: ResultOf<ArrayClassOf<Module>, Values[0], Values[1], Sources>
  /** `Arrays(dtype, shapes)` is a tuple of them. There may be a list of data types. */
  Arrays: ArraysOf<ArrayClassOf<Module>, Values[0], Values[1], Sources>
  /** `Like(x, shape)` keeps all of an array but its shape. */
  Like: WithShape<Values[0], Values[1], Sources>
  /** A data type as the argument of a class. */
  DataTypeOf: DataTypeTerm<Values[0]>
  /** `Returning(x)` is a function without parameters. */
  Returning: PlainCallable<[], TermOfValue<Values[0], Sources>>
  Unknown: UnknownTerm
  /** The last argument, once the others have passed. */
  Last: Values extends [...unknown[], infer Value] ? Value : undefined
  /** `Is(x, a, b…)`: whether `x` is known to be one of the others. */
  Is: Values extends [infer Value, ...infer Choices] ? IsAmong<Comparable<Value>, Comparable<Choices[number]>> : false
  /** The arguments that are not `None`: a tuple, unless there is just one. It is unknown if one of them is. */
  Given: UnknownTerm extends Values[number]
    ? UnknownTerm
    : Except<Values, undefined> extends infer Kept
      ? Kept extends [infer Only]
        ? Only
        : Kept
      : never
  /** `Copies(count, x)`. */
  Copies: CopiesOf<WholeOf<Values[0]>, Values[1]>
  /** `OneForEach(list, x)`. */
  OneForEach: Values[0] extends unknown[] ? CopiesOf<Rank<Values[0]>, Values[1]> : UnknownTerm
}

type Comparable<Value> = Value extends Gradual ? Value : PlainOf<Value>

type IsAmong<Value, Choices> = [Value] extends [Choices] ? true : false

/** A hundred items or more are not listed one by one. */
type Many = `${any}${any}${any}${string}`

type CopiesOf<Count extends number, Item> =
  IsExact<Count> extends true ? (`${Count}` extends Many | `-${string}` ? Item[] : Filled<Item, Count>) : Item[]

type ArraysOf<Class, Type, Shapes, Sources> = Shapes extends unknown[]
  ? number extends Shapes['length']
    ? Unbounded<ArrayOf<Class, Type, Shapes[number], Sources>>
    : `${Shapes['length']}` extends Many
      ? Unbounded<ArrayOf<Class, Type, true extends IsUnion<Shapes[number]> ? Blurred<Shapes[0]> : Shapes[0], Sources>>
      : Tuple<
          [
            ...{
              [Place in keyof Shapes]: ArrayOf<
                Class,
                Type extends unknown[] ? Type[Place & keyof Type] : Type,
                Shapes[Place],
                Sources
              >
            },
          ]
        >
  : Unbounded<UnknownTerm>
