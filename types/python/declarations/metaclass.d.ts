// The class of a class.

import type { Absent } from '../../support/absent.js'
import type { Gradual, Instance, UnknownTerm } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { StandardClasses } from '../builtins/standard.js'
import type { AnyFrame, Fields, Sealed } from '../scopes/fields.js'
import type { Meaning } from '../scopes/meaning.js'
import type { HeaderOf, Local, PathOf, Trace } from '../scopes/origin.js'
import type { KeywordValue } from '../scopes/syntax.js'
import type { BasePaths, ClassAt, ClassValue } from './class.js'
import type { MarksOf } from './decorators.js'
import type { LineageOf } from './lineage.js'

/** An instance of the nearest metaclass that the class or an ancestor names. An unknown base may have any. */
export type MetaclassOf<Class extends Fields> = FirstMetaclass<LineageOf<Class>, Plain<'type'>>

type FirstMetaclass<Lineage, Otherwise> = Lineage extends [infer First, ...infer Rest]
  ? First extends Instance
    ? OwnMetaclass<First['class']> extends infer Found
      ? Found extends Absent
        ? FirstMetaclass<Rest, Otherwise>
        : Found extends Instance<{ id: 'ABCMeta' }>
          ? FirstMetaclass<Rest, Found>
          : Found
      : never
    : First extends Gradual
      ? First
      : FirstMetaclass<Rest, Otherwise>
  : Otherwise

type OwnMetaclass<Class extends Fields> = Class['origin'] extends 'source'
  ? NamedMetaclass<Class['header']> extends Absent
    ? 'Protocol' extends BasePaths<Class['header']>
      ? Plain<'ABCMeta'>
      : Absent
    : NamedMetaclass<Class['header']>
  : Class['id'] extends 'Enum'
    ? Plain<'EnumType'>
    : Class['id'] extends 'ABC' | 'Iterable' | 'Sized' | 'Container' | 'Hashable'
      ? Plain<'ABCMeta'>
      : Absent

/** What `metaclass=` says: an instance, `UnknownTerm`, or `Absent`. */
export type NamedMetaclass<Header extends AnyFrame> =
  KeywordValue<Header['node']['arguments'], 'metaclass'> extends infer Node
    ? Node extends Absent
      ? Absent
      : PathOf<Node, Header['parent']> extends infer Path extends keyof StandardClasses | 'type'
        ? Path extends keyof StandardClasses
          ? Plain<StandardClasses[Path]>
          : Absent
        : Meaning<Trace<Node, Header['parent']>> extends infer Origin extends Local<'class'>
          ? 'transform' extends MarksOf<HeaderOf<Origin>>
            ? UnknownTerm
            : Sealed<ClassValue<ClassAt<HeaderOf<Origin>>>>['of']
          : UnknownTerm
    : never
