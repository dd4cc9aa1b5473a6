// The parameters as an editor shows them while a call is being written.

import type { Absent } from '../../support/absent.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Labelled, LabelName } from '../../terms/native/labels.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { ParameterTuple } from '../../terms/native/parameters.js'
import type { Accepted } from '../../terms/native/to.js'
import type { Arithmetic } from '../../terms/operators/operators.js'
import type { AnyRecord } from '../../terms/record.js'
import type { Computed, Native } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Anything } from './hints.js'
import type { AnyPlan } from './plan.js'

/** The parameters of a signature, where a size is a number and every name can be read. */
export type Shown<Signature> = Signature extends Callable
  ? ParameterTuple<EachShown<Signature['parameters'], Signature['sizes']>, 'taken', Absent>
  : never

type EachShown<Parameters extends Parameter[], Sizes> = {
  [Index in keyof Parameters]: Parameter<
    Parameters[Index]['kind'],
    Parameters[Index]['name'],
    WithName<
      Parameters[Index],
      Parameters[Index]['type'] extends Variable<Sizes> | Computed<Arithmetic>
        ? Native<number>
        : Parameters[Index]['type']
    >,
    Parameters[Index]['default']
  >
}

// A name that can be no label is shown in the type.
type WithName<Each extends Parameter, Term> =
  Each extends Parameter<'positional' | 'standard'>
    ? Each['name'] extends LabelName | ''
      ? Term
      : Native<Named<Each['name'], unknown extends Accepted<Term> ? Anything : Accepted<Term>>>
    : Term

// Editors show a union by the name of its alias. No value has the second type.
type Named<Name, Type> = Type | Unmade<Name>

interface Unmade<Name> {
  readonly '~name': Name
}

/** A tuple with the label of each parameter, or `Absent` if their number is open. */
export type LabelsOf<Parameters, Done extends unknown[] = []> = Parameters extends [
  infer First extends Parameter,
  ...infer Rest,
]
  ? First['kind'] extends 'positional' | 'standard'
    ? LabelsOf<Rest, [...Done, ...Labelled<First['name'], 0>]>
    : First['kind'] extends 'keyword'
      ? [...Done, options: 0]
      : Absent
  : Done

/** The types that a call is checked against, under the labels of their parameters. Otherwise `Else`. */
export type WithLabels<Types extends unknown[], Of extends AnyPlan, Else> = Of['labels'] extends Absent
  ? Else
  : Holds<Boxed<Types, Of>, Anything[]> extends true
    ? UnderLabels<Types, Of>
    : Else

export type UnderLabels<Types, Of extends AnyPlan> = Overlay<
  Types['length' & keyof Types] extends Of['labels']['length'] ? Of['labels'] : Of['shown'],
  Types
>

type Overlay<Parameters, Types> = {
  [Index in keyof Parameters]: Index extends keyof Types ? Types[Index] : Parameters[Index]
}

/** Whether a signature has keys for an editor to complete. */
export type HasKeys<Signature> =
  Signature extends Callable<(infer Each)[]>
    ? Extract<Within<Each>, AnyRecord | Parameter<'keyword'>> extends never
      ? false
      : true
    : never

/**
 * Whether an editor is asking what an object may hold. It then hides that object from inference, but not the tuple of
 * all arguments. So the object is `unknown` only in `Seen`, which is inferred element by element.
 */
export type IsCompleting<Args, Seen> =
  Holds<Boxed<unknown, Seen>, Seen[number & keyof Seen]> extends false
    ? false
    : true extends HiddenIn<Args, Seen, keyof Seen & `${number}`>
      ? true
      : false

type HiddenIn<Given, Seen, Key> = Key extends keyof Given & keyof Seen
  ? Holds<Boxed<unknown, Key>, Seen[Key]> extends true
    ? Holds<Boxed<unknown, Key>, Given[Key]> extends true
      ? false
      : Holds<Boxed<Given[Key], Key>, Record<string, unknown>>
    : false
  : false
