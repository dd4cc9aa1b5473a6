// Taking items off either end of a list that may hold runs. `Ds[0]` and `*Ds[1:]` are made and read here.

import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { PrintItems } from '../print/print.js'
import type { Fill } from '../substitute.js'
import type { UnknownTerm } from '../term.js'
import type { ElementType, SomeElement } from '../union.js'
import type { Element, NameOf, Variadic } from '../variable.js'
import type { Shift } from './pieces.js'
import type { Mapped, Repeat, Run } from './run.js'

/** A run as its first item and the run of the others, or `Absent`. It assumes that the run is not empty. */
export type SplitFirst<Of> = Of extends Variadic
  ? Two<Element<Of['id'], Of['from'], Shift<Of['from'], 1>>, Variadic<Of['id'], Shift<Of['from'], 1>, Of['to']>>
  : Of extends Repeat
    ? Two<Of['of'], Of>
    : Of extends Mapped
      ? SplitFirst<Of['over']> extends [infer Item, infer Others]
        ? Two<Fill<Of['template'], Item>, Mapped<Of['template'], Others>>
        : Absent
      : Absent

/** A run as the run of all but its last item and that item, or `Absent`. */
export type SplitLast<Of> = Of extends Variadic
  ? Two<Variadic<Of['id'], Of['from'], Shift<Of['to'], -1>>, Element<Of['id'], Shift<Of['to'], -1>, Of['to']>>
  : Of extends Repeat
    ? Two<Of, Of['of']>
    : Of extends Mapped
      ? SplitLast<Of['over']> extends [infer Others, infer Item]
        ? Two<Mapped<Of['template'], Others>, Fill<Of['template'], Item>>
        : Absent
      : Absent

/** What `*Ts[From:To]` is when `Ts` stands for these items. An index variable names no place in them. */
export type SliceItems<Items, From, To> = From extends '0'
  ? To extends ''
    ? Items
    : To extends `-${number}`
      ? SliceItems<WithoutLast<Items>, From, Shift<To, 1>>
      : Between<Items, From, To, []>
  : From extends `-${number}`
    ? Between<Items, From, To, []>
    : From extends `${number}`
      ? SliceItems<WithoutFirst<Items>, Shift<From, -1>, Nearer<To>>
      : One<Repeat<ElementType<Items>>>

/** An end that counts from the front, once the first item is gone. */
type Nearer<To> = To extends '0' | `-${number}` ? To : To extends `${number}` ? Shift<To, -1> : To

/** A slice of known length: its ends count from the same side. */
type Between<Items, From, To, Taken extends unknown[]> = From extends To | ''
  ? Taken
  : [From, To] extends [`-${number}`, `-${number}` | ''] | ['0' | `${bigint}`, `${bigint}`]
    ? ItemAt<Items, From> extends infer Item
      ? Item extends Absent
        ? Between<Items, Shift<From, 1>, To, Taken>
        : Between<Items, Shift<From, 1>, To, [...Taken, Item]>
      : never
    : One<Repeat<ElementType<Items>>>

type WithoutFirst<Items> = Items extends [infer First, ...infer Rest]
  ? First extends Run
    ? SplitFirst<First> extends [unknown, infer Others]
      ? [Others, ...Rest]
      : One<Repeat<UnknownTerm>>
    : Rest
  : []

type WithoutLast<Items> = Items extends [...infer Rest, infer Last]
  ? Last extends Run
    ? SplitLast<Last> extends [infer Others, unknown]
      ? [...Rest, Others]
      : One<Repeat<UnknownTerm>>
    : Rest
  : []

type ItemAt<Items, Position> = Items extends []
  ? Absent
  : Position extends '0'
    ? Items extends [infer First, ...unknown[]]
      ? EndItem<First, Items, SplitFirst<First>, 0>
      : Absent
    : Position extends '-1'
      ? Items extends [...unknown[], infer Last]
        ? EndItem<Last, Items, SplitLast<Last>, 1>
        : Absent
      : Position extends `-${number}`
        ? ItemAt<WithoutLast<Items>, Shift<Position, 1>>
        : Position extends `${number}`
          ? ItemAt<WithoutFirst<Items>, Shift<Position, -1>>
          : ElementType<Items>

/** A repeat may be empty, so the item at its end may be one of its neighbours. */
type EndItem<Item, Items, Split, Side extends 0 | 1> = Item extends Repeat
  ? ElementType<Items>
  : Item extends Run
    ? Split extends unknown[]
      ? Split[Side]
      : UnknownTerm
    : Item

/** What `Ts[From]` is when `Ts` stands for these items. */
export type ElementAt<Items, Of extends Element> = Of extends SomeElement
  ? ElementType<Items>
  : ItemAt<Items, Of['from']> extends infer Item
    ? Item extends Absent
      ? Fail<'index', `${NameOf<Of['id']>} is [${PrintItems<Items>}], which has no item ${Of['from']}`>
      : Item
    : never
