// After a syntax error: where it is reported, and which of the next lines belong to the broken statement.

import type { Fail } from '../../support/fail.js'
import type { Before, TrimStart } from '../../support/text.js'
import type { TooLong } from '../scanner/line.js'
import type { Lex } from '../tokens/lex.js'
import type { NameNode } from '../tree/expression.js'
import type { InvalidNode } from '../tree/statement.js'

/** The node for a statement that starts with `Content` and could not be read. */
export type Invalid<Failure, Content> =
  Failure extends Fail<infer Code, infer Message>
    ? InvalidNode<
        Code,
        Message,
        Content extends TooLong ? '' : DeclaredName<Lex<Before<Before<Before<Content, '('>, '['>, '{'>>>
      >
    : never

type DeclaredName<Tokens> = Tokens extends ['async', ...infer Rest]
  ? DeclaredName<Rest extends ['def', ...unknown[]] ? Rest : []>
  : Tokens extends ['def' | 'class' | NameNode<'type'>, NameNode<infer Name>, ...unknown[]]
    ? Name
    : Tokens extends [NameNode<infer Name>, '=' | ':', ...unknown[]]
      ? Name
      : ''

type Unbinding = 'if' | 'elif' | 'else' | 'while' | 'try' | 'finally'

/** Matches a header that binds no name, so that its block can be checked without it. */
export type PlainHeader = Unbinding | `${Unbinding}${' ' | ':' | '('}${string}`

/** Matches a line, without its indent, that holds no statement. */
export type Empty = '' | '\f' | `#${string}`

/** Whether a line goes with a statement at `Indent`: it is deeper, or empty, or closes a bracket. */
export type GoesWith<Text, Indent> = Text extends `${Indent & string}${' ' | '\t'}${string}`
  ? true
  : TrimStart<Text> extends Empty | `${')' | ']' | '}'}${string}`
    ? true
    : false
