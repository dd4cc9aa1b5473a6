// Classes that cannot be called by name: protocols, and those with abstract methods.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Gradual, Instance } from '../../terms/term.js'
import type { SelfNames } from '../members/self-attributes.js'
import type { FunctionsOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { IsStub } from '../statements/definitions.js'
import type { BasePaths, ClassAt } from './class.js'
import type { MarksOf } from './decorators.js'
import type { FrameOf } from './function.js'
import type { LineageOf } from './lineage.js'
import type { MetaclassOf } from './metaclass.js'

/** A `Fail` that says why, or `Absent`. A `type[Shape]` may be called all the same, since it may be a subclass. */
export type RefusedCall<Header extends AnyFrame> = Header['node']['arguments'] extends []
  ? Absent
  : 'Protocol' extends BasePaths<Header>
    ? Fail<'abstract', `"${Header['node']['name']}" is a protocol, so it cannot be instantiated`>
    : MetaclassOf<ClassAt<Header>> extends Instance<{ id: 'type' }> | Gradual
      ? Absent
      : FirstAbstract<LineageOf<ClassAt<Header>>, never> extends infer Name extends string
        ? Fail<'abstract', `"${Header['node']['name']}" cannot be instantiated, since its method "${Name}" is abstract`>
        : Absent

/** `Hidden` is the union of the names that nearer classes define. */
type FirstAbstract<Lineage, Hidden> = Lineage extends [infer First extends Instance, ...infer Rest]
  ? FirstAmong<First['class']['names'], Exclude<AbstractNames<First['class']>, Hidden>> extends infer Name extends
      string
    ? Name
    : FirstAbstract<Rest, Hidden | DefinedNames<First['class']>>
  : Absent

type FirstAmong<Names, Wanted> = Names extends [infer First, ...infer Rest]
  ? First extends Wanted
    ? First
    : FirstAmong<Rest, Wanted>
  : Absent

// Any other class of the stub is complete, whatever its bases lack.
type DefinedNames<Class extends Fields> = Class['origin'] extends 'source'
  ? Class['names'][number] | SelfNames<ClassFrame<Class['header']>>
  : Class['id'] extends keyof AbstractInStub
    ? Class['names'][number]
    : string

type AbstractNames<Class extends Fields> = Class['origin'] extends 'source'
  ? AbstractIn<FunctionsOf<ClassFrame<Class['header']>>[number], ClassFrame<Class['header']>>
  : Class['id'] extends keyof AbstractInStub
    ? AbstractInStub[Class['id']]
    : never

interface AbstractInStub extends Record<'ABC' | 'Collection' | 'Container' | 'Iterable' | 'Reversible', never> {
  Iterator: '__next__'
  Mapping: '__getitem__'
  MutableMapping: '__setitem__' | '__delitem__'
  MutableSequence: '__setitem__' | '__delitem__' | 'insert'
  Sequence: '__getitem__'
  Sized: '__len__'
}

type AbstractIn<Definition extends Fields, Body extends AnyFrame> = Definition extends unknown
  ? IsAbstract<FrameOf<Definition, Body>> extends true
    ? Definition['node']['signature']['name']
    : never
  : never

/** In a protocol, a method without a body is abstract too. */
type IsAbstract<Method extends AnyFrame> =
  'abstract' extends MarksOf<Method>
    ? true
    : 'Protocol' extends BasePaths<Method['parent']['parent']>
      ? 'overload' extends MarksOf<Method>
        ? false
        : IsStub<Method['node']['body']>
      : false
