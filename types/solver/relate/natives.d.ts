// TypeScript's own types in the solver. They are unfolded only as far as a pattern asks.

import type { AnyDim } from '../../arithmetic/dim.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { IsUnion } from '../../support/list.js'
import type { Callable } from '../../terms/callable.js'
import type { AnyDataType, DataType, KnownDataType, Scalar } from '../../terms/data-type.js'
import type { Mentions } from '../../terms/mentions.js'
import type { PlainSizesOf, TensorForm } from '../../terms/native/tensor.js'
import type { Accepted } from '../../terms/native/to.js'
import type { FitsNatively, ManyLiterals, NativeMembers, Unfold } from '../../terms/native.js'
import type { BuiltinInstance } from '../../terms/settle.js'
import type { SizeOfValue } from '../../terms/sizes.js'
import type {
  ClassObject,
  Computed,
  Fresh,
  Instance,
  Literal,
  Native,
  Refined,
  Tuple,
  Union,
} from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Mismatch } from '../failure.js'
import type { MatchSizes } from '../sequence/sequence.js'
import type { HostOf, State } from '../state.js'
import type { RelateDataTypes, RelateDataTypeToClass } from './data-types.js'
import type { RelateSameClass } from './instances.js'
import type { FirstSuccess, Relate, RelateSource, RelateTarget } from './relate.js'
import type { RelateEach, RelateUnionsExactly } from './unions.js'

type Structured = Instance | Tuple | Callable | ClassObject

/** The commonest target is a tensor that names no data type. Only the sizes matter to it, which are read once a type. */
export type RelateNativeToInstance<Source extends Native, Target extends Instance, Mode, Now extends State> =
  IsBareTensor<Target> extends true
    ? PlainSizesOf<Source['type'], Target['class']> extends infer Sizes extends number[]
      ? MatchSizes<Sizes, Target['args'][1]['items'], 'invariant', Now>
      : RelateFromNative<Source, Target, Mode, Now>
    : RelateFromNative<Source, Target, Mode, Now>

export type RelateFromNative<Source extends Native, Target, Mode, Now extends State> = Target extends Native
  ? [Source, Target] extends [KnownDataType, KnownDataType]
    ? RelateDataTypes<Source, Target, Now>
    : RelateNatively<Source, Target, Mode, Now>
  : Target extends Structured | Union
    ? Source['name'] extends ''
      ? RelateToStructure<Source, Target, Mode, Now>
      : [Source, Target] extends [KnownDataType, Instance<{ origin: string }>]
        ? RelateDataTypeToClass<Source, Target, Now>
        : RelateToStructure<Source, Target, Mode, Now>
    : Target extends Refined
      ? RelateTarget<Source, Target, Mode, Now>
      : RelateToPlain<Source, SizeOfValue<Source>, Target, Mode, Now>

type IsBareTensor<Term> = Term extends Instance<TensorForm, [AnyDataType, Tuple]> ? true : false

type RelateToStructure<Source extends Native, Target, Mode, Now extends State> =
  true extends IsUnion<Source['type']>
    ? RelateMembers<Source, ManyLiterals<Source['type']>, Target, Mode, Now>
    : RelateWhole<Source, Target, Mode, Now>

type RelateWhole<Source extends Native, Target, Mode, Now extends State> = Target extends Union
  ? RelateTarget<Source, Target, Mode, Now>
  : RelateUnfolded<Source, Unfold<Source['type'], Target>, Target, Mode, Now>

/** `Many` literals go as two groups, strings and numbers, unless the target has something to ask of each. */
type RelateMembers<Source extends Native, Many, Target, Mode, Now extends State> =
  true extends OneByOne<Many, Target, Mode>
    ? NativeMembers<Source['type']> extends infer Members extends [unknown, unknown, ...unknown[]]
      ? Mode extends 'invariant'
        ? RelateUnionsExactly<Union<Members>, Target, Now>
        : RelateEach<Members, Target, Mode, Now>
      : RelateWhole<Source, Target, Mode, Now>
    : Exclude<Many, Accepted<Extract<MembersOf<Target>[number], Literal | number | Native>>> extends infer Left
      ? RelateEach<
          NativeMembers<Exclude<Source['type'], Many>>,
          Target,
          Mode,
          RelateGroup<Extract<Left, number>, Target, Mode, RelateGroup<Extract<Left, string>, Target, Mode, Now>>
        >
      : never

type OneByOne<Many, Target, Mode> = [Many] extends [never]
  ? true
  : Mode extends 'invariant'
    ? true
    : AsksOfEach<MembersOf<Target>[number]>

