// Pieces of a rigid variadic: positions within it, and how neighbouring pieces join up again.

import type { AnyDim, SizeText } from '../../arithmetic/dim.js'
import type { Add } from '../../arithmetic/size.js'
import type { One } from '../../support/eager.js'
import type { Element, Variadic } from '../variable.js'

/** The position `Step` places on: `'0'` to `'1'`, `''` back to `'-1'`, `'i0'` to `'i0 + 1'`. */
export type Shift<Position, Step extends 1 | -1> = Position extends ''
  ? `${Step}`
  : Position extends `${infer Offset extends number}`
    ? [Offset, Step] extends [-1, 1]
      ? ''
      : `${Add<Offset, Step> & number}`
    : Position extends `${infer Index} + ${infer Offset extends number}`
      ? Beside<Index, Add<Offset, Step>>
      : Position extends `${infer Index} - ${infer Offset}`
        ? Beside<Index, Add<NegativeOf<Offset>, Step>>
        : Beside<Position & string, Step>

type NegativeOf<Digits extends string> = `-${Digits}` extends `${infer Value extends number}` ? Value : never

type Beside<Index extends string, Offset> = Offset extends 0
  ? Index
  : `${Offset & number}` extends `-${infer Distance}`
    ? `${Index} - ${Distance}`
    : `${Index} + ${Offset & number}`

/** Items with their neighbouring pieces joined: `Ds[0], *Ds[1:]` is `*Ds`. */
export type Rejoin<Items extends unknown[]> = Items extends number[]
  ? Items
  : Piece<Items[number]> extends never
    ? Items
    : JoinAll<Items, []>

type Piece<Item> = Item extends Variadic ? (Item extends Variadic<any, '0', ''> ? never : Item) : never

type JoinAll<Pending, Done extends unknown[]> = Pending extends [infer Item, ...infer Rest]
  ? Done extends [...infer Earlier, infer Last]
    ? JoinPieces<Span<Last>, Span<Item>> extends infer Whole extends Variadic
      ? JoinAll<[...One<Whole>, ...Rest], Earlier>
      : JoinAll<Rest, [...Done, ...One<Item>]>
    : JoinAll<Rest, One<Item>>
  : Done

/** Within a shape tuple an element is a named size, and its text says where it came from. */
type Span<Item> = Item extends AnyDim
  ? SizeText<Item> extends `${infer Id}[${infer From}:${infer To}]`
    ? Element<Id, From, To>
    : Item
  : Item

/** Two elements stay as they are: only a run takes in its neighbours. */
type JoinPieces<Left, Right> = Left extends Variadic | Element
  ? Right extends Variadic<Left['id'], Left['to']>
    ? Variadic<Left['id'], Left['from'], Right['to']>
    : [Left, Right] extends [Variadic, Element<Left['id'], Left['to'], infer To>]
      ? Variadic<Left['id'], Left['from'], To>
      : false
  : false
