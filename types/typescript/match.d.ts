// A variadic pattern against a tuple type.

import type { AnnotateItems } from '../annotations/annotate.js'
import type { ReadOptions, Settings } from '../options.js'
import type { MatchItems } from '../solver/sequence/match.js'
import type { IsAnyOrNever } from '../support/any.js'
import type { Deferred } from '../support/deferred.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { DotsId } from '../support/id.js'
import type { PastLimit } from '../support/limits.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { ChainNode, IndexNode, ListNode, NameNode, TupleNode } from '../syntax/tree/expression.js'
import type { NativeItems } from '../terms/native/from.js'
import type { Flat } from '../terms/native/parameters.js'
import type { FreeTag } from '../terms/native/rigid.js'
import type { DescribeNative, ToNative } from '../terms/native.js'
import type { Unbound } from '../terms/substitute.js'
import type { Tuple } from '../terms/term.js'
import type { NameOf } from '../terms/variable.js'
import type { NoText, OrFailure, TooLong } from './failure.js'
import type { Checker, NoOptions } from './fn.js'
import type { Sound } from './read.js'
import type { ContextOf, NativeEnvironment } from './scope.js'

/**
 * What each variable of a pattern stands for in a tuple type, or a `Fail`. A union must match in every member.
 *
 * @example
 * type Parts = Match<'[*Before, str, *After]', [1, 2, 'a', true]>
 * //=> { Before: [1, 2]; After: [true] }
 */
export type Match<Pattern extends string | Fail, Subject, Options = NoOptions> = Deferred<
  Pattern,
  Matching<Pattern, Subject, Options>
>

interface Matching<in out Pattern, in out Subject, in out Options> {
  name: 'Match'
  result: Matched<Pattern, Subject, Options>
}

type Matched<Pattern, Subject, Options> =
  IsAnyOrNever<Pattern> extends true
    ? NoText<'pattern'>
    : Pattern extends Fail
      ? Pattern
      : ReadOptions<Options> extends infer Given
        ? Given extends Settings
          ? ReadPattern<Pattern, Given> extends infer Read
            ? Read extends Fail
              ? Read
              : OrFailure<MatchEach<Read, Subjects<Subject>, Given, Options>>
            : never
          : Given
        : never

type ReadPattern<Text, Given extends Settings> =
  ParseExpression<Text> extends infer Node
    ? Node extends Fail
      ? Node
      : Sound<AnnotateItems<ItemNodes<Node>, NativeEnvironment<Given, true, false>, FreeTag, true>, Text>
    : never

// `[A, B]`, `(A, B)`, `A, B` and `tuple[A, B]` are one pattern.
type ItemNodes<Node> = Node extends ListNode | TupleNode
  ? Node['items']
  : Node extends ChainNode<NameNode<'tuple'>, [IndexNode<infer Items>]>
    ? Items extends [TupleNode<[]>]
      ? []
      : Items extends [unknown, { kind: 'ellipsis' }]
        ? [{ kind: 'starred'; value: Node }]
        : Items
    : [Node]

type Subjects<Subject> = 0 extends 1 & Subject
  ? any[]
  : [Subject] extends [never]
    ? NoTuple<never>
    : Subject extends Fail
      ? Subject
      : Subject extends readonly unknown[]
        ? Subject extends TooLong
          ? PastLimit<'items'>
          : Lengths<Subject, []>
        : NoTuple<Subject>

type NoTuple<Subject> = Eager<Fail<'match', `A pattern matches a tuple type, not ${DescribeNative<Subject>}`>>

/** A tuple with optional elements is one tuple for each length. */
type Lengths<List, Done extends unknown[]> = List extends readonly [infer First, ...infer Rest]
  ? Lengths<Rest, [...Done, First]>
  : '0' extends keyof List
    ? List extends readonly [(infer First)?, ...infer Rest]
      ? Done | Lengths<Rest, [...Done, First]>
      : never
    : [...Done, ...Extract<List, readonly unknown[]>]

type MatchEach<Read, Subject, Given extends Settings, Options> = Subject extends Fail
  ? Subject
  : Read extends { term: Tuple<infer Items>; variables: infer Variables extends unknown[] }
    ? Named<MatchItems<NativeItems<Subject>, Items, Variables, ContextOf<Given>>, Variables, Options>
    : never

type Named<Bindings, Variables, Options> = Bindings extends Fail
  ? Fail<Bindings['code'], Bindings['message']>
  : Flat<Fields<Unbound<Variables, DotsId<string>>, Bindings, Options, NoOptions>>

// One field at a time keeps them in the pattern's order.
type Fields<Variables, Bindings, Options, Done> = Variables extends [
  { id: infer Id extends keyof Bindings & string },
  ...infer Rest,
]
  ? Fields<Rest, Bindings, Options, Done & Record<NameOf<Id>, ToNative<Bindings[Id], 'given', Checker<Options>>>>
  : Done
