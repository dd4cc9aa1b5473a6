// The lists, tuples and dictionaries of a trace: their items and their methods.

import type { Absent, OrElse } from '../../support/absent.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Reverse, Tail } from '../../support/list.js'
import type { Several } from '../../support/text.js'
import type { IsExact } from '../../terms/literal.js'
import type { HasRuns, Repeat, Run } from '../../terms/runs/run.js'
import type { ClassObject, Gradual, Literal, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { Bounds } from '../expressions/displays/displays.js'
import type { ItemsOf } from '../expressions/protocols.js'
import type { Indexed } from '../expressions/subscript.js'
import type { ItemAt, Sliced } from '../expressions/tuples.js'
import type { AnyState, Fields, SealedList } from '../scopes/fields.js'
import type { Followed, Give, Step } from '../walk/machine.js'
import type { CallMethod } from './calls/calls.js'
import type { MergeAll } from './merge.js'
import type { ByPosition } from './operands.js'
import type { IsEqual } from './operators.js'
import type { Blaming, GiveChecked } from './state.js'
import type { Edited } from './stores.js'
import type { AsTerm, AsValue, DictValue, IsSameValue, KindOf, ListValue } from './values.js'

/** Matches a list of more items than a trace keeps. */
export type TooLong = Record<'200', unknown>

/** A program can double a value on each line, so a large one is unknown. */
export type Sequence<Form, Items, Line> = Items extends TooLong
  ? UnknownTerm
  : HasDeepItem<SealedList<Items>[number], '....'> extends true
    ? UnknownTerm
    : Form extends 'tuple'
      ? Tuple<Items>
      : ListValue<Items, Line>

type HasDeepItem<Level, Left> = [Level] extends [never]
  ? false
  : Left extends `.${infer Fewer}`
    ? HasDeepItem<Level extends { items: (infer Item)[] } ? Item : Level extends Repeat ? Level['of'] : never, Fewer>
    : true

/** Gives the list of the items that iterating over the value yields. Any number of them is a `Repeat`. */
export interface ListItems extends Step {
  next: KindOf<this['value']> extends 'object'
    ? Followed<CallMethod<this['value'], '__iter__', [], Absent, this['state']>, One<ListPlainItems>>
    : Give<PlainItems<this['value'], this['state']>, this['state']>
}

interface ListPlainItems extends Step {
  next: Give<PlainItems<this['value'], this['state']>, this['state']>
}

type PlainItems<Value, State extends AnyState> = Value extends DictValue
  ? Value['keys']
  : Value extends Tuple | ListValue
    ? Value['items']
    : ItemsOf<AsTerm<Value>, State['scope']> extends infer Items extends unknown[]
      ? Items extends [Repeat<infer Item>]
        ? One<Repeat<AsValue<Item>>>
        : Items
      : One<Repeat<UnknownTerm>>

export type ReadItem<Base, Key, State extends AnyState> = Base extends Tuple | ListValue
  ? IsExact<Key> extends true
    ? HasRuns<Base['items']> extends true
      ? Give<ItemAmongRuns<Base, Key, State>, State>
      : ItemAt<Base['items'], Key & number> extends infer Item
        ? Item extends Absent
          ? Give<UnknownTerm, Blaming<State, OutOfRange<Key & number, Base['items']['length']>>>
          : Give<Item, State>
        : never
    : Give<Key extends Bounds ? SliceOf<Base, Key> : AnyItem<Base, Key>, State>
  : Base extends DictValue
    ? Give<Entry<Base['keys'], Base['items'], Key, UnknownTerm>, State>
    : KindOf<Base> extends 'object'
      ? CallMethod<Base, '__getitem__', ByPosition<[Key]>, Absent, State>
      : Base extends ClassObject
        ? Give<UnknownTerm, State>
        : GiveChecked<Indexed<AsTerm<Base>, AsIndex<Key>, State['scope']>, State>

/** A list is one index, although it is handed over as a tuple. */
export type AsIndex<Key> = Key extends ListValue ? Tuple<One<AsTerm<Key>>> : AsTerm<Key>

type OutOfRange<Index extends number, Count extends number> = Eager<
  Fail<'index', `Index ${Index} is out of range for ${Several<Count, 'item'>}`>
>

type ItemAmongRuns<Base extends Fields, Key, State extends AnyState> = Key extends 0 | -1
  ? MergeAll<[Key extends 0 ? Base['items'][0] : Reverse<Base['items']>[0]]>
  : Base extends Tuple<(number | Run | Variable)[]>
    ? AsValue<Indexed<Base, Key, State['scope']>>
    : MergeAll<Base['items']>

/** An unknown key may be a slice. */
type AnyItem<Base extends Fields, Key> = Key extends Gradual
  ? UnknownTerm
  : OrElse<MergeAll<Base['items']>, UnknownTerm>

type IsLimit<Bound> = Bound extends NoneTerm ? true : IsExact<Bound>

type SliceOf<Base extends Fields, Key extends Fields> = (
  [IsLimit<Key['lower']>, IsLimit<Key['upper']>, Key['stride']] extends [true, true, NoneTerm | 1]
    ? Sliced<Base['items'], Key['lower'], Key['upper']>
    : Key extends Bounds<NoneTerm, NoneTerm, -1>
      ? Reverse<Base['items']>
      : Absent
) extends infer Items
  ? Sequence<Base['kind'], Items extends Absent ? One<Repeat<AnyItem<Base, 0>>> : Items, 0>
  : never

/** The value under a key, `Otherwise` if there is none, or unknown if that cannot be told. */
type Entry<Keys, Values, Wanted, Otherwise> = [Keys, Values] extends [
  [infer Key, ...infer LaterKeys],
  [infer Value, ...infer LaterValues],
]
  ? IsEqual<Key, Wanted> extends false
    ? Entry<LaterKeys, LaterValues, Wanted, Otherwise>
    : IsEqual<Key, Wanted> extends true
      ? Value
      : UnknownTerm
  : Otherwise

/** A dictionary with further entries, each a tuple of a key and a value. */
export type WithPairs<Dict, Pairs> = Pairs extends [infer Pair, ...infer Rest]
  ? [Dict, Pair] extends [
      infer Old extends DictValue,
      Tuple<[infer Key, infer Value]> | ListValue<[infer Key, infer Value]>,
    ]
    ? (Key extends Literal<'str'> ? true : IsExact<Key>) extends true
      ? WithPairs<WithEntry<Old['keys'], Old['items'], Key, Value, [], [], Old['line']>, Rest>
      : UnknownTerm
    : UnknownTerm
  : Dict

/** `Absent` as the value removes the entry. */
type WithEntry<Keys, Values, Key, Value, KeptKeys extends unknown[], Kept extends unknown[], Line> = [
  Keys,
  Values,
] extends [[infer First, ...infer LaterKeys], [infer Old, ...infer LaterValues]]
  ? IsSameValue<First, Key> extends true
    ? Value extends Absent
      ? DictValue<[...KeptKeys, ...LaterKeys], [...Kept, ...LaterValues], Line>
      : DictValue<[...KeptKeys, Key, ...LaterKeys], [...Kept, Value, ...LaterValues], Line>
    : WithEntry<LaterKeys, LaterValues, Key, Value, [...KeptKeys, First], [...Kept, Old], Line>
  : Value extends Absent
    ? DictValue<KeptKeys, Kept, Line>
    : HasDeepItem<Value, '....'> extends true
      ? UnknownTerm
      : DictValue<[...KeptKeys, Key], [...Kept, Value], Line>

export type PairsOf<Dict extends Fields> = Zipped<[Dict['keys'], Dict['items']]>

/** The tuples that `zip` makes of several lists of items. */
export type Zipped<Lists extends unknown[], Done extends unknown[] = []> = [] extends Lists[number]
  ? Done
  : [Extract<SealedList<Lists[number]>[0], Run>] extends [never]
    ? Zipped<Tails<Lists>, [...Done, Tuple<Heads<Lists>>]>
    : [...Done, Repeat<Tuple<Merged<Lists>>>]

type Heads<Lists, Done extends unknown[] = []> = Lists extends [[infer Head, ...unknown[]], ...infer Rest]
  ? Heads<Rest, [...Done, Head]>
  : Done

type Tails<Lists, Done extends unknown[] = []> = Lists extends [infer First, ...infer Rest]
  ? Tails<Rest, [...Done, Tail<First>]>
  : Done

type Merged<Lists, Done extends unknown[] = []> = Lists extends [infer First, ...infer Rest]
  ? Merged<Rest, [...Done, MergeAll<First>]>
  : Done

/** Calls a method of a list or a dictionary that is held at `Path`. */
export type CallContainer<Owner extends Fields, Name, Values extends unknown[], Path, State extends AnyState> = (
  Owner['kind'] extends 'list'
    ? ListMethods<Owner, Values>
    : DictMethods<Owner, Values>
) extends infer Methods
  ? (Name extends keyof Methods ? Methods[Name] : [UnknownTerm, UnknownTerm]) extends [infer Result, infer After]
    ? Give<Result, After extends Absent ? State : Edited<Owner, After, Path, State>>
    : never
  : never

/** For each method its result, and what the container is afterwards, or `Absent` if it is as before. */
interface ListMethods<List extends Fields, Values extends unknown[]> {
  append: [NoneTerm, Sequence<'list', [...List['items'], Values[0]], List['line']>]
  extend: [
    NoneTerm,
    Values[0] extends Tuple<infer More extends unknown[]> | ListValue<infer More extends unknown[]>
      ? Sequence<'list', [...List['items'], ...More], List['line']>
      : UnknownTerm,
  ]
  insert: [NoneTerm, Values[0] extends 0 ? Sequence<'list', [Values[1], ...List['items']], List['line']> : UnknownTerm]
  pop: [HasRuns<List['items']>, Values, List['items']] extends [false, [] | [-1], [...infer Front, infer Last]]
    ? [Last, ListValue<Front, List['line']>]
    : [HasRuns<List['items']>, Values, List['items']] extends [false, [0], [infer First, ...infer Back]]
      ? [First, ListValue<Back, List['line']>]
      : [UnknownTerm, UnknownTerm]
  reverse: [NoneTerm, ListValue<Reverse<List['items']>, List['line']>]
  copy: [ListValue<List['items'], 0>, Absent]
  index: [Plain<'int'>, Absent]
  count: [Plain<'int'>, Absent]
  __setitem__: [
    NoneTerm,
    [HasRuns<List['items']>, IsExact<Values[0]>] extends [false, true]
      ? [Sliced<List['items'], NoneTerm, Values[0]>, Sliced<List['items'], Values[0], NoneTerm>] extends [
          infer Front extends unknown[],
          [unknown, ...infer Back],
        ]
        ? Sequence<'list', [...Front, Values[1], ...Back], List['line']>
        : UnknownTerm
      : UnknownTerm,
  ]
}

interface DictMethods<Dict extends Fields, Values extends unknown[]> {
  keys: [ListValue<Dict['keys'], 0>, Absent]
  values: [ListValue<Dict['items'], 0>, Absent]
  items: [ListValue<PairsOf<Dict>, 0>, Absent]
  copy: [DictValue<Dict['keys'], Dict['items'], 0>, Absent]
  get: [Entry<Dict['keys'], Dict['items'], Values[0], Values extends [unknown, infer Other] ? Other : NoneTerm>, Absent]
  pop: [this['get'][0], WithPairs<Dict, One<Tuple<Two<Values[0], Absent>>>>]
  update: [NoneTerm, Values extends [infer Other extends DictValue] ? WithPairs<Dict, PairsOf<Other>> : UnknownTerm]
  __setitem__: [NoneTerm, WithPairs<Dict, One<Tuple<Values>>>]
}
