// Hints: constraints that refuse nothing, but make the compiler keep what a parameter needs of an argument.
//
// A number literal in the constraint keeps `3` from becoming `number`, and `[]` keeps `[2, 3]` a tuple. All else
// widens as it does for any TypeScript function, which a `const` type parameter would prevent.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { ParameterTuple } from '../../terms/native/parameters.js'
import type { TensorForm } from '../../terms/native/tensor.js'
import type { AnyRule } from '../../terms/operators/rule.js'
import type { Computed, Instance, Literal, Native, Refined, Tuple, Union } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'

/** As wide as `unknown`, which would swallow the hints beside it. */
export type Anything = NonNullable<unknown> | null | undefined

type AnyLiteral = 0 | '' | true

/** The constraint on the arguments of a union of signatures. */
export type Hints<Signatures> = [
  (HintAt<Signatures, '0'> | Anything)?,
  (HintAt<Signatures, '1'> | Anything)?,
  (HintAt<Signatures, '2'> | Anything)?,
  (HintAt<Signatures, '3'> | Anything)?,
  ...(HintAt<Signatures, 'later'> | Anything)[],
]

/** The constraint on the arguments of any function that takes only tensors, sizes and scalars. */
export type PlainHints<Callee> = Callee extends Callable<Parameter<any, any, Instance>[]> ? TensorHints : MixedHints

type TensorHints = [(InlineTensor | Anything)?, ...(InlineTensor | Anything)[]]

type MixedHints = [(InlineTensor | AnyLiteral | Anything)?, ...(InlineTensor | AnyLiteral | Anything)[]]

export type MethodHints<Signatures> = [
  (HintAt<Signatures, '1'> | Anything)?,
  (HintAt<Signatures, '2'> | Anything)?,
  (HintAt<Signatures, '3'> | Anything)?,
  ...(HintAt<Signatures, 'later'> | Anything)[],
]

/** The hint at a position. After the leading parameters, it is that of any parameter that could stand there. */
export type HintAt<Signature, Position> = Signature extends Callable
  ? Position extends keyof Signature['parameters']
    ? HintFor<Signature['parameters'][Position], Signature>
    : HintAmong<
        Position extends 'later' ? Later<Signature['parameters']> : Trailing<Signature['parameters'][number]>,
        Signature
      >
  : never

type HintFor<Each, Signature extends Callable> =
  Each extends Parameter<'positional' | 'standard'>
    ? Each['type'] extends Instance<TensorForm>
      ? InlineTensor
      : Hint<Each['type'], Exact<Signature>> | (Each['type'] extends Variable ? AnyLiteral : never)
    : HintAmong<Trailing<Signature['parameters'][number]>, Signature>

/** The hints of all parameters, for arguments whose positions the compiler cannot tell apart. */
export type AllHints<Signature> = Signature extends Callable<(infer Each)[]> ? HintAmong<Each, Signature> : never

type HintAmong<Each, Signature> = Each extends unknown ? ParameterHint<Each, Exact<Signature>> : never

type Trailing<Each> = Exclude<Each, Parameter<'positional' | 'standard'>>

type Later<Parameters extends unknown[]> =
  | Trailing<Parameters[number]>
  | (Parameters extends [unknown, unknown, unknown, unknown, ...infer Rest] ? Rest[number] : never)

/** The ids of the variables whose literals matter: sizes, and those that a type function or a predicate asks about. */
type Exact<Signature> = Signature extends Callable
  ? Unmarked<Signature['sizes']> | ForwardedIds<Signature['parameters'][number]> | ExactIn<Within<Signature>>
  : never

type ExactIn<Part> = Part extends Computed ? Inspected<Part> | RuleOperands<Part> : DataTypeIds<Part>

type Unmarked<Id> = Id extends `=${infer Bare}` ? Bare : Id

/** A variable whose items or length an operator asks about. It is boxed, to tell it from the others. */
type Inspected<Part> =
  Part extends Computed<
    { name: 'Length' | 'Head' | 'Tail' } | { predicate: unknown } | { definition: unknown },
    (infer Arg)[]
  >
    ? Arg extends Variable
      ? [Arg['id']]
      : never
    : never

/** A variable that is given to a rule keeps the literals of its tuples and records too. It is boxed twice. */
type RuleOperands<Part> = Part extends Computed<AnyRule> ? [[IdsIn<Part>]] : never

