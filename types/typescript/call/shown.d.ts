// The parameters as an editor shows them while a call is being written.

import type { Absent } from '../../support/absent.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { LabelName } from '../../terms/native/labels.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { ParameterTuple } from '../../terms/native/parameters.js'
import type { TensorForm } from '../../terms/native/tensor.js'
import type { Accepted } from '../../terms/native/to.js'
import type { Arithmetic } from '../../terms/operators/operators.js'
import type { AnyRecord } from '../../terms/record.js'
import type { Mapped, Unbounded } from '../../terms/runs/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Computed, Instance, Native, Refined, Union } from '../../terms/term.js'
import type { Variable, Variadic } from '../../terms/variable.js'
import type { Anything } from './hints.js'

/** The parameters of a signature, where a size is a number and every name can be read. */
export type Shown<Signature> = Signature extends Callable
  ? ParameterTuple<
      EachShown<Signature['parameters'], Widest<Signature['variables'][number], Signature['sizes']>>,
      'taken',
      Absent
    >
  : never

type EachShown<Parameters extends Parameter[], Bindings> = {
  [Index in keyof Parameters]: Parameter<
    Parameters[Index]['kind'],
    Parameters[Index]['name'],
    WithName<Parameters[Index], ShownTerm<Parameters[Index]['type'], Bindings>>,
    Parameters[Index]['default']
  >
}

// Among the axes of a tensor a variable is a number already. No operator is run on the widest values.
type ShownTerm<Term, Bindings> =
  Term extends Computed<Arithmetic>
    ? Native<number>
    : Term extends Instance<TensorForm>
      ? Term
      : Extract<Within<Term>, Computed | Refined | Mapped> extends never
        ? Substitute<Term, Bindings>
        : Term

/** Binds the variables of which more is known than their bound says: sizes, and those with constraints. */
type Widest<Variables extends { id: string }, Sizes> = {
  [Each in Extract<Variables, { id: Sizes } | Constrained> as Each['id']]: Each extends Variadic
    ? Unbounded<number>
    : Each extends Constrained
      ? Union<Each['constraints']>
      : number
}

type Constrained = Variable<any, any, [unknown, ...unknown[]]>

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
