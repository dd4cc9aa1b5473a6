// What a rule of the grammar gives, and how it fails.
//
// A `Take…` rule gives its node and the tokens that it left. One that fails leaves a `Fail` as the only token.
// No rule can read that, so it comes out at the top with no check on the way.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, BoolNode, NameNode } from '../tree/expression.js'

interface ParsedFields<Node, Rest> {
  node: Node
  rest: Rest
}
export type Parsed<Node = any, Rest = any> = Eager<ParsedFields<Node, Rest>>

export type Failed<Failure> = Parsed<Absent, One<Failure>>

export type Malformed<Message extends string> = Eager<Fail<'syntax', Message>>

/** The node of a rule that must have read all its tokens. */
export type Finished<Result> =
  Result extends Parsed<infer Node, infer Rest> ? (Rest extends [] ? Node : Unexpected<Rest>) : never

export type Unexpected<Tokens> = Tokens extends [infer Token, ...infer Rest]
  ? Token extends Fail
    ? Token
    : Token extends { kind: 'on-line' | 'break' }
      ? Unexpected<Rest>
      : Malformed<`Unexpected ${Described<Token>}`>
  : Malformed<'Unexpected end'>

/** The error for tokens that do not start with `Wanted`, unless they hold an earlier error. */
export type Expected<Wanted extends string, Tokens> = Tokens extends [infer Token, ...infer Rest]
  ? Token extends Fail
    ? Token
    : Token extends { kind: 'on-line' | 'break' }
      ? Expected<Wanted, Rest>
      : Malformed<`Expected ${Wanted} but found ${Described<Token>}`>
  : Malformed<`Expected ${Wanted}`>

interface Descriptions {
  string: 'a string'
  bytes: 'a string'
  formatted: 'a string'
  none: '"None"'
  ellipsis: '"..."'
  call: '"("'
  index: '"["'
  list: '"["'
  set: '"{"'
  dict: '"{"'
}

type Described<Token> = Token extends string
  ? `"${Token}"`
  : Token extends NameNode<infer Text extends string> | { text: infer Text extends string }
    ? `"${Text}"`
    : Token extends AttributeNode<infer Name extends string>
      ? `".${Name}"`
      : Token extends BoolNode<infer Value extends boolean>
        ? `"${Capitalize<`${Value}`>}"`
        : Token extends { kind: infer Kind extends keyof Descriptions }
          ? Descriptions[Kind]
          : 'a bracket'
