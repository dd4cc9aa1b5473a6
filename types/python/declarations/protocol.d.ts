// The members that a protocol requires.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Parameter, PlainCallable } from '../../terms/callable.js'
import type { Instance, NoneTerm } from '../../terms/term.js'
import type { OwnAttribute } from '../members/attribute.js'
import type { DefinitionsOf } from '../scopes/definitions.js'
import type { Fields } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { QualifiersIn } from './variable.js'

/** Its own, and those of the protocols that it derives from. A variable `x` also asks for a `'writable x'`. */
export type ProtocolMembers<Class extends Fields> = Inherited<Class['ancestors'], Added<Class['names'], Class, []>>

type Inherited<Ancestors, Found extends unknown[]> = Ancestors extends [infer First, ...infer Rest]
  ? Inherited<Rest, First extends Instance ? Added<First['class']['names'], First['class'], Found> : Found>
  : Found

type Added<Names, Class extends Fields, Found extends unknown[]> = Names extends [
  infer First extends string,
  ...infer Rest,
]
  ? Added<
      Rest,
      Class,
      First extends Found[number] | NoMember
        ? Found
        : IsWritable<First, Class> extends true
          ? [...Found, First, `writable ${First}`]
          : [...Found, First]
    >
  : Found

type NoMember = '__init__' | '__new__' | '__slots__' | '__doc__' | '__class_getitem__' | '__init_subclass__'

type IsWritable<Name extends string, Class extends Fields> = [Class['origin'], Name] extends
  | ['stub', string]
  | [string, `__${string}__`]
  ? false
  : OwnAttribute<Class, Name, 2>['accepts'] extends Absent | Fail
    ? false
    : 'ClassVar' extends QualifiersIn<DefinitionsOf<ClassFrame<Class['header']>, Name>[0], ClassFrame<Class['header']>>
      ? false
      : true

/** The type of a `'writable x'`. As a parameter, the type of `x` is compared the other way round. */
export type Setter<Type> = PlainCallable<One<Parameter<'positional', '', Type, ''>>, NoneTerm>
