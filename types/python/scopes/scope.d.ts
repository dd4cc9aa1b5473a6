// Scopes: a frame as the rest of the checker sees it. A scope is also the `Environment` of its annotations.

import type { Context } from '../../solver/context.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { Instance } from '../../terms/term.js'
import type { MadeClass, SelfId } from '../declarations/class.js'
import type { ParametersOf } from '../declarations/class-parameters.js'
import type { SignatureOf } from '../declarations/function.js'
import type { IdsOf } from '../declarations/generics.js'
import type { HostAt } from '../members/host.js'
import type { AnyFrame, AnyScope, Fields } from './fields.js'
import type { ClassFrame, FunctionFrame, HeaderFrame, MadeFrame, Nearest } from './frame.js'
import type { EntityNamed, EntityWithin } from './lookup.js'

/**
 * How far the checker is from the statement that it was asked about. Each type that is inferred on the way (of an
 * unannotated attribute, say) is inferred one level further, and at the last level it is unknown: that ends cycles.
 * The bound of a type variable is read at the level `'bare'`, where no other variable has a bound.
 */
export interface NextLevel {
  0: 1
  1: 2
}

interface ScopeFields<Frame extends AnyFrame, Level> {
  kind: Frame['kind']
  id: Frame['id']
  node: Frame['node']
  frame: Frame
  level: Level
  rules: Frame['settings']['rules']
  context: ContextAt<Frame['settings']['rules'], Frame['settings']['ambiguity'], Level, LiveIn<Frame>>
  /** In a function, its return annotation. */
  returns: Frame['kind'] extends 'function' ? SignatureOf<Frame>['returns'] : Absent
  lookup: Eager<LookupFn<Frame, Level>>
  attribute: Eager<AttributeFn<Frame, Level>>
  implicit: false
  /** For type maps: from a class's syntax, its bases and the map's use to its instance. */
  define: Eager<DefineFn<Nearest<Frame, 'module'>>>
}
export type ScopeOf<Frame extends AnyFrame, Level = 0> = Eager<ScopeFields<Frame, Level>>

/** The scope of the body of a `def` or a `class` that stands on a line of `Scope`. */
export type BodyScope<Node extends Fields, Line, Scope extends AnyScope> = Node['kind'] extends 'class'
  ? ScopeOf<ClassFrame<HeaderFrame<Node, Line, Scope['frame']>>, Scope['level']>
  : ScopeOf<FunctionFrame<Node, Line, Scope['frame']>, Scope['level']>

export type ContextAt<Rules, Ambiguity, Level, Live> = Context<Rules, Ambiguity, HostAt<Rules, Ambiguity, Level>, Live>

interface LookupFn<Frame extends AnyFrame, Level> extends TypeFn {
  result: EntityNamed<this['args'][0], Frame, Level>
}

interface AttributeFn<Frame extends AnyFrame, Level> extends TypeFn {
  result: EntityWithin<this['args'][0], this['args'][1], Frame, Level>
}

interface DefineFn<Module extends AnyFrame> extends TypeFn {
  result: Made<this['args'], Module>
}

type Made<Args, Module extends AnyFrame> = Args extends [infer Node extends Fields, infer Bases, infer Use]
  ? Instance<MadeClass<MadeFrame<Node, Use, Module>, Bases>, []>
  : never

/** The ids of the type variables that are bound around a frame. Those of a class do not reach into a nested class. */
export type LiveIn<Frame extends AnyFrame> = Frame['kind'] extends 'function'
  ? IdsOf<SignatureOf<Frame>['variables']> | LiveIn<Frame['parent']>
  : Frame['kind'] extends 'class'
    ? SelfId<Frame['id']> | LiveIn<Frame['parent']>
    : Frame['kind'] extends 'header'
      ? IdsOf<ParametersOf<Frame, 'bare'>> | LiveAround<Frame>
      : never

export type LiveAround<Header extends AnyFrame> = Header['parent']['kind'] extends 'class'
  ? never
  : LiveIn<Header['parent']>
