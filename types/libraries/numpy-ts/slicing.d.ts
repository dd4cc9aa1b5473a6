// `slice` and `vindex`, which take each entry of Python's index as an argument of its own.

import type { IsLiteral } from '../../shapes/arrays/checks.js'
import type { Index, IndexArray } from '../../shapes/patterns/indexing.js'
import type { Slice } from '../../shapes/patterns/slice.js'
import type { Range } from '../../shapes/patterns/slice-syntax.js'
import type { Fail } from '../../support/fail.js'
import type { Join } from '../../support/list.js'
import type { IsLiteralText } from '../../support/text.js'
import type { Refuse } from '../common/guard.js'
import type { Shape } from '../common/shape.js'
import type { ShapeOf } from './operands.js'

/** The shape of `x.slice(...Texts)`. */
export type Sliced<Of, Texts> = Texts extends readonly []
  ? Of
  : Texts extends readonly [string, ...string[]]
    ? number extends Texts['length']
      ? number[]
      : [Extract<Texts[number], Foreign>] extends [never]
        ? Blend<SliceAs<Of, Texts, 'most'>, SliceAs<Of, Texts, 'least'>, SliceAs<Of, Texts, 'start'>>
        : Refuse<`numpy-ts takes one text for each axis, and 'newaxis' for None, not '${Extract<Texts[number], Foreign>}'`>
    : number[]

type Foreign = `${string}${',' | 'None' | 'Ellipsis' | 'np.' | '('}${string}`

type SliceAs<Of, Texts, Reading extends keyof Readings<''>> = Slice<
  Of,
  Join<{ [Index in keyof Texts]: Readings<Texts[Index] & string>[Reading] }, ', '>
>

// A template such as `${number}:` is read as taking everything and as taking nothing. Where the two differ,
// the size is unknown.
interface Readings<Text extends string> {
  most: Concrete<Text, ':'>
  least: Concrete<Text, ':0'>
  /** A range that runs backwards, as the index that it starts from. */
  start: Concrete<Text, ':'> extends `${infer Start}:${string}:-${string}`
    ? Start extends ''
      ? ':'
      : Start
    : Concrete<Text, ':'>
}

type Concrete<Text extends string, Range> =
  IsLiteralText<Text> extends false
    ? Text extends `${string}:${string}`
      ? Range
      : Text extends `${number}`
        ? '0'
        : string
    : Text

type Blend<Most, Least, Start> = Most extends Shape
  ? [Start] extends [Fail]
    ? Refuse<'numpy-ts miscounts a slice that runs backwards from outside its axis'>
    : { [Axis in keyof Most]: Most[Axis] extends Least[Axis & keyof Least] ? Most[Axis] : number }
  : Most

export type NumberText<Value> = 0 extends 1 & Value
  ? `${number}`
  : IsLiteral<Value> extends true
    ? `${Value & number}`
    : `${number}`

/** `vindex` slices first, and then applies the index arrays to what is left. So a number is no index array here. */
export type VectorIndexed<Of, Entries> = Entries extends readonly unknown[]
  ? Sliced<Of, { [At in keyof Entries]: AsText<Entries[At]> }> extends infer Cut
    ? Cut extends Shape
      ? Index<Cut, ArrayEntries<Entries, [], false>>
      : Cut
    : never
  : number[]

type AsText<Entry> = 0 extends 1 & Entry
  ? string
  : Entry extends string
    ? Entry
    : Entry extends number
      ? NumberText<Entry>
      : ':'

// A number between two index arrays parts them, which no entry of NumPy's can say.
type ArrayEntries<Entries, Done extends unknown[], IsParted> = Entries extends readonly [infer Entry, ...infer Rest]
  ? Entry extends number | `${number}`
    ? ArrayEntries<Rest, Done, Done extends [...unknown[], IndexArray] ? true : IsParted>
    : Entry extends string
      ? ArrayEntries<Rest, [...Done, Entry extends '...' ? Entry : Range<'open', 'open', 1>], false>
      : IsParted extends true
        ? unknown[]
        : ArrayEntries<Rest, [...Done, ShapeOf<Entry> extends infer Of extends Shape ? IndexArray<Of> : unknown], false>
  : Done