type AsksOfEach<Member> = Member extends Refined | Computed | Variable<any, any, [unknown, ...unknown[]]> ? true : false

type RelateGroup<Literals, Target, Mode, Now> = [Literals] extends [never]
  ? Now
  : Now extends State
    ? RelateWhole<Native<Literals, ''>, Target, Mode, Now>
    : Now

type RelateUnfolded<Source extends Native, Unfolded, Target, Mode, Now extends State> = Unfolded extends Absent
  ? RelateAsBuiltin<Source, BuiltinInstance<HostOf<Now>, PythonClass<Source['type']>>, Target, Mode, Now>
  : Unfolded extends Fail
    ? Unfolded
    : Target extends Instance
      ? Unfolded extends Instance
        ? RelateSameClass<Unfolded, Target, Mode, Now>
        : never
      : Relate<Unfolded, Target, Mode, Now>

/** On the Python face, a type from `scope` is an instance of a built-in class, if only of `object`. */
type RelateAsBuiltin<Source, Builtin, Target, Mode, Now extends State> = Builtin extends Absent
  ? Mismatch<Source, Target>
  : Mode extends 'invariant'
    ? Mismatch<Source, Target>
    : FirstSuccess<Relate<Builtin, Target, Mode, Now>, Mismatch<Source, Target>>

type PythonClass<Type> = [Type] extends [number]
  ? `${Type}` extends `${bigint}`
    ? 'int'
    : 'float'
  : [Type] extends [string]
    ? 'str'
    : [Type] extends [boolean]
      ? 'bool'
      : 'object'

interface Primitives {
  int: number
  float: number
  str: string
  bool: boolean
}

/** The other way: an instance of a Python class that TypeScript has as a primitive. */
type AsPrimitive<Source> =
  Source extends Instance<{ id: infer Id extends keyof Primitives }> ? Native<Primitives[Id], Id> : Source

/** A literal or a named size is compared as a size. A plain `number` may be any named size, but is no literal. */
type RelateToPlain<Source, Size, Target, Mode, Now extends State> = Size extends number
  ? number extends Size
    ? Target extends AnyDim
      ? Now
      : RelateNatively<Source, Target, Mode, Now>
    : RelateSource<Size, Target, Mode, Now>
  : RelateNatively<Source, Target, Mode, Now>

/** As when the parameters that a callback is offered meet its own: the pattern is then the source. */
export type RelateToNative<Source, Target extends Native, Mode, Now extends State> = [Source, Target] extends [
  Scalar<infer Name extends string>,
  KnownDataType,
]
  ? RelateDataTypes<DataType<Name>, Target, Now>
  : Source extends Structured
    ? Mentions<Source, Now['goal']['free']> extends true
      ? RelateToMembers<Source, Target, NativeMembers<Target['type']>, Mode, Now>
      : RelateNatively<AsPrimitive<Source>, Target, Mode, Now> extends State
        ? Now
        : RelateToMembers<Source, Target, NativeMembers<Target['type']>, Mode, Now>
    : RelateNatively<Source, Target, Mode, Now>

type RelateToMembers<Source, Target extends Native, Members, Mode, Now> = Members extends [unknown]
  ? UnfoldedWhole<Target, Source> extends infer Unfolded extends Structured
    ? Relate<Source, Unfolded, Mode, Now>
    : RelateNatively<Source, Target, Mode, Now>
  : Relate<Source, Union<Members>, Mode, Now>

/** `Absent` if the target asks for more than its unfolded form says, as a subclass does. */
type UnfoldedWhole<Target extends Native, Like> =
  WithoutFresh<Unfold<Target['type'], Like>> extends infer Unfolded extends Structured
    ? FitsNatively<Unfolded, Target> extends true
      ? Unfolded
      : Absent
    : Like extends Instance<{ ancestors: [unknown, ...unknown[]] }>
      ? UnfoldedWhole<Target, Like['class']['ancestors'][0]>
      : Absent

type WithoutFresh<Term> =
  Term extends Instance<infer Class, infer Args> ? Instance<Class, EachWithoutFresh<Args>> : Term

type EachWithoutFresh<Terms> = { [Index in keyof Terms]: Terms[Index] extends Fresh<infer Of> ? Of : Terms[Index] }

type RelateNatively<Source, Target, Mode, Now> =
  FitsNatively<Source, Target> extends true
    ? Mode extends 'invariant'
      ? FitsNatively<Target, Source> extends true
        ? Now
        : Mismatch<Source, Target>
      : Now
    : Mismatch<Source, Target>
