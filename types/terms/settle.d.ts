// Widening: from the exact type of a value to the type that Python infers for it.

import type { Absent, OrElse } from '../support/absent.js'
import type { Children, Within } from './children.js'
import type { WidenNative } from './native.js'
import type { Sign } from './operators/operators.js'
import type { Remembered } from './remembered.js'
import type { Repeat } from './runs/run.js'
import type { Rebuild } from './substitute.js'
import type {
  ClassObject,
  Computed,
  EnumLiteral,
  Fresh,
  Instance,
  Literal,
  Mixed,
  Native,
  Refined,
  Tuple,
  Union,
  UnknownTerm,
} from './term.js'
import type { UnionOf } from './union.js'

/** An instance of one of the classes that the host names in `builtins`, or `Absent`. */
export type BuiltinInstance<Host, Name, Args = []> = Host extends { builtins: infer Classes }
  ? Name extends keyof Classes
    ? Instance<Classes[Name], Args>
    : Absent
  : Absent

/** A literal as its class. The items of a tuple stay, as they do in Pyright. */
export type Widen<Term, Host> = Term extends Native
  ? WidenedNative<Term>
  : Term extends number | Computed<{ name: Sign }>
    ? OrElse<BuiltinInstance<Host, 'int'>, number>
    : Term extends Literal
      ? OrElse<BuiltinInstance<Host, Term['class']>, Term extends EnumLiteral ? Term['of'] : Term>
      : Term extends Union
        ? Term extends Mixed
          ? UnknownTerm
          : UnionOf<WidenEach<Term['members'], Host>>
        : Term extends Fresh
          ? Widen<Term['of'], Host>
          : Term extends Repeat
            ? Repeat<Widen<Term['of'], Host>>
            : Term extends Refined
              ? Term
              : Term extends Remembered
                ? Term['widened']
                : Settle<Term, Host>

export type WidenEach<Terms, Host> = { [Index in keyof Terms]: Widen<Terms[Index], Host> }

type WidenedNative<Term extends Native> = Term['name'] extends '' ? Native<WidenNative<Term['type']>, ''> : Term

/** Like `Widen`, and within tuples too: the element type of `[(1, 'a')]` is `tuple[int, str]`. */
export type WidenDeep<Term, Host> = Term extends Tuple | Union
  ? Term extends Mixed
    ? UnknownTerm
    : SettleParts<Children<Term>, Host, true, Term, []>
  : Widen<Term, Host>

/** A term with each `Fresh` type argument fixed at what it widens to. */
export type Settle<Term, Host> =
  Extract<Within<Term>, Fresh> extends never
    ? Term
    : Term extends Fresh
      ? WidenDeep<Term['of'], Host>
      : Term extends Instance | Tuple | Union | Repeat | ClassObject
        ? SettleParts<Children<Term>, Host, false, Term, []>
        : Term

type SettleParts<Parts, Host, Widens, Parent, Done extends unknown[]> = Parts extends [infer Part, ...infer Rest]
  ? (Widens extends true ? WidenDeep<Part, Host> : Settle<Part, Host>) extends infer Next
    ? SettleParts<Rest, Host, Widens, Parent, [...Done, Next]>
    : never
  : Rebuild<Parent, Done>
