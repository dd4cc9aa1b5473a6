// Where a refined type is asked for, the evidence of an expression may show what its type does not.

import type { Satisfies } from '../../refinements/satisfies.js'
import type { Pair, PairUp } from '../../solver/call/arguments.js'
import type { Argument, Call } from '../../solver/call/call.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { FirstMatch } from '../../support/list.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Holds, IdsInAll } from '../../terms/mentions.js'
import type { Computed, Instance, Refined, Tuple, Union } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { SignaturesOf } from '../declarations/generics.js'
import type { Chain } from '../expressions/chain.js'
import type { Evaluate, ValueOf } from '../expressions/evaluate.js'
import type { AnyState, Fields } from '../scopes/fields.js'
import type { Followed, Give, Step, Then } from '../walk/machine.js'
import type { BaseOf, IsGathering, SortOf } from './evidence.js'
import type { EvidenceOf } from './expressions.js'

/** The first refined member of an expected type, if a node of this kind may have evidence. Otherwise `Absent`. */
export type RefinedIn<Expected, Kind> = Expected extends { kind: 'refined' | 'union' }
  ? Kind extends 'name' | 'chain' | 'binary' | 'unary' | 'float' | 'list'
    ? FirstMatch<MembersOf<Expected>, Refined, Absent>
    : Absent
  : Absent

/** `Asked` is the refined member of `Expected`. */
export type EvaluateRefined<Node extends Fields, Expected, Asked extends Refined, State extends AnyState> = Followed<
  Node['kind'] extends 'chain'
    ? Chain<Node['head'], Node['trailers'], Expected, State>
    : Then<[Evaluate<Node, Asked['base']>], State>,
  [Attest<EvidenceOf<Node, State>, Asked, Node['kind'] extends 'float' | 'list' ? true : false>]
>

/** The value keeps no more than was asked of it. If that is not proved, only a literal shows its evidence in the error. */
interface Attest<Evidence, Asked extends Refined, IsLiteral> extends Step {
  next: Give<
    Backed<this['value'], Evidence> extends infer Exact extends Refined
      ? Satisfies<this['value'], Asked> extends true
        ? this['value']
        : Satisfies<Exact, Asked> extends true
          ? Refined<Exact['base'], Asked['predicates']>
          : IsLiteral extends true
            ? Exact
            : this['value']
      : this['value'],
    this['state']
  >
}

/** The type with the predicates of its evidence. */
type Backed<Type, Evidence> = [BaseOf<Type>, Evidence] extends [
  Instance | Tuple | Variable | Computed,
  Refined<any, infer Predicates>,
]
  ? SortOf<Type> extends SortOf<Evidence>
    ? Refined<BaseOf<Type>, Predicates>
    : Type
  : Type

/** The arguments of a call, with their evidence where a parameter asks and the call then passes. */
export type AttestedArguments<Callee, Passed extends Fields, State extends AnyState> = [
  IsGathering<State>,
  Callee,
] extends [true, Callable | Overloaded]
  ? Holds<Callee, Refined | Variable<any, Refined>> extends true
    ? EachBacked<
        Passed['list'],
        Passed['nodes'],
        AskingPlaces<(SignaturesOf<Callee> & unknown[])[number], Passed['list']>,
        State
      > extends infer List
      ? Call<Callee, List, State['scope']['context']> extends Fail
        ? Passed['list']
        : List
      : never
    : Passed['list']
  : Passed['list']

type EachBacked<List extends Fields[], Nodes extends Fields, Places, State extends AnyState> = {
  [Place in keyof List]: Place extends Places
    ? Nodes[Place & string]['kind'] extends 'starred' | 'double-starred'
      ? List[Place]
      : Argument<List[Place]['name'], Backed<List[Place]['type'], EvidenceOf<ValueOf<Nodes[Place & string]>, State>>>
    : List[Place]
}

type AskingPlaces<Signature, List> = Signature extends Callable
  ? PairUp<Signature['parameters'], List> extends (infer Paired)[]
    ? PlaceIfAsking<Paired, IdsInAll<Extract<Within<Signature>, Refined>['predicates']>>
    : never
  : never

/** A parameter asks if it is refined, or is a variable that is, or that a predicate speaks of. */
type PlaceIfAsking<Paired, SpokenOf> =
  Paired extends Pair<infer Place extends number, any, { type: infer Type }>
    ? [
        Extract<
          Type extends Union ? Type['members'][number] : Type,
          Refined | Variable<any, Refined> | Variable<SpokenOf>
        >,
      ] extends [never]
      ? never
      : `${Place}`
    : never
