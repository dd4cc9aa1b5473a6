// Evidence: what the tests and assignments so far show of a number or a length, beyond its type.
//
// It is a refined type that the flow keeps beside the reference's own, and it is looked at only where a refinement is
// asked for. So it never shows in a revealed type, nor solves an ordinary variable. Within its predicates another
// value stands as its own evidence, which the prover reads as some one value of that type.

import type { BuiltinOperators } from '../../functions/builtin.js'
import type { ThisOperator } from '../../refinements/operator.js'
import type { Satisfies } from '../../refinements/satisfies.js'
import type { Absent } from '../../support/absent.js'
import type { Holding } from '../../support/text.js'
import type { ChildOf } from '../../terms/children.js'
import type { Computed, Instance, Literal, Refined, Tuple } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { KeyOf } from '../expressions/narrowing/references.js'
import type { AnyState, AnyTable, Fields } from '../scopes/fields.js'
import type { Narrow, WithOwners } from '../walk/flow.js'

/** Gathering costs time, so it is left out unless the text of the source or of a module may hold a refinement. */
export type MayRefine<Source, Settings extends Fields> = Settings['rules']['programmable'] extends true
  ? [keyof Settings['scope'], Refining<Source>, Refining<Settings['modules'][keyof Settings['modules']]>] extends [
      never,
      never,
      never,
    ]
    ? false
    : true
  : false

type Refining<Text> = Extract<
  Extract<Text, Holding<'Annotated[' | 'assume('>>,
  Holding<'[This' | ', This' | 'IsEmpty' | 'IsEven' | 'IsNegative' | 'IsOdd' | 'IsPositive'>
>

/** The memo has this key if evidence is gathered. */
export type GatheringKey = 'evidence'

export type IsGathering<State extends AnyState> = GatheringKey extends State['memo']['keys'] ? true : false

/** The flow takes it for an attribute of the reference, and so forgets it when the reference is assigned. */
export type EvidenceKey<Key = string> = `${Key & string}.?`

export type WithEvidence<Flow extends AnyTable, Key, Evidence> = Key extends ''
  ? Flow
  : Narrow<WithOwners<Flow, EvidenceKey<Key>>, EvidenceKey<Key>, Evidence>

/** The flow's key for an expression, or `''`. Its first test ends the run on `any` that checks a declaration. */
export type ReferenceOf<Node extends Fields> = string extends Node['kind'] ? '' : KeyOf<Node>

export type This = Computed<ThisOperator, []>

/** A built-in predicate or function, applied. */
export type Use<Name extends keyof BuiltinOperators, Args> = Computed<BuiltinOperators[Name], Args>

export type OwnLength = Use<'Length', [This]>

export type BaseOf<Type> = Type extends Refined ? Type['base'] : Type

export type PredicatesOf<Type> = Type extends Refined<any, infer Predicates extends unknown[]> ? Predicates : []

export type Whole = number | Instance<{ id: 'int' | 'bool' }> | Computed<{ sign: unknown }>

/** `'number'`, `'sized'`, or `'other'` for a type of which no evidence is kept. */
export type SortOf<Type> = unknown extends Type
  ? 'other'
  : Type extends Refined
    ? SortOf<Type['base']>
    : Type extends Variable
      ? SortOf<Type['bound']>
      : Type extends Whole | Instance<{ id: 'float' }> | { kind: 'nonzero' }
        ? 'number'
        : Type extends Tuple | Literal<'str' | 'bytes'> | Instance<{ id: Sized }>
          ? 'sized'
          : 'other'

type Sized =
  Mutable | 'str' | 'bytes' | 'tuple' | 'frozenset' | 'Sized' | 'Collection' | 'Sequence' | 'Mapping' | 'AbstractSet'

export type Mutable = 'list' | 'dict' | 'set' | 'bytearray' | 'MutableSequence' | 'MutableMapping' | 'MutableSet'

/** Evidence that is fit to keep. In a loop, where it would never settle, or once it is deep, only its sign is kept. */
export type Kept<Evidence, State extends AnyState> = Evidence extends Refined
  ? [State['loop'], IsSmall<Evidence>] extends [Absent, true]
    ? Evidence
    : FirstSign<Evidence, Signs<SortOf<Evidence> extends 'number' ? This : OwnLength>>
  : Absent

export type IsSmall<Evidence extends Refined> = Evidence['predicates'] extends { 8: unknown }
  ? false
  : IsShallow<Evidence, '.........'>

type IsShallow<Terms, Left> = [Terms] extends [never]
  ? true
  : Left extends `.${infer Fewer}`
    ? IsShallow<Terms extends Refined | Computed ? ChildOf<Terms> : never, Fewer>
    : false

type Signs<Value> = [
  Use<'IsGreaterThan', [Value, 0]>,
  Use<'IsLessThan', [Value, 0]>,
  Use<'IsGreaterEq', [Value, 0]>,
  Use<'IsLessEq', [Value, 0]>,
]

type FirstSign<Evidence extends Refined, Choices> = Choices extends [infer Sign, ...infer Weaker]
  ? Satisfies<Evidence, Refined<Evidence['base'], [Sign]>> extends true
    ? Refined<Evidence['base'], [Sign]>
    : FirstSign<Evidence, Weaker>
  : Absent

/** The class of a number that is computed from these. */
export type NumberClass<Operands> = Plain<IsWhole<Operands> extends true ? 'int' : 'float'>

type IsWhole<Operand> = unknown extends Operand
  ? false
  : Operand extends number
    ? IsInteger<Operand>
    : IsWholeTerm<Operand>

type IsInteger<Value extends number> = `${Value}` extends Holding<'.' | 'e'> ? false : true

type IsWholeTerm<Operand> = Operand extends Refined
  ? IsWhole<Operand['base']>
  : Operand extends Variable
    ? IsWhole<Operand['bound']>
    : Operand extends Computed
      ? Operand extends Computed<{ name: 'Length' }>
        ? true
        : IsWhole<Operand['args'][number]>
      : Operand extends Instance<{ id: 'float' }>
        ? false
        : true
