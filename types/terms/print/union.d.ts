// Unions as text: classes first, then all literals as one, then `None`.

import type { FourTimes, Joined, ReplaceAll, TenCharacters, TenTimes, Without } from '../../support/text.js'
import type { Callable } from '../callable.js'
import type { IsLiteral } from '../literal.js'
import type { Remembered } from '../remembered.js'
import type { EnumLiteral, Literal, NoneTerm } from '../term.js'
import type { PrintTerm } from './print.js'

export type PrintUnion<Members, In> = Sort<Members, In, '', '', ''>

type Sort<Members, In, Plain extends string, Literals extends string, None extends string> = Members extends [
  infer Member,
  ...infer Rest,
]
  ? Member extends NoneTerm
    ? Sort<Rest, In, Plain, Literals, 'None'>
    : IsLiteral<Member> extends true
      ? Sort<Rest, In, Plain, Joined<Literals, ', ', PrintLiteral<Member>>, None>
      : PrintTerm<Member, In> extends infer Text extends string
        ? // Two known objects of one class are one type to the reader.
          [Member, ` | ${Plain} | `] extends [Remembered, `${string} | ${Text} | ${string}`]
          ? Sort<Rest, In, Plain, Literals, None>
          : Sort<Rest, In, Joined<Plain, ' | ', Member extends Callable ? `(${Text})` : Text>, Literals, None>
        : never
  : Joined<Joined<Plain, ' | ', LiteralGroup<Literals>>, ' | ', None>

type LiteralGroup<Text extends string> = Text extends ''
  ? ''
  : Text extends 'True, False' | 'False, True'
    ? 'bool'
    : `Literal[${Text}]`

/** What stands within `Literal[…]`. */
export type PrintLiteral<Term> = Term extends number
  ? `${Term}`
  : Term extends Literal<'bool'>
    ? Term['value'] extends true
      ? 'True'
      : 'False'
    : Term extends Literal<'bytes'>
      ? `b"${Escape<Term['value'], '"'>}"`
      : Term extends EnumLiteral
        ? `${Term['of']['class']['name']}.${Term['value']}`
        : Term extends Literal
          ? `'${Escape<Term['value'], "'">}'`
          : never

type LongText = FourTimes<TenTimes<TenCharacters>>

/** A literal of more than 400 characters is cut short. */
type Shorten<Text extends string> = Text extends `${LongText}${infer Rest}`
  ? Rest extends ''
    ? Text
    : `${Without<Text, Rest>}…`
  : Text

type Escape<Text extends string, Quote extends string> = ReplaceAll<
  ReplaceAll<ReplaceAll<Shorten<Text>, '\\', '\\\\'>, Quote, `\\${Quote}`>,
  '\n',
  '\\n'
>
