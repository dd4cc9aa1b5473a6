// The type of a variable or an attribute: as declared, or else as inferred from what is assigned to it.

import type { AnnotateDeclared, QualifiersOf } from '../../annotations/annotate.js'
import type { Absent } from '../../support/absent.js'
import type { NameNode } from '../../syntax/tree/expression.js'
import type { Settle, Widen } from '../../terms/settle.js'
import type { Gradual, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { TypeOf } from '../expressions/infer.js'
import type { Unsettled, WithoutPlaceholders } from '../modules/unannotated.js'
import type { CrowdedDefinitions, KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, AnyScope, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { Find, Local } from '../scopes/origin.js'
import type { NextLevel, ScopeOf } from '../scopes/scope.js'
import type { ArgumentsOf, Bare, KeywordValue } from '../scopes/syntax.js'
import type { ReferenceOf, TestedIn } from '../scopes/tested.js'
import type { ParameterValue } from './function.js'

/** The type in an annotated assignment, or `Absent` for a bare `Final`. What is wrong in it is unknown. */
export type DeclaredType<Annotation, Scope extends AnyScope> = Sealed<
  AnnotateDeclared<Annotation, ScopeOf<Scope['frame']>>
>['term']

export type DeclaredIn<
  Definition extends Fields,
  Frame extends AnyFrame,
> = Definition['kind'] extends 'annotated-assign'
  ? [Frame['kind'], IsConverted<Definition['node']['value']>] extends ['class', true]
    ? UnknownTerm
    : Sealed<AnnotateDeclared<Definition['node']['annotation'], ScopeOf<Frame>>>['term']
  : Absent

/** A field with a `converter=` takes other values than it gives, which is not modelled. */
type IsConverted<Value> = KeywordValue<ArgumentsOf<Value>, 'converter'> extends Absent ? false : true

/** `'Final'`, `'ClassVar'` and the like, as a union. */
export type QualifiersIn<
  Definition extends Fields,
  Frame extends AnyFrame,
> = Definition['kind'] extends 'annotated-assign'
  ? QualifiersOf<Definition['node']['annotation'], ScopeOf<Frame>>
  : never

export type InferredFrom<Definitions, Frame extends AnyFrame, Level> = Joined<AssignedTypes<Definitions, Frame, Level>>

/** The known types of the values. There are none if the list may be incomplete. */
export type AssignedTypes<Definitions, Frame extends AnyFrame, Level> = Definitions extends CrowdedDefinitions
  ? [UnknownTerm]
  : SealedList<WithoutPlaceholders<SealedList<EachAssigned<Definitions, Frame, Level, []>>, Frame>>

type EachAssigned<Definitions, Frame extends AnyFrame, Level, Found extends unknown[]> = Definitions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? EachAssigned<Rest, Frame, Level, [...Found, AssignedType<First, Frame, Level>]>
  : Found

/** The union of the known types. `None` beside unknown ones is only a placeholder, and says nothing. */
export type Joined<Types extends unknown[]> =
  Unsettled extends Extract<Types[number], Unsettled>
    ? UnknownTerm
    : Known<Types, []> extends infer Kept extends unknown[]
      ? Kept['length'] extends Types['length']
        ? UnionOf<Kept>
        : Kept[number] extends NoneTerm
          ? UnknownTerm
          : UnionOf<Kept>
      : never

type Known<Types, Kept extends unknown[]> = Types extends [infer First, ...infer Rest]
  ? Known<Rest, First extends Gradual<'Unknown'> ? Kept : [...Kept, First]>
  : Kept

type AssignedType<Definition extends Fields, Frame extends AnyFrame, Level> = Definition['kind'] extends 'assign'
  ? Untested<
      ValueType<Definition['node'], Frame, Level, Definition['node']['kind'] extends 'name' | 'chain' ? false : true>,
      ReferenceOf<Definition['node']>,
      Frame
    >
  : Definition['kind'] extends 'annotated-assign'
    ? ValueType<Bare<Definition['node']['value']>, Frame, Level, false>
    : UnknownTerm

// `self.x = x` needs no inference, so it also tells a class's variance.
type ValueType<Value, Frame extends AnyFrame, Level, Widens> = Value extends Absent
  ? UnknownTerm
  : Value extends NameNode<infer Name extends string>
    ? Find<Frame, Name> extends Local<'parameter', infer Owner extends Fields>
      ? Unnarrowed<ParameterValue<Owner, Name>, Name extends KeysOf<Owner> ? true : false>
      : Inferred<Value, Frame, Level, Widens>
    : Inferred<Value, Frame, Level, Widens>

// A union that is assigned to again has most likely been narrowed on the way: `if x is None: x = []`.
type Unnarrowed<Type, IsRebound> = [Type, IsRebound] extends [{ kind: 'union' }, true] ? UnknownTerm : Type

type Untested<Type, Reference extends string, Frame extends AnyFrame> = [Reference] extends [never]
  ? Type
  : Frame['kind'] extends 'function'
    ? (Type extends { kind: 'union' } ? Reference : `class ${Reference}`) extends TestedIn<Frame['node']['body']>
      ? UnknownTerm
      : Type
    : Type

type Inferred<Value, Frame extends AnyFrame, Level, Widens> = Level extends keyof NextLevel
  ? Widens extends true
    ? Widen<TypeOf<Value, ScopeOf<Frame, NextLevel[Level]>>, ScopeOf<Frame>['context']['host']>
    : Settle<TypeOf<Value, ScopeOf<Frame, NextLevel[Level]>>, ScopeOf<Frame>['context']['host']>
  : UnknownTerm
