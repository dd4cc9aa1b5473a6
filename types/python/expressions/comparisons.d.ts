// Comparisons, which may be chained: `a < b <= c`.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Gradual, Instance } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { OperandNode } from '../modules/rules/apply.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { Next, Step } from '../walk/machine.js'
import type { Answer } from '../walk/state.js'
import type { Shown } from '../walk/words.js'
import type { Begin } from './evaluate.js'
import type { Binary, HasArray, Orderings } from './operators.js'
import type { Iterated, Special } from './protocols.js'

/** The links of `a < b <= c`, with the type of `a` as the value. */
export interface Comparisons<Links> extends Step {
  next: Links extends [infer Link extends Fields, ...infer Rest]
    ? Begin<
        OperandNode<this['value'], Link['value']>,
        Absent,
        [CompareWith<this['value'], Link['operator'], Rest>],
        this['state']
      >
    : never
}

interface CompareWith<Left, Operator extends string, Rest> extends Step {
  next: Answer<Compared<Left, Operator, this['value'], this['scope']>, this['state']> extends infer Result extends
    Fields
    ? Rest extends []
      ? Result
      : Next<[Comparisons<Rest>], this['value'], Result['state']>
    : never
}

type Compared<Left, Operator extends string, Right, Scope extends AnyScope> = Operator extends keyof Orderings
  ? Binary<Left, Operator, Right, false, Scope>
  : Operator extends 'in' | 'not in'
    ? Membership<Left, Operator, Right, Scope>
    : Operator extends '==' | '!='
      ? HasArray<Left | Right> extends true
        ? Binary<Left, Operator, Right, false, Scope>
        : Equality<Left, Operator extends '==' ? '__eq__' : '__ne__', Right, Scope>
      : Plain<'bool'>

/** Without `__contains__`, anything that can be iterated over will do. */
type Membership<Left, Operator extends string, Right, Scope extends AnyScope> =
  Special<Right, '__contains__', [Left], Scope> extends infer Found
    ? (Found extends Absent ? Iterated<Right, Scope> : Found) extends Fail
      ? Fail<'operator', `"${Operator}" cannot look for ${Shown<Left, Scope>} in ${Shown<Right, Scope>}`>
      : Plain<'bool'>
    : never

// Any two values can be compared, but an array's own method may give an array.
type Equality<Left, Name extends string, Right, Scope extends AnyScope> = Left extends
  | Gradual
  | Instance<{ origin: 'source' }>
  ? Special<Left, Name, [Right], Scope> extends infer Result
    ? Result extends Absent | Fail
      ? Plain<'bool'>
      : Result
    : never
  : Plain<'bool'>
