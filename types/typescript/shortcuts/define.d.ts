// A shortcut, for speed, to what the body of a plain signature receives and must give. It builds the TypeScript types
// straight from the signature, and no rigid term in between.

import type { RigidSize } from '../../arithmetic/rigid.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { DotsId, IdOf, NameOf } from '../../support/id.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { ParameterTuple } from '../../terms/native/parameters.js'
import type { FreeTag } from '../../terms/native/rigid.js'
import type { Side, TensorType, ToNative } from '../../terms/native/to.js'
import type { Instance } from '../../terms/term.js'
import type { WholeVariadic } from '../../terms/variable.js'
import type { Filled, FillParameters, FillShape } from './fill.js'
import type { HasPlainTypes } from './plain.js'

interface ContractFields<Args, Result> {
  args: Args
  result: Result
}
export type Contract<Args = any, Result = any> = Eager<ContractFields<Args, Result>>

/** The `Contract` that `Rigidly` would lead to, or `Absent`. */
export type PlainContract<Signature, Tag extends string> = Signature extends Callable
  ? HasPlainTypes<Signature> extends true
    ? WithVariables<Signature, VariablesOf<Signature | Signature['returns']>, Tag>
    : Absent
  : Absent

type VariablesOf<Term> = Term extends Callable ? Term['variables'][number] : never

// The `...` of each parameter is a run of its own, which is left to the full rules.
type WithVariables<Signature extends Callable, Each extends { id: string }, Tag extends string> =
  DotsId<FreeTag> extends Each['id'] ? Absent : WithSizes<Signature, RigidSizes<Each['id'], Each, Tag>>

type RigidSizes<Ids extends string, Each, Tag extends string> = {
  [Id in Ids]: WholeVariadic<Id> extends Each ? One<WholeVariadic<IdOf<NameOf<Id>, Tag>>> : RigidSize<NameOf<Id>, Tag>
}

type WithSizes<Signature extends Callable, Sizes> = Signature['parameters'] extends AlwaysGiven[]
  ? IfPossible<EachReceived<Signature['parameters'], Sizes>, TypeWith<Signature['returns'], Sizes, 'offered'>>
  : WithOptions<FillParameters<Signature['parameters'], Sizes>, TypeWith<Signature['returns'], Sizes, 'offered'>>

type AlwaysGiven = Parameter<'positional' | 'standard', any, any, ''>

type EachReceived<Parameters extends Parameter[], Sizes> = {
  [Index in keyof Parameters]: TypeWith<Parameters[Index]['type'], Sizes, 'received'>
}

type WithOptions<Parameters, Result> = Parameters extends Parameter[]
  ? Absent extends Parameters[number]['type']
    ? Absent
    : IfPossible<ParameterTuple<Parameters, 'received', Absent>, Result>
  : never

type IfPossible<Args, Result> = Args extends unknown[]
  ? Extract<Args[number] | Result, Absent> extends never
    ? Contract<Args, Result>
    : Absent
  : never

/** `Absent` if a size is impossible. */
type TypeWith<Term, Sizes, On extends Side> = Term extends Instance
  ? TensorWith<Term, FillShape<Term['args'][1]['items'], Sizes>, On>
  : ToNative<Filled<Term, Sizes>, On>

type TensorWith<Term extends Instance, Axes, On> = Axes extends Absent
  ? Absent
  : TensorType<Term['class'], Term['args'][0], Axes, On>
