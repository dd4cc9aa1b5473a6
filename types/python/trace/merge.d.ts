// What is still known where two paths of a trace meet.

import type { Absent, OrElse } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { Except } from '../../support/list.js'
import type { Repeat, Run } from '../../terms/runs/run.js'
import type { Gradual, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { TensorName } from '../builtins/names.js'
import type { AnyTable, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { Changed, Unreachable } from '../walk/flow.js'
import type { EmptyTable, Get, KeysSince, Put } from '../walk/table.js'
import type { InDoubt } from './state.js'
import type { AttributeNames, IsSameValue, KindOf, ListValue, Ratio, Stamp, Unique, WithAttribute } from './values.js'

/** A value that stands for both. It is `First` itself if that does, so that a loop can tell when it has settled. */
export type MergeValues<First, Second> = First extends Absent
  ? Second
  : Second extends Absent
    ? First
    : IsSameValue<First, Second> extends true
      ? Stamp<First> extends `${string}${Unique}`
        ? UnknownTerm
        : First
      : [First, Second] extends [Whole, Whole]
        ? Plain<'int'>
        : [First, Second] extends [Real, Real]
          ? Plain<'float'>
          : [KindOf<First>, KindOf<Second>] extends [infer Kind extends Mergeable, KindOf<First>]
            ? Mergers<Sealed<First>, Sealed<Second>>[Kind]
            : UnknownTerm

type Mergeable = 'tuple' | 'list' | 'object' | 'instance'
type Whole = number | Instance<{ id: 'int' }>
type Real = Ratio | Instance<{ id: 'float' }>

interface Mergers<First extends Fields, Second extends Fields> {
  tuple: Tuple<SealedList<MergeItems<First['items'], Second['items'], []>>>
  list: ListValue<SealedList<MergeItems<First['items'], Second['items'], []>>, First['line']>
  object: Stamp<First['of']> extends Stamp<Second['of']>
    ? Sealed<
        MergeAttributes<First, Second, KeysSince<Second['attributes'], EmptyTable, SealedList<AttributeNames<First>>>>
      >
    : UnknownTerm
  instance: [First, Second] extends [
    Instance<{ id: TensorName }, [infer Type, Tuple<infer Axes>]>,
    Instance<{ id: First['class']['id'] }, [infer OtherType, Tuple<infer OtherAxes>]>,
  ]
    ? Instance<
        First['class'],
        Two<
          IsSameValue<Type, OtherType> extends true ? Type : Gradual<''>,
          Tuple<SealedList<MergeAxes<Axes, OtherAxes, []>>>
        >
      >
    : UnknownTerm
}

export type MergeAll<Values, Merged = Absent> = Values extends [infer First, ...infer Rest]
  ? MergeAll<Rest, MergeValues<Merged, First extends Repeat ? First['of'] : First extends Run ? UnknownTerm : First>>
  : Merged

/** Where the lengths differ, what is left over becomes one run. */
type MergeItems<Firsts, Seconds, Done extends unknown[]> = [Firsts, Seconds] extends [
  [infer First, ...infer LaterFirsts],
  [infer Second, ...infer LaterSeconds],
]
  ? [Extract<First | Second, Run>] extends [never]
    ? MergeItems<LaterFirsts, LaterSeconds, [...Done, MergeValues<First, Second>]>
    : WithRun<Done, Firsts, Seconds>
  : [Firsts, Seconds] extends [[], []]
    ? Done
    : WithRun<Done, Firsts, Seconds>

type WithRun<Done extends unknown[], Firsts, Seconds> = [...Done, ...One<Repeat<MergeAll<Seconds, MergeAll<Firsts>>>>]

/** From the last axis, since that is the one that a layer takes. */
type MergeAxes<Firsts, Seconds, Done extends unknown[]> = [Firsts, Seconds] extends [
  [...infer EarlierFirsts, infer First],
  [...infer EarlierSeconds, infer Second],
]
  ? IsSameValue<First, Second> extends true
    ? MergeAxes<EarlierFirsts, EarlierSeconds, [First, ...Done]>
    : [Extract<First | Second, Run>] extends [never]
      ? MergeAxes<EarlierFirsts, EarlierSeconds, [number, ...Done]>
      : [...One<Repeat<number>>, ...Done]
  : [Firsts, Seconds] extends [[], []]
    ? Done
    : [...One<Repeat<number>>, ...Done]

type MergeAttributes<Into extends Fields, Other extends Fields, Names> = Names extends [
  infer Name extends string,
  ...infer Rest,
]
  ? Get<Into['attributes'], Name> extends infer Old
    ? MergeValues<OrElse<Old, UnknownTerm>, Get<Other['attributes'], Name, UnknownTerm>> extends infer New
      ? MergeAttributes<IsSameValue<Old, New> extends true ? Into : WithAttribute<Into, Name, New>, Other, Rest>
      : never
    : never
  : Into

/** The flow where several paths meet. Each of them grew from `Base`, and only what differs from that is added. */
export type MergeFlows<Base extends AnyTable, Flows> =
  Except<Flows, { height: 'unreachable' }> extends infer Live
    ? Live extends []
      ? Unreachable
      : MergeKeys<Base, Live, Changed<Base, Live, []>>
    : never

type MergeKeys<Into extends AnyTable, Flows, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Key extends InDoubt
    ? MergeKeys<Into, Flows, Rest>
    : MergeUnder<Flows, Key> extends infer Value
      ? MergeKeys<IsSameValue<Get<Into, Key>, Value> extends true ? Into : Put<Into, Key, Value>, Flows, Rest>
      : never
  : Into

/** What one name holds after any of the flows. */
export type MergeUnder<Flows, Key, Merged = Absent> = Flows extends [infer Flow extends Fields, ...infer Rest]
  ? MergeUnder<Rest, Key, MergeValues<Merged, Get<Flow, Key>>>
  : Merged
