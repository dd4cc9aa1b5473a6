// Sizes that are known by name.

import type { AnyDim, NamedSize, SizeText } from './brand.js'
import type { SizeOf } from './convert.js'
import type { Parse } from './parse.js'
import type { DropTags } from './print.js'
import type { IsPlainName } from './tokens.js'

export type { AnyDim, AnyRun, NamedSize, SizeText } from './brand.js'

/**
 * A size that is known by name, or by an expression over names with `+`, `-`, `*`, `//` and `%`. It is a `number`
 * that only an equal expression fits, since equal expressions are one type. Without a name in it, it is a literal.
 *
 * @example
 * type Tokens = Dim<'T*B'>
 * //=> Dim<'B*T'>
 * type Half = Dim<'(4*N + 2) // 2'>
 * //=> Dim<'2*N + 1'>
 * type Six = Dim<'2*3'>
 * //=> 6
 */
export type Dim<Expression extends string> = [Expression] extends [never] ? SizeOf<Parse<''>> : EachDim<Expression>

type EachDim<Expression extends string> = Expression extends unknown
  ? // Only text that is not a literal, as `string` is not, makes a record with no required key.
    NoKeys extends Record<Expression, 0>
    ? number
    : IsPlainName<Expression> extends true
      ? NamedSize<Expression>
      : SizeOf<Parse<Expression>>
  : never

type NoKeys = Record<never, 0>

/** A size as messages show it: `3`, `B*T`, or `:` if it is unknown. */
export type PrintSize<Size> = Size extends AnyDim
  ? DropTags<SizeText<Size>>
  : number extends Size
    ? ':'
    : `${Size & number}`
