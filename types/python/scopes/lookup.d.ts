// From a name to its symbol, for expressions, and to its entity, for annotations.

import type { ClassEntity, ModuleEntity, ValueEntity } from '../../annotations/names/environment.js'
import type { Absent } from '../../support/absent.js'
import type { ChainNode, NameNode } from '../../syntax/tree/expression.js'
import type { EnumLiteral } from '../../terms/term.js'
import type { EnumMember } from '../declarations/enum.js'
import type { AnyFrame, AnyScope, Sealed } from './fields.js'
import type { ClassFrame } from './frame.js'
import type { IsType, Meaning } from './meaning.js'
import type { Find, FindExport, FindOwn, Foreign, KnownModule, Local, Trace } from './origin.js'
import type { SymbolOf } from './symbol.js'
import type { Bare } from './syntax.js'

/** The symbol (symbol.d.ts) of a name, or `Absent` if it is not defined. */
export type Lookup<Scope extends AnyScope, Name extends string> = SymbolOf<
  Meaning<Find<Scope['frame'], Name>>,
  Scope['frame'],
  Scope['level']
>

/** The symbol of a name or of a name within a module. `Absent` for any other expression. */
export type Resolve<Expression, Scope extends AnyScope> =
  Bare<Expression> extends infer Node
    ? Node extends NameNode
      ? Lookup<Scope, Node['name']>
      : Node extends ChainNode<NameNode>
        ? Find<Scope['frame'], Node['head']['name']> extends KnownModule | Foreign
          ? Trace<Node, Scope['frame']> extends infer Origin
            ? Origin extends Local<any, { kind: 'class' }>
              ? Absent
              : SymbolOf<Meaning<Origin>, Scope['frame'], Scope['level']>
            : never
          : Absent
        : Absent
    : never

/** An attribute named as its type, as in `date: date`, does not hide that type from the annotations of its class. */
export type EntityNamed<Name, Frame extends AnyFrame, Level> =
  Meaning<Find<Frame, Name & string>> extends infer Found
    ? Found extends Local<'variable' | 'function', { kind: 'class' }>
      ? Meaning<Find<Sealed<Found['frame']>['parent'], Found['name']>> extends infer Outer
        ? EntityOfOrigin<IsType<Outer> extends true ? Outer : Found, Frame, Level>
        : never
      : EntityOfOrigin<Found, Frame, Level>
    : never

export type EntityWithin<Owner, Name, Frame extends AnyFrame, Level> = Owner extends ModuleEntity
  ? EntityOfOrigin<Meaning<FindExport<Owner['module'], Name & string, Frame['settings']>>, Frame, Level>
  : Owner extends ClassEntity<{ origin: 'source' }>
    ? EntityInClass<Sealed<Owner['class']>['header'], Name & string, Frame, Level>
    : Absent

// Only `Literal` takes the member of an enum. Its entity is a value, which says which one.
type EntityInClass<Header extends AnyFrame, Name extends string, Frame extends AnyFrame, Level> =
  MemberSeenFrom<Frame, Header, Name> extends infer Member extends EnumLiteral
    ? ValueEntity & { member: Member }
    : EntityOfOrigin<Meaning<FindOwn<ClassFrame<Header>, Name>>, Frame, Level>

// Its bases tell whether a class is an enum, so they cannot ask.
type MemberSeenFrom<Frame extends AnyFrame, Header extends AnyFrame, Name extends string> = [
  Frame['kind'],
  Frame['id'],
] extends ['header', Header['id']]
  ? Absent
  : EnumMember<Header, Name>

type EntityOfOrigin<Origin, Frame extends AnyFrame, Level> = Origin extends Absent
  ? Absent
  : Sealed<SymbolOf<Origin, Frame, Level extends 'bare' ? 'bare' : 0>>['entity']
