// A short cut for the commonest brackets: those that close on their line and hold only words and commas.
// They need no frame, and what they fold to is cached by their text alone.

import type { Holding } from '../../support/text.js'
import type { Folded } from '../grammar/brackets.js'
import type { Item, UndividedRole } from '../grammar/item.js'
import type { Lex } from '../tokens/lex.js'

/** Matches a text in which the scanner must stop for more than commas. */
export type WithStop = Holding<'(' | ')' | '[' | ']' | '{' | '}'> | Holding<'"' | "'" | '#' | '\\'>

/** Matches a node, and no `Fail`. */
export interface Sound {
  kind: string
}

/** The token for brackets around `Text`. If it is not `Sound`, the scanner must go the long way. */
export type FoldFlat<Role, Text> = Text extends WithStop
  ? false
  : Role extends UndividedRole
    ? false
    : FlatItems<Role, Text, []>

/** An item that a comma does not end, or a `Fail`. */
type Unusual = { kind: 'unfinished' } | { code: string }

type FlatItems<Role, Text, Items extends unknown[]> = Text extends `${infer First},${infer Rest}`
  ? Item<Role, Lex<First>> extends infer Next
    ? Next extends Unusual
      ? false
      : Items extends { 64: unknown }
        ? false
        : FlatItems<Role, Rest, [...Items, Next]>
    : never
  : Folded<Role, Items, Lex<Text>>
