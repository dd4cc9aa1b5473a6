// Destructuring: `a, *b, c = value`.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Several } from '../../support/text.js'
import type { StarredNode } from '../../syntax/tree/expression.js'
import type { Settle } from '../../terms/settle.js'
import type { Union } from '../../terms/term.js'
import type { ElementType, UnionOf } from '../../terms/union.js'
import type { Variadic } from '../../terms/variable.js'
import type { Builtin } from '../builtins/builtin.js'
import type { ItemsOf } from '../expressions/protocols.js'
import type { Deal } from '../expressions/tuples.js'
import type { AnyScope } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { Shown } from '../walk/words.js'

/** One type for each target, or a `Fail`. */
export type Unpacked<Value, Targets extends unknown[], Scope extends AnyScope> =
  Value extends Union<[infer First, ...infer Rest]>
    ? UnpackedEach<Rest, Targets, Scope, Unpacked<First, Targets, Scope>>
    : ItemsOf<Value, Scope> extends infer Items
      ? Items extends Fail
        ? Items
        : (Reaches<Items, Targets> extends true ? Deal<Items, Targets> : Absent) extends infer Parts extends unknown[]
          ? Listed<Parts, Scope>
          : Fail<'destructuring', `A value of type ${Shown<Value, Scope>} cannot be unpacked into ${Count<Targets>}`>
      : never

/** A TypeVarTuple is not taken to have just as many items as are wanted. It counts as one, as in Pyright. */
type Reaches<Items, Targets> = Items extends (infer Item)[]
  ? [Extract<Item, Variadic>] extends [never]
    ? true
    : Deal<{ [Place in keyof Items]: Absent }, Targets> extends Absent
      ? false
      : true
  : false

type Count<Targets extends unknown[]> = [Extract<Targets[number], StarredNode>, Targets] extends [never, unknown]
  ? Several<Targets['length'], 'target'>
  : Targets extends [unknown, ...infer Plain]
    ? `${Several<Plain['length'], 'target'>} and a starred one`
    : never

/** A starred target gets a list. */
export type Listed<Parts, Scope extends AnyScope> = { [Place in keyof Parts]: AsList<Parts[Place], Scope> }

type AsList<Part, Scope extends AnyScope> = Part extends unknown[]
  ? Builtin<'list', One<Settle<ElementType<Part>, HostOf<Scope>>>>
  : Part

type UnpackedEach<Values, Targets extends unknown[], Scope extends AnyScope, Parts> = Parts extends Fail
  ? Parts
  : Values extends [infer Value, ...infer Rest]
    ? UnpackedEach<Rest, Targets, Scope, Beside<Parts, Unpacked<Value, Targets, Scope>>>
    : Parts

/** The unions of two lists of types, place by place. */
export type Beside<Parts, Others> = Others extends Fail
  ? Others
  : { [Place in keyof Parts]: UnionOf<[Parts[Place], Others[Place & keyof Others]]> }
