// Why the text of a module cannot be relied on. What is read around a syntax error may well be misread.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { ParseModule } from '../../syntax/parse-module.js'
import type { Block, End, InvalidNode, ModuleNode } from '../../syntax/tree/statement.js'
import type { Report } from '../diagnostic.js'
import type { Fields } from './fields.js'

/** A `Diagnostic` for a text that is too large or has a syntax error, and otherwise `Absent`. */
export type FaultIn<Text> =
  ParseModule<Text> extends ModuleNode<infer Body>
    ? Body extends Block<1, InvalidNode<'limit', infer Message>, End>
      ? Report<1, 'limit', Message>
      : Search<Pending<Body, End>>
    : ParseModule<Text> extends Fail<infer Code, infer Message>
      ? Report<1, Code, Message>
      : never

interface PendingFields<Current, Later> {
  kind: 'pending'
  current: Current
  later: Later
}
/** The blocks that have yet to be searched, as a linked list. */
type Pending<Current = any, Later = any> = Eager<PendingFields<Current, Later>>

// A loop may take 1,000 turns, so one runs within another.
type Search<Work> = Work extends { kind: 'pending' }
  ? Search<Stretch<(Work & Fields)['current'], (Work & Fields)['later'], '................................'>>
  : Work

type Stretch<Current extends Fields, Later extends Fields, Left> = Left extends `.${infer Fewer}`
  ? Current['kind'] extends 'end'
    ? Later['kind'] extends 'end'
      ? Absent
      : Stretch<Later['current'], Later['later'], Fewer>
    : Current['statement']['kind'] extends 'invalid' | Nesting
      ? Current['statement'] extends InvalidNode<'syntax', infer Message>
        ? Report<Current['line'], 'syntax', Message>
        : Stretch<End, Stack<BlocksIn<Current['statement']>, Pending<Current['rest'], Later>>, Fewer>
      : Stretch<Current['rest'], Later, Fewer>
  : Pending<Current, Later>

type Nesting = keyof Nested<Fields>

type BlocksIn<Statement extends Fields> = Statement['kind'] extends Nesting ? Nested<Statement>[Statement['kind']] : []

interface Nested<Statement extends Fields> {
  function: [Statement]
  class: [Statement]
  with: [Statement]
  while: [Statement, Clause<Statement['otherwise']>]
  for: [Statement, Clause<Statement['otherwise']>]
  if: [...Statement['branches'], Clause<Statement['otherwise']>]
  try: [Statement, ...Statement['handlers'], Clause<Statement['otherwise']>, Clause<Statement['finally']>]
  match: Statement['cases']
}

interface Clause<Body> {
  body: Body
}

type Stack<Clauses, Later> = Clauses extends [...infer Earlier, infer Last extends Fields]
  ? Stack<Earlier, Pending<Last['body'], Later>>
  : Later
