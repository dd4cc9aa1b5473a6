// Indentation: the stack of the blocks that are open.
// An indent is kept as its text, so tabs, two spaces and a source that is indented as a whole need no rule.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { FourTimes } from '../../support/text.js'
import type { Header } from '../grammar/header.js'
import type { Block, End, InvalidNode } from '../tree/statement.js'
import type { Attached, InOrder, Misplaced, Pushed, UnknownHeader } from './attach.js'

interface NestFields<Statements, Indent, Opening> {
  statements: Statements
  indent: Indent
  opening: Opening
}
/** The innermost open block. `Statements` is last first, and `Indent` is `Absent` until it has a line. */
export type Nest<Statements = any, Indent = any, Opening = any> = Eager<NestFields<Statements, Indent, Opening>>

interface OpeningFields<Node, Line, Outer, Depth> {
  header: Node
  line: Line
  outer: Outer
  depth: Depth
}
/** The header of a block, and the `Nest` that it stands in. `Depth` has a dot for each open block. */
type Opening<Node = any, Line = any, Outer = any, Depth = any> = Eager<OpeningFields<Node, Line, Outer, Depth>>

interface TopLevel {
  depth: ''
}

export type EmptyNest = Nest<End, Absent, TopLevel>

/** Matches a nest in which the next statement would be one block too deep. */
export interface FullNest {
  opening: { depth: FourTimes<FourTimes<'.'>> }
}

/** The nest with one more statement. */
export type WithStatement<Current, Line, Statement> =
  Current extends Nest<infer Earlier, infer Indent, infer Open>
    ? Nest<Block<Line, Statement, Earlier>, Indent, Open>
    : never

/** The nest after a logical line: a list of statements or a header. */
export type WithLine<Current, Line, Read> =
  Current extends Nest<infer Earlier, infer Indent, infer Open>
    ? Read extends Header<infer Node, infer Inline>
      ? Inline extends []
        ? Opened<Current, Node, Line, Absent>
        : Nest<Attached<Node, Line, Pushed<Inline, Line, End>, Earlier>, Indent, Open>
      : Nest<Pushed<Read, Line, Earlier>, Indent, Open>
    : never

type Opened<Current, Node, Line, Indent> = Current extends { opening: { depth: infer Depth extends string } }
  ? Nest<End, Indent, Opening<Node, Line, Current, `${Depth}.`>>
  : never

type Closed<Current> =
  Current extends Nest<infer Body, any, Opening<infer Node, infer Line, Nest<infer Earlier, infer Indent, infer Open>>>
    ? Nest<Attached<Node, Line, Body, Earlier>, Indent, Open>
    : never

type Deeper<Indent> = `${Indent & string}${any}${string}`

type NoBlock = Misplaced<'Expected an indented block'>

/** Opens and closes blocks until the nest is the one for a line with this indent. */
export type Aligned<Current, Indent, Line> = Current extends { indent: Indent }
  ? Current
  : Current extends Nest<infer Statements, infer Own, infer Open>
    ? Own extends Absent
      ? Open extends Opening<any, any, Nest<any, infer Outer>>
        ? Indent extends Deeper<Outer>
          ? Nest<Statements, Indent, Open>
          : Aligned<Closed<WithStatement<Current, Line, NoBlock>>, Indent, Line>
        : Nest<Statements, Indent, Open>
      : Indent extends Deeper<Own>
        ? Overindented<Current, Indent, Line>
        : Dedented<Current, Indent, Line>
    : never

/** After a syntax error, this is the block of the header that could not be read. */
type Overindented<Current, Indent, Line> = Current extends FullNest
  ? WithStatement<Current, Line, Misplaced<'Unexpected indent'>>
  : Current extends { statements: Block<any, InvalidNode> }
    ? Opened<Current, UnknownHeader, Line, Indent>
    : Opened<WithStatement<Current, Line, Misplaced<'Unexpected indent'>>, UnknownHeader, Line, Indent>

/** A line between two levels is reported and stays in the inner block, as do the like lines after it. */
type Dedented<Current, Indent, Line> =
  Current extends Nest<infer Statements, any, infer Open>
    ? Open extends Opening<any, any, Nest<any, infer Outer>>
      ? Outer extends `${Indent & string}${string}`
        ? Aligned<Closed<Current>, Indent, Line>
        : Nest<Block<Line, Unaligned, Statements>, Indent extends Deeper<Outer> ? Indent : Current['indent'], Open>
      : Nest<Block<Line, Unaligned, Statements>, Indent, Open>
    : never

type Unaligned = Misplaced<'This indent matches that of no enclosing block'>

/** Closes every block at the end of the source, and gives the module's body. */
export type Body<Current> =
  Current extends Nest<infer Statements, infer Indent, infer Open>
    ? Open extends Opening<any, infer Line>
      ? Body<Closed<Indent extends Absent ? WithStatement<Current, Line, NoBlock> : Current>>
      : InOrder<Statements>
    : never
