// The 2020 draft's `@overload` on a class, which gives a variadic class more members at one rank.
//
// An overload is modelled as a subclass of the class that it overloads.

import type { Distribute } from '../../solver/sequence/distribute.js'
import type { Fail } from '../../support/fail.js'
import type { Instance, UnknownTerm } from '../../terms/term.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { HeaderFrame, RulesOf } from '../scopes/frame.js'
import type { FindOwn, HeaderOf, Local } from '../scopes/origin.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { ClassAt } from './class.js'
import type { MarksOf } from './decorators.js'

type Namesakes<Header extends AnyFrame> = FindOwn<Header['parent'], Header['node']['name']>

/** Whether a class overloads an earlier one. */
export type IsClassOverload<Header extends AnyFrame> = RulesOf<Header>['classOverloads'] extends false
  ? false
  : 'overload' extends MarksOf<Header>
    ? HeaderOf<Extract<Namesakes<Header>, Local<'class'>>>['id'] extends Header['id']
      ? false
      : true
    : false

/** For an overload, the class that it overloads, over its own parameters. Else none. */
export type OverloadBases<Header extends AnyFrame> =
  IsClassOverload<Header> extends true
    ? ClassAt<HeaderOf<Extract<Namesakes<Header>, Local>>> extends infer General extends Fields
      ? Distribute<ClassAt<Header>['parameters'], General['parameters'], ScopeOf<Header>['context']> extends infer Args
        ? [Args extends Fail ? UnknownTerm : Instance<General, Args>]
        : never
      : never
    : []

/** The overloads of a class, in order. */
export type OverloadsOf<Class extends Fields> = Class['origin'] extends 'source'
  ? RulesOf<Class['header']>['classOverloads'] extends true
    ? [IsClassOverload<Class['header']>, Namesakes<Class['header']>] extends [
        false,
        Local<'class', infer Frame extends Fields, any, infer All>,
      ]
      ? Overloads<All, Frame, []>
      : []
    : []
  : []

type Overloads<Definitions, Frame extends AnyFrame, Found extends unknown[]> = Definitions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? HeaderFrame<First['node'], First['line'], Frame> extends infer Header extends Fields
    ? Overloads<Rest, Frame, IsClassOverload<Header> extends true ? [...Found, ClassAt<Header>] : Found>
    : never
  : Found
