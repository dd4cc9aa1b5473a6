// The operands of a shape rule, as they are written in its brackets.

import type { Join } from '../../support/list.js'
import type { Spread } from '../runs/run.js'
import type { Literal, Tuple } from '../term.js'
import type { NameOf, WholeVariadic } from '../variable.js'
import type { Print } from './print.js'
import type { PrintLiteral } from './union.js'

export type PrintOperands<Terms> = Join<{ [Index in keyof Terms]: PrintOperand<Terms[Index]> }, ', '>

type PrintOperand<Term> = Term extends Tuple
  ? Term['items'] extends [WholeVariadic]
    ? NameOf<Term['items'][0]['id']>
    : Term['items'] extends [Spread<infer Inner>]
      ? Print<Inner, 'brief'>
      : `(${PrintOperands<Term['items']>}${Term['items'] extends [unknown] ? ',' : ''})`
  : Term extends Literal
    ? PrintLiteral<Term>
    : Print<Term, 'brief'>
