// What a test shows of the numbers and containers in it: `0 <= i < n`, `n % 2 == 0`, `len(rows) > 1`, `if rows:`.

import type { Absent } from '../../support/absent.js'
import type { LinkNode } from '../../syntax/tree/expression.js'
import type { Refined } from '../../terms/term.js'
import type { Unwrapped } from '../expressions/evaluate.js'
import type { Outcome } from '../expressions/narrowing/conditions.js'
import type { AnyState, AnyTable, Fields, SealedList } from '../scopes/fields.js'
import type { Give, Step } from '../walk/machine.js'
import type { BaseOf, IsSmall, PredicatesOf, ReferenceOf, SortOf, Use, WithEvidence } from './evidence.js'
import type { BuiltinCall, Known, LengthIn, NumberIn } from './expressions.js'

/** Adds evidence to each side of the `Outcome` that is the value. */
export interface Testify<Test extends Fields> extends Step {
  next: Give<AboutEach<[Test], Test, this['value'], this['state']>, this['state']>
}

/** `Pending` lists the parts of the test that may hold a reference. */
type AboutEach<Pending, Test extends Fields, Found extends Fields, State extends AnyState> = Pending extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? ReferenceOf<First> extends ''
    ? AboutEach<[...PartsOf<Unwrapped<First>, State>, ...Rest], Test, Found, State>
    : AboutEach<
        Rest,
        Test,
        About<ReferenceOf<First>, Known<First, State>, Claimed<Test, ReferenceOf<First>, State>, Found>,
        State
      >
  : Found

type PartsOf<Node extends Fields, State extends AnyState> = Node['kind'] extends 'comparison' | 'binary'
  ? Node['links'] extends { 6: unknown }
    ? []
    : [Node['first'], ...SealedList<ValuesOf<Node['links']>>]
  : BuiltinCall<Node, State> extends ['len', [infer Of]]
    ? [Of]
    : []

type ValuesOf<Links extends Fields[]> = { [Place in keyof Links]: Links[Place]['value'] }

type About<Key, Old, Claim, Found extends Fields> = Claim extends Absent
  ? Found
  : SortOf<Old> extends 'other'
    ? Found
    : Outcome<
        Found['type'],
        Adding<Found['whenTrue'], Key, Old, Claim>,
        Adding<Found['whenFalse'], Key, Old, Use<'Not', [Claim]>>
      >

type Adding<Flow extends AnyTable, Key, Old, Claim> =
  Refined<BaseOf<Old>, [...PredicatesOf<Old>, Claim]> extends infer New extends Refined
    ? IsSmall<New> extends true
      ? WithEvidence<Flow, Key, New>
      : Flow
    : never

/** The test as a predicate of the reference with the key `Subject`, or `Absent`. */
type Claimed<Test extends Fields, Subject, State extends AnyState> = Test['kind'] extends 'comparison'
  ? Chained<NumberIn<Test['first'], Subject, State>, Test['links'], Subject, State, []>
  : IsNotZero<
      NumberIn<Test, Subject, State> extends Absent ? LengthIn<Test, Subject, State> : NumberIn<Test, Subject, State>
    >

type IsNotZero<Value> = Value extends Absent ? Absent : Use<'Not', [Use<'Equals', [Value, 0]>]>

type Chained<Left, Links, Subject, State extends AnyState, Claims extends unknown[]> = Left extends Absent
  ? Absent
  : Links extends [LinkNode<infer Operator, infer Node extends Fields>, ...infer Rest]
    ? Operator extends keyof Comparisons<Left, Left>
      ? NumberIn<Node, Subject, State> extends infer Right
        ? Chained<Right, Rest, Subject, State, [...Claims, Comparisons<Left, Right>[Operator]]>
        : never
      : Absent
    : Claims extends [infer Only]
      ? Only
      : Use<'And', Claims>

interface Comparisons<Left, Right> {
  '<': Use<'IsLessThan', [Left, Right]>
  '<=': Use<'IsLessEq', [Left, Right]>
  '>': Use<'IsGreaterThan', [Left, Right]>
  '>=': Use<'IsGreaterEq', [Left, Right]>
  '==': Use<'Equals', [Left, Right]>
  '!=': Use<'Not', [Use<'Equals', [Left, Right]>]>
}
