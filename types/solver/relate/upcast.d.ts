// Seeing a term as an instance of one of its classes.

import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { Arithmetic, NonZero } from '../../terms/operators/operators.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { BuiltinInstance } from '../../terms/settle.js'
import type { BindingsOf, Substitute } from '../../terms/substitute.js'
import type {
  ClassObject,
  Computed,
  EnumLiteral,
  Fresh,
  Gradual,
  Instance,
  Literal,
  NoneTerm,
  Refined,
  Tuple,
} from '../../terms/term.js'
import type { ElementType } from '../../terms/union.js'
import type { Component, Variable } from '../../terms/variable.js'

/** The instance whose members a term has, or `Absent` if the host has no class for it. */
export type AsInstance<Term, Host> =
  UnderlyingTerm<Term, Host> extends infer Seen
    ? Seen extends Instance | Gradual
      ? Seen
      : Seen extends ClassObject<Instance<{ metaclass: infer Metaclass extends Instance }>>
        ? Metaclass
        : Seen extends EnumLiteral
          ? Seen['of']
          : Seen extends Tuple
            ? BuiltinInstance<Host, 'tuple', One<ElementType<Seen['items']>>>
            : BuiltinInstance<Host, BuiltinName<Seen>>
    : never

/** The most that is known of a term that stands for another. */
type UnderlyingTerm<Term, Host> = Term extends Variable
  ? Term['bound'] extends Absent
    ? Term
    : UnderlyingTerm<Term['bound'], Host>
  : Term extends Refined
    ? UnderlyingTerm<Term['base'], Host>
    : Term extends Fresh
      ? UnderlyingTerm<Term['of'], Host>
      : Term extends Component
        ? Term['part'] extends 'args'
          ? Unbounded<BuiltinInstance<Host, 'object'>>
          : BuiltinInstance<Host, 'dict', Two<BuiltinInstance<Host, 'str'>, BuiltinInstance<Host, 'object'>>>
        : Term

type BuiltinName<Term> = Term extends number | Computed<Arithmetic> | NonZero
  ? 'int'
  : Term extends Literal
    ? Term['class']
    : Term extends NoneTerm
      ? 'NoneType'
      : Term extends Callable | Overloaded
        ? 'function'
        : Term extends ClassObject
          ? 'type'
          : 'object'

/**
 * A term as the class with this id, with the arguments that it has there: an `Instance`, a `Tuple` for `'tuple'`,
 * `Gradual` if a base is not known, or `Absent` if it does not derive from that class.
 */
export type Upcast<Term, Id, Host> = [UnderlyingTerm<Term, Host>, Id] extends [infer Whole extends Tuple, 'tuple']
  ? Whole
  : AsInstance<Term, Host> extends infer Seen
    ? Seen extends Instance
      ? Seen['class']['id'] extends Id
        ? Id extends 'tuple'
          ? Unbounded<Seen['args'][0]>
          : Seen
        : WithArgumentsOf<Ancestor<Seen['class']['ancestors'], Id, Host, Absent>, Seen>
      : Seen
    : never

type Ancestor<Ancestors, Id, Host, Otherwise> = Ancestors extends [infer Head, ...infer Rest]
  ? Head extends Instance
    ? Head['class']['id'] extends Id
      ? Upcast<Head, Id, Host>
      : Ancestor<Rest, Id, Host, Otherwise>
    : Head extends Tuple
      ? Upcast<Head, Id, Host> extends infer Found extends Instance | Tuple
        ? Found
        : Ancestor<Rest, Id, Host, Otherwise>
      : Ancestor<Rest, Id, Host, Head>
  : Otherwise

type WithArgumentsOf<Found, Through extends Instance> = Through['args'] extends []
  ? Found
  : Substitute<Found, BindingsOf<Through['class']['parameters'], Through['args']>>