// In `(f: Callable[[*Ts], R], *args: *Ts)`, the parameters of `f` may be literal types.
type ForwardedIds<Each> =
  Each extends Parameter<'rest', any, Tuple<[WholeVariadic]>> ? Each['type']['items'][0]['id'] : never

export type DataTypeIds<Part> = Part extends OpenDataType ? Part['args'][0]['id'] : never

type OpenDataType = Instance<TensorForm, [Variable, unknown]>

type ParameterHint<Each, Ids> = Each extends Parameter
  ? Each['kind'] extends 'keyword'
    ? Record<Each['name'], Hint<Each['type'], Ids>>
    : Each['kind'] extends 'keywords'
      ? Record<string, Hint<Each['type'], Ids>>
      : Each['kind'] extends 'rest'
        ? Hint<Each['type']['items'][number], Ids>
        : Each['kind'] extends 'spec'
          ? AnyLiteral | InlineTensor | Record<string, AnyLiteral>
          : Hint<Each['type'], Ids>
  : never

export type Hint<Term, Ids> = Term extends number | Computed
  ? Term extends number | Computed<{ sign: unknown }>
    ? 0
    : AnyLiteral | []
  : Term extends Native
    ? NativeHint<Term['type']>
    : Term extends Instance<infer Class, infer Args extends unknown[]>
      ? InstanceHint<Class, Args, Ids>
      : Term extends Tuple<(infer Item)[]>
        ? [] | readonly Hint<Item, Ids>[]
        : Term extends { id: infer Id }
          ?
              | (Id extends Ids ? AnyLiteral | InlineTensor : never)
              | ([Id] extends Ids ? [] | readonly [][] : never)
              | ([[Id]] extends Ids ? DeepLiteral | Record<string, AnyLiteral> : never)
              | BoundHint<Term, Ids>
          : RarerHint<Term, Ids>

// A wide type would swallow the literals that another overload asks for.
type NativeHint<Type> = Type extends unknown
  ? number extends Type
    ? never
    : string extends Type
      ? never
      : Type
  : never

type BoundHint<Term, Ids> =
  Term extends Variable<any, infer Bound, (infer Constraint)[]> ? Hint<Bound | Constraint, Ids> : never

type RarerHint<Term, Ids> = Term extends Literal
  ? Term['value']
  : Term extends Union<(infer Member)[]>
    ? Hint<Member, Ids>
    : Term extends Refined<infer Base>
      ? ValueHint<Within<Term>> | AnyLiteral | [] | Hint<Base, Ids>
      : Term extends Callable<infer Parameters, infer Returns>
        ? ParameterTuple<Parameters, 'given', Absent> extends infer Args extends unknown[]
          ? (...args: Args) => OrAnything<Hint<Returns, Ids>>
          : never
        : Term extends { kind: 'repeat'; of: infer Of } | { kind: 'mapped'; template: infer Of }
          ? Hint<Of, Ids>
          : Term extends { kind: 'spread' }
            ? 0
            : never

type OrAnything<Hints> = [Hints] extends [never] ? unknown : Hints | Anything

type DeepLiteral = AnyLiteral | [] | readonly DeepLiteral[]

/** The items of a tuple keep their literals only for an operator that looks at more of `This` than its length. */
type ValueHint<Part> =
  Part extends Computed<infer Of, [Computed<{ name: 'This' }>, ...unknown[]]>
    ? Of extends { name: 'Length' | 'IsEmpty' }
      ? never
      : DeepLiteral
    : never

type InstanceHint<Class, Args extends unknown[], Ids> = Class extends { form: 'tensor' }
  ? InlineTensor
  : Class extends { native: infer Constructor extends TypeFn }
    ? HintsInto<Constructor, [Class, Args] extends [{ form: 'variadic' }, [Tuple<infer Items>]] ? Items : Args, Ids, []>
    : never

/** The loop itself applies the constructor, so that a level of nesting costs little of the compiler's depth. */
type HintsInto<Constructor extends TypeFn, Terms, Ids, Done extends unknown[]> = Terms extends [
  infer First,
  ...infer Rest,
]
  ? One<Hint<First, Ids>> extends infer More extends unknown[]
    ? HintsInto<Constructor, Rest, Ids, [...Done, ...More]>
    : never
  : Apply<Constructor, Done>

interface InlineTensor {
  shape: [] | readonly 0[]
  dims: [] | readonly 0[]
  type: ''
  dtype: ''
}
