// From the text of an expression or annotation to its tree.

import type { Fail } from '../support/fail.js'
import type { IsLiteralText } from '../support/text.js'
import type { TakeExpressions } from './grammar/expression.js'
import type { Finished } from './grammar/parsed.js'
import type { Named } from './grammar/precedence.js'
import type { NotLiteral, Quoting, ScanFragment } from './scanner/fragment.js'

/** An expression node, or a `Fail` that quotes the spot. A lone `*Ts` is allowed, as in an annotation. */
export type ParseExpression<Text> = IsLiteralText<Text> extends true ? FromText<Text> : NotLiteral<Text, 'annotation'>

type FromText<Text> = Text extends string ? FromTokens<ScanFragment<Text>, Text> : never

type FromTokens<Tokens, Text> = Tokens extends Fail ? Tokens : Quoting<Finished<TakeExpressions<Tokens, Named>>, Text>
