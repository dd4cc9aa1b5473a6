// What a free TypeVarTuple learns from the items that it meets.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { PrintItems } from '../../terms/print/print.js'
import type { IsGradualRun, Repeat, Run } from '../../terms/runs/run.js'
import type { SizeOfValue } from '../../terms/sizes.js'
import type { Gradual, Tuple } from '../../terms/term.js'
import type { NameOf, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { Clash, OutOfBounds } from '../failure.js'
import type { RelateToSize } from '../relate/sizes.js'
import type { BroadcastUnder } from '../sequence/broadcast.js'
import type { RelateItems } from '../sequence/sequence.js'
import type { Note, Noted, Renote, RulesOf, State, WithNotes } from '../state.js'
import type { Constrain } from './variables.js'

export type EllipsisId = `...${string}`

export type BindRun<Of extends Variadic, Items extends unknown[], Mode, Now extends State> = Items extends [
  WholeVariadic<Of['id']>,
]
  ? Now
  : Of['id'] extends EllipsisId | Now['goal']['sizes']
    ? BindValues<Of, SizesOf<Items>, Mode, Now>
    : [RulesOf<Now>['unboundedVariadics'], OpenEnded<Items[number]>] extends [false, never] | [true, unknown]
      ? Constrain<
          Of,
          [Items, Mode] extends [[Repeat<infer Any extends Gradual>], 'loose'] ? Any : Tuple<Items>,
          Mode,
          Now
        >
      : Fail<'type', `*${NameOf<Of['id']>} must have a known length, but is given [${PrintItems<Items>}]`>

type OpenEnded<Item> = Item extends Repeat ? (IsGradualRun<Item> extends true ? never : Item) : never

type SizesOf<Items> = { [Index in keyof Items]: SizeOfValue<Items[Index]> }

/** As arguments, the axes must be ints. Within a class's brackets any type may name one. */
type BindValues<Of extends Variadic, Sizes, Mode, Now extends State> = Sizes extends (infer Size)[]
  ? [NoSize<Size, Mode, Now>] extends [never]
    ? BindAxes<Of, Sizes, Now>
    : OutOfBounds<Of, Tuple<Sizes>, Absent>
  : never

type NoSize<Item, Mode, Now extends State> = Item extends Repeat
  ? NoSize<Item['of'], Mode, Now>
  : Item extends Run
    ? never
    : RelateToSize<Item, number, Mode, Now> extends State
      ? never
      : Item

export type BindAxes<Of extends Variadic, Axes, Now extends State> =
  Noted<Now['notes'], 'lower', Of['id']> extends never
    ? WithNotes<Now, Now['notes'] | Note<'lower', Of['id'], Tuple<Axes>>>
    : Combine<Of, Noted<Now['notes'], 'lower', Of['id']>, Axes, Now>

type Combine<Of extends Variadic, Old, Axes, Now extends State> = Old extends Tuple
  ? Of['id'] extends EllipsisId
    ? Axes extends []
      ? Now
      : NoteAxes<Of, Old, Axes, BroadcastUnder<RulesOf<Now>, Old['items'], Axes>, Now>
    : NoteAxes<Of, Old, Axes, Merge<Old['items'], Axes, []>, RelateItems<Axes, Old['items'], 'invariant', Now>>
  : never

type NoteAxes<Of extends Variadic, Old, Axes, Combined, Now> = Now extends State
  ? Combined extends Absent
    ? Clash<Of, Old, Tuple<Axes>>
    : Combined extends Fail
      ? Combined
      : Renote<Now, 'lower', Of['id'], Tuple<Combined>>
  : Clash<Of, Old, Tuple<Axes>>

/** Of two equal shapes, each size as the one that knows it has it. */
type Merge<Olds, News, Done extends unknown[]> = [Olds, News] extends [
  [infer Old, ...infer RestOlds],
  [infer New, ...infer RestNews],
]
  ? Old extends Repeat
    ? New extends Repeat
      ? [...Done, Old, ...RestOlds]
      : [...Done, New, ...RestNews]
    : New extends Repeat
      ? [...Done, Old, ...RestOlds]
      : Merge<RestOlds, RestNews, [...Done, number extends Old ? New : Old]>
  : Done
