// A function's header after `def`: shared by a signature on its own and by the statement.

import type { Absent } from '../../support/absent.js'
import type { Tail } from '../../support/list.js'
import type { Bracketed } from '../tokens/token.js'
import type { SignatureNode } from '../tree/signature.js'
import type { TakeExpression } from './expression.js'
import type { Expected, Failed, Malformed, Parsed } from './parsed.js'

export type TakeTypeParameters<Tokens> = Tokens extends [Bracketed<'type-parameters'>, ...unknown[]]
  ? Parsed<Tokens[0]['items'], Tail<Tokens>>
  : Parsed<Absent, Tokens>

/** `[T](x: T) -> T`, after the name. */
export type TakeSignature<Name, Tokens> =
  TakeTypeParameters<Tokens> extends Parsed<infer TypeParameters, infer After>
    ? After extends [Bracketed<'parameters', infer Parameters>, ...infer Result]
      ? TakeReturns<Result> extends Parsed<infer Returns, infer Rest>
        ? Parsed<SignatureNode<Name, TypeParameters, Parameters, Returns>, Rest>
        : never
      : Failed<Expected<'parameters in parentheses', After>>
    : never

type TakeReturns<Tokens> = Tokens extends ['->', ...infer Rest]
  ? Rest extends [] | [':', ...unknown[]]
    ? Failed<Malformed<'Expected a type after "->"'>>
    : TakeExpression<Rest>
  : Parsed<Absent, Tokens>
