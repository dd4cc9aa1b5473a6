// Narrowing by truth: `if value:`.

import type { Absent } from '../../../support/absent.js'
import type { Callable, Overloaded } from '../../../terms/callable.js'
import type { IsExact } from '../../../terms/literal.js'
import type { Run } from '../../../terms/runs/run.js'
import type { ClassObject, EnumLiteral, Instance, Literal, NeverTerm, NoneTerm, Tuple } from '../../../terms/term.js'
import type { Operation } from '../../members/member.js'
import type { AnyScope } from '../../scopes/fields.js'
import type { If } from './narrowing.js'

export type TruthAnswer<Type, Yes, Scope extends AnyScope> =
  Type extends Instance<{ id: 'bool' }>
    ? Literal<'bool', Yes>
    : Yes extends true
      ? If<Yes, Truth<Type>, Type>
      : Falsy<Type, Scope>

/** What `bool(value)` may be. */
type Truth<Type> = Type extends EnumLiteral
  ? boolean
  : Type extends NoneTerm | 0 | Literal<any, '' | false> | Tuple<[]>
    ? false
    : Type extends Literal | Callable | Overloaded | ClassObject
      ? true
      : Type extends Tuple
        ? Type['items'] extends Run[]
          ? boolean
          : true
        : IsExact<Type> extends true
          ? true
          : boolean

/** An object without `__bool__` and `__len__` is always true. */
type Falsy<Type, Scope extends AnyScope> =
  Type extends Instance<{ id: infer Id extends 'int' | 'str' | 'bytes' }>
    ? Id extends 'int'
      ? 0
      : Literal<Id, ''>
    : Type extends Instance<{ origin: 'source'; protocol: false }>
      ? Operation<Type, '__bool__', Scope> | Operation<Type, '__len__', Scope> extends Absent
        ? NeverTerm
        : Type
      : If<false, Truth<Type>, Type>
