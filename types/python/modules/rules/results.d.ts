// Making the arrays that rules give.

import type { NonNumeric, Numeric, Strong } from '../../../shapes/data-types/names.js'
import type { One, Two } from '../../../support/eager.js'
import type { Callable, PlainCallable } from '../../../terms/callable.js'
import type { AnyDataType, DataType } from '../../../terms/data-type.js'
import type { IdsIn } from '../../../terms/mentions.js'
import type { Run, Unbounded } from '../../../terms/runs/run.js'
import type { Same } from '../../../terms/same.js'
import type { AsArguments, BindingsOf, SubstituteItems } from '../../../terms/substitute.js'
import type { Gradual, Instance, Native, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { Variable, WholeVariadic } from '../../../terms/variable.js'
import type { Plain } from '../../builtins/builtin.js'
import type { TensorName } from '../../builtins/names.js'
import type { StubClass } from '../../builtins/stub.js'
import type { Fields } from '../../scopes/fields.js'
import type { AxesOfShape } from './axes.js'
import type { AsArray } from './operands.js'
import type { SizesOf } from './values.js'

export type ArrayClassOf<Module> = Module extends `torch${string}` ? 'Tensor' : 'NDArray'

/** An array. What is unknown of it stays open. */
export type ArrayOf<Class, Type, Shape, Sources> =
  ShapeTerm<Shape, Sources> extends infer Axes
    ? Instance<
        [Class, Axes] extends ['NDArray', Tuple<Run[]>] ? MaybeScalar : StubClass<Class>,
        Two<DataTypeTerm<Type>, Axes>
      >
    : never

export type DataTypeTerm<Type> = Type extends string
  ? string extends Type
    ? AnyDataType
    : DataType<Strong<Type>>
  : Type extends Native | Variable
    ? Type
    : AnyDataType

type ShapeTerm<Shape, Sources> = Shape extends number[]
  ? Tuple<AxesOfShape<Shape, Sources>>
  : Shape extends unknown[] | Tuple
    ? Tuple<AxesOfShape<SizesOf<Shape>, Sources>>
    : Unbounded<number>

/** An array, or in NumPy a scalar if it has no axes. If not even a shape was worked out, it may be anything. */
export type ResultOf<Class, Type, Shape, Sources> = Shape extends Gradual
  ? UnknownTerm
  : [Class, Shape] extends ['NDArray', [] | Tuple<[]>]
    ? ScalarOf<DataTypeTerm<Type>>
    : ArrayOf<Class, Type, Shape, Sources>

// The item of an array of objects or strings is no array.
type ScalarOf<Type> =
  Type extends Native<any, infer Name extends string>
    ? Name extends Exclude<Numeric, `${string}longdouble`>
      ? Plain<`numpy.${Name}`>
      : Name extends NonNumeric
        ? UnknownTerm
        : ArrayOf<'NDArray', Type, [], never>
    : ArrayOf<'NDArray', Type, [], never>

/** `NDArray` for what may be a scalar of any class. Its unknown base lets it stand where a number is expected. */
interface MaybeScalar extends Omit<StubClass<'NDArray'>, 'bases' | 'ancestors'> {
  bases: One<UnknownTerm>
  ancestors: One<UnknownTerm>
}

/** The same array with another shape. */
export type WithShape<Term, Shape, Sources> =
  AsArray<Term> extends Instance<{ id: infer Class }, [infer Type, unknown]>
    ? ArrayOf<Class, Type, Shape, Sources>
    : UnknownTerm

/** What a method gives is of the receiver's own class, if that class can say the new shape and data type. */
export type AsReceiver<Result, Receiver, Name> =
  Receiver extends Instance<{ origin: 'stub' }>
    ? Result
    : Result extends Callable<[], infer Returned>
      ? PlainCallable<[], AsReceiver<Returned, Receiver, Name>>
      : [Result, AsArray<Receiver>] extends [
            infer Made extends Instance<{ id: TensorName }>,
            infer Own extends Instance,
          ]
        ? [Name, Same<Made, Own>] extends [`__${string}__` | 'copy', true]
          ? Receiver
          : AsSubclass<Made, Receiver extends Variable ? Receiver['bound'] : Receiver>
        : Result

type AsSubclass<Made extends Instance, Receiver> =
  Receiver extends Instance<infer Class extends Fields, infer Args>
    ? Extract<Class['ancestors'][number], Instance<{ id: Made['class']['id'] }>> extends Instance<
        any,
        [infer Type, Tuple<infer Axes>]
      >
      ? Changes<Type, Made['args'][0]> &
          (Axes extends [infer Only] ? Changes<Only, Made['args'][1]> : unknown) extends infer Changed
        ? Instance<
            Class,
            SubstituteItems<
              AsArguments<Class['parameters']>,
              Changed & Omit<BindingsOf<Class['parameters'], Args>, keyof Changed>
            >
          > extends infer Guess
          ? Says<AsArray<Guess>, Made> extends true
            ? Guess
            : Made
          : never
        : never
      : Made
    : Made

type Changes<Declared, Now> = [Declared, Now] extends [Variable, Native | Variable | Gradual] | [WholeVariadic, Tuple]
  ? Record<IdsIn<Declared>, Now>
  : unknown

/** A class that leaves the data type or the whole shape open says nothing against it. */
type Says<Own, Made extends Instance> =
  Own extends Instance<any, [infer Type, infer Shape]>
    ?
        | (Type extends Gradual ? true : Same<Type, Made['args'][0]>)
        | (Shape extends Unbounded<number | Gradual> ? true : Same<Shape, Made['args'][1]>) extends true
      ? true
      : false
    : false
