// Which signatures the shortcuts are for: those that take and give tensors, sizes and scalars. A result may also
// be a tuple or a function of those.

import type { Absent } from '../../support/absent.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { FreeId } from '../../terms/native/rigid.js'
import type { Arithmetic } from '../../terms/operators/operators.js'
import type { Computed, Gradual, Instance, Native, NoneTerm, Tuple } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'

type PlainSize = number | Variable<FreeId, Absent, [], Absent> | Computed<Arithmetic, PlainSizes>

type PlainSizes = readonly PlainSize[]

type PlainTensor = Instance<
  { form: 'tensor' },
  [Gradual | Native<string>, Tuple<(PlainSize | WholeVariadic<FreeId>)[]>]
>

export type Scalar = Native<number, 'int' | 'float'> | Native<string, 'str'> | Native<boolean, 'bool'>

type PlainValue = PlainTensor | PlainSize | Scalar | NoneTerm

// Only a scalar may be left out, since a default would have to bind sizes.
type PlainParameter<Kind> = Parameter<Kind, any, PlainTensor | PlainSize, ''> | Parameter<Kind, any, Scalar>

interface ByPosition {
  parameters: PlainParameter<'positional' | 'standard'>[]
}

interface PlainLayer extends ByPosition {
  returns: PlainValue
}

interface PlainSignature {
  parameters: PlainParameter<'positional' | 'standard' | 'keyword'>[]
  returns: PlainValue | PlainLayer | Tuple<PlainValue[]>
}

/** Whether all the types of a signature are plain, and all its variables are sizes. */
export type HasPlainTypes<Callee> = Callee extends PlainSignature
  ? HasOnlySizes<Callee | Callee['returns']> extends true
    ? true
    : false
  : false

type HasOnlySizes<Term> = Term extends Callable
  ? Term['variables'][number]['id'] extends Term['sizes']
    ? true
    : false
  : true

/** Whether, beyond that, it takes no options. */
export type IsPlainCallee<Callee> =
  HasPlainTypes<Callee> extends true ? (Callee extends ByPosition ? true : false) : false
