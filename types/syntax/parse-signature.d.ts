// From the text of a signature to its tree.

import type { Fail } from '../support/fail.js'
import type { IsLiteralText } from '../support/text.js'
import type { Finished, Parsed } from './grammar/parsed.js'
import type { TakeSignature } from './grammar/signature.js'
import type { IsGufunc, ParseGufunc } from './gufunc.js'
import type { NotLiteral, Quoting, ScanFragment } from './scanner/fragment.js'
import type { EllipsisNode, NameNode } from './tree/expression.js'

/** A signature node, or a `Fail` that quotes the spot. `def name` before it and `: ...` after it are optional. */
export type ParseSignature<Text> = IsLiteralText<Text> extends true ? FromText<Text> : NotLiteral<Text, 'signature'>

/** The `def` that is put first tells the scanner what the brackets are. */
type FromText<Text> = Text extends string
  ? IsGufunc<Text> extends true
    ? OnlySignature<ParseGufunc<Text, 'Tensor'>, Text>
    : FromTokens<ScanFragment<Text, ['def']>, Text>
  : never

type OnlySignature<Signatures, Text extends string> = Signatures extends [infer Only]
  ? Only
  : Signatures extends Fail
    ? Signatures
    : Fail<'syntax', `Optional dimensions make several signatures: write Type<'Gufunc["${Text}"]'>`>

type FromTokens<Tokens, Text> = Tokens extends ['def', ...infer Own]
  ? Quoting<
      WithoutBody<
        Own extends ['def', NameNode<infer Name>, ...infer Rest] ? TakeSignature<Name, Rest> : TakeSignature<'', Own>
      >,
      Text
    >
  : Tokens

type WithoutBody<Result> = Result extends Parsed<infer Node, [] | [':'] | [':', EllipsisNode]> ? Node : Finished<Result>
