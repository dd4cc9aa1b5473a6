// Data types: one fits its group, and a scalar class of NumPy is the data type that it stands for.

import type { DataType, DataTypeGroup, Scalar } from '../../terms/data-type.js'
import type { Native, UnknownTerm } from '../../terms/term.js'
import type { Mismatch } from '../failure.js'
import type { State } from '../state.js'
import type { Guess } from './guess.js'

/** A value of a group may be of any of its data types, so it fits where one of those is wanted. */
export type RelateDataTypes<Source extends Native, Target extends Native, Now> = [Source['type']] extends [
  Target['type'],
]
  ? Now
  : [Source, Source['type'] & Target['type']] extends [DataTypeGroup, infer Shared]
    ? [Shared] extends [never]
      ? Mismatch<Source, Target>
      : Now
    : Mismatch<Source, Target>

/** A data type where a class is wanted, as when `D` is an array's data type and also the type of an element. */
export type RelateDataTypeToClass<Source extends Native, Target, Now extends State> = Target extends Scalar
  ? RelateDataTypes<Source, DataType<Target['class']['dataType']>, Now>
  : Guess<Target, UnknownTerm, Now>
