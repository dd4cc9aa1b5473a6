// The data type of a tensor as a term: the `Native` of its name, or of the names in its group.

import type { GroupName, Groups } from '../shapes/data-types/groups.js'
import type { Two } from '../support/eager.js'
import type { Print } from './print/print.js'
import type { Repeat } from './runs/run.js'
import type { AnyTerm, Gradual, Instance, Native, Tuple, Union, UnknownTerm } from './term.js'

/** The data type of a tensor that names none. */
export type AnyDataType = Gradual<''>

/** Matches a tensor with nothing left to solve or compute, which is what most calls give. */
export type SizedTensor = Instance<any, [AnyDataType | Native, Tuple<number[]>]>

/** `float32` or `floating`. */
export type DataType<Name> = Native<DataTypesIn<Name>, Name>

/** The groups that jaxtyping has and NumPy has not. */
interface MoreGroups {
  real: Groups['integer' | 'floating']
}

type DataTypesIn<Name> = Name extends keyof MoreGroups ? MoreGroups[Name] : Name extends GroupName ? Groups[Name] : Name

/** Matches the term of a data type, of a union of them or of a group. */
export type KnownDataType = Native<Groups['generic'], `${any}${string}`>

/** Matches the term of a group. As with `Any`, a value of it may have any one of its data types. */
export type DataTypeGroup = Native<any, GroupName | keyof MoreGroups>

/** Matches a scalar class of NumPy, such as `np.float32`, which stands for its data type. */
export type Scalar<Name = string> = Instance<{ dataType: Name }>

/** A term in the first place of a tensor's brackets: a scalar class becomes its data type. */
export type AsDataType<Term> = Term extends Scalar
  ? DataType<Term['class']['dataType']>
  : Term extends Union<(Scalar | KnownDataType)[]>
    ? Native<TypeOf<AsDataType<Term['members'][number]>>, Print<Term>>
    : Term extends Instance<{ id: infer Id extends keyof PythonScalars }>
      ? DataType<PythonScalars[Id]>
      : Term extends Gradual | Instance
        ? AnyDataType
        : Term

/** `NDArray[float]` is common, and says no more than that the numbers are floats. */
interface PythonScalars {
  bool: 'bool'
  int: 'integer'
  float: 'floating'
  complex: 'complexfloating'
}

/** The arguments of a built-in tensor class after a substitution. `Unknown` stays: it marks an unsolved variable. */
export type TensorArguments<Args> = Args extends [infer Type, Tuple<infer Axes>]
  ? Two<Type extends UnknownTerm ? Type : AsDataType<Type>, Tuple<{ [Index in keyof Axes]: PlainAxis<Axes[Index]> }>>
  : Args

/** A plain `int` or `Any` is a size that is not known. */
export type PlainAxis<Item> = Item extends Repeat
  ? Repeat<PlainAxis<Item['of']>>
  : Item extends Instance<{ id: 'int' }> | AnyTerm
    ? number
    : Item

type TypeOf<Term> = Term extends Native ? Term['type'] : never
