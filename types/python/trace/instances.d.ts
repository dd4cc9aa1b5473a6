// `isinstance` in a trace: `true`, `false`, or `boolean` if it cannot be told.

import type { Upcast } from '../../solver/relate/upcast.js'
import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { ClassObject, Gradual, Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Builtin, Plain } from '../builtins/builtin.js'
import type { TensorName } from '../builtins/names.js'
import type { Bounds } from '../expressions/displays/displays.js'
import type { AnyScope } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { ArrayTerm, ListValue, Primitive, Ratio } from './values.js'

export type IsInstance<Value, Classes, Scope extends AnyScope> = Classes extends Tuple
  ? true extends IsSurely<Value, Classes['items'][number], Scope>
    ? true
    : IsInstanceOf<Value, Classes['items'][number], Scope>
  : IsInstanceOf<Value, Classes, Scope>

type IsSurely<Value, Class, Scope extends AnyScope> = Class extends unknown
  ? IsInstanceOf<Value, Class, Scope> extends true
    ? true
    : false
  : never

/** Only a value whose class is exactly known can be said to be no instance. */
type IsInstanceOf<Value, Class, Scope extends AnyScope> = (
  Class extends Primitive<infer Name extends ConcreteClass>
    ? Name
    : Class extends ClassObject<
          Instance<{ id: infer Id } & ({ id: ConcreteClass } | { origin: 'source'; protocol: false })>
        >
      ? Id
      : Absent
) extends infer Id extends string
  ? ExactClass<Value> extends infer Own extends Instance
    ? [Upcast<Own, Id, HostOf<Scope>>] extends [Absent]
      ? false
      : [Upcast<Own, Id, HostOf<Scope>>] extends [Gradual]
        ? boolean
        : true
    : boolean
  : boolean

/** An abstract class may have been told of classes that do not derive from it. */
type ConcreteClass = 'int' | 'float' | 'bool' | 'str' | 'list' | 'tuple' | 'dict' | 'slice' | TensorName

type ExactClass<Value> = Value extends number
  ? Plain<'int'>
  : Value extends Ratio
    ? Plain<'float'>
    : Value extends NoneTerm
      ? Plain<'NoneType'>
      : Value extends Literal<'str' | 'bool'>
        ? Plain<Value['class']>
        : Value extends ListValue<any, 0>
          ? Absent
          : Value extends { kind: infer Form extends 'tuple' | 'list' | 'dict' }
            ? Builtin<Form, Form extends 'dict' ? Two<UnknownTerm, UnknownTerm> : One<UnknownTerm>>
            : Value extends { kind: 'object'; of: infer Of extends Instance<{ origin: 'source' }> }
              ? Of
              : Value extends ArrayTerm | Bounds
                ? Value
                : Absent
