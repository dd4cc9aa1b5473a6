// Lists the syntax errors of a source, at any depth of blocks.

import type { ParseModule } from '../../types/syntax/parse-module.js'
import type { Block, InvalidNode, ModuleNode } from '../../types/syntax/tree/statement.js'

/** A union of `'line: code: message'`, or `never`. It holds `'broken'` if some part is no proper node. */
export type Errors<Source> = [ParseModule<Source>] extends [never]
  ? 'broken'
  : ParseModule<Source> extends ModuleNode<infer Body>
    ? InBlock<Body>
    : 'broken'

/** Each round has a count of steps of its own, so a block may be as long as a source. */
type InBlock<Body, Found = never> =
  Round<Body, Found, []> extends [infer Rest, infer More]
    ? Rest extends Block
      ? InBlock<Rest, More>
      : More | (Rest extends { kind: 'end' } ? never : 'broken')
    : 'broken'

type Round<Body, Found, Steps extends 0[]> = Steps['length'] extends 50
  ? [Body, Found]
  : Body extends Block<infer Line, infer Statement, infer Rest>
    ? Round<Rest, Found | InStatement<Statement, Line>, [...Steps, 0]>
    : [Body, Found]

type InStatement<Statement, Line> = [Statement] extends [never]
  ? 'broken'
  : Statement extends InvalidNode<infer Code, infer Message>
    ? `${Line & number}: ${Code & string}: ${Message & string}`
    : Statement extends { kind: string }
      ? InPart<Statement[keyof Statement & Holders]>
      : 'broken'

type Holders = 'body' | 'otherwise' | 'finally' | 'branches' | 'handlers' | 'cases'

type InPart<Part> = Part extends unknown[] ? InClause<Part[number]> : InBlock<Part>

type InClause<Clause> = Clause extends { body: infer Body } ? InBlock<Body> : 'broken'
