// What is wrong with a statement as a declaration. Its expressions and its body are checked elsewhere.

import type { AnnotateDeclared } from '../../../annotations/annotate.js'
import type { AnnotateAlias } from '../../../annotations/names/alias.js'
import type { Absent } from '../../../support/absent.js'
import type { PastLimit } from '../../../support/limits.js'
import type { NameNode, TupleNode } from '../../../syntax/tree/expression.js'
import type { Block } from '../../../syntax/tree/statement.js'
import type { IdsIn, IdsInAll } from '../../../terms/mentions.js'
import type { Definition, ExcessKey, KeysOf } from '../../scopes/definitions.js'
import type { AnyFrame, AnyScope, Fields, Sealed } from '../../scopes/fields.js'
import type { ClassFrame, FunctionFrame, HeaderFrame, IsInStubFile } from '../../scopes/frame.js'
import type { IsType, Meaning } from '../../scopes/meaning.js'
import type { Find, HeaderOf, Local, PathOf } from '../../scopes/origin.js'
import type { ScopeOf } from '../../scopes/scope.js'
import type { Bare, CalleeOf, NamesIn } from '../../scopes/syntax.js'
import type { AliasAt, TypeParams } from '../alias.js'
import type { QualifiersIn } from '../variable.js'
import type { CheckClass } from './class.js'
import type { CheckClassQualifiers, CheckField, OnlyForKeys } from './field.js'
import type { CheckFunction } from './function.js'
import type { CheckImports } from './import.js'
import type { All, AnnotationReports, ErrorAt, Unsupported } from './reports.js'
import type { CheckUnlisted } from './type-parameters.js'
import type { CheckNewType, CheckTypeVariable } from './type-variable.js'

export type { DeclaredType } from '../variable.js'

export type CheckDeclaration<Statement extends Fields, Line, Scope extends AnyScope> =
  ExcessKey<Line> extends KeysOf<Scope['frame']>
    ? ErrorAt<Line, 'limit', PastLimit<'definitions'>['message']>
    : Statement['kind'] extends Declaration
      ? Checks<Statement, Line, Scope['frame']>[Statement['kind']]
      : []

type Declaration = keyof Checks<Fields, 0, Fields>

interface Checks<Statement extends Fields, Line, Frame extends AnyFrame> {
  function: CheckFunction<FunctionFrame<Statement, Line, Frame>>
  class: CheckClass<HeaderFrame<Statement, Line, Frame>>
  'type-alias': CheckAlias<Statement['name'], Definition<'type-alias', Line, Statement>, Frame>
  'import-from': CheckImports<Statement['names'], Statement['module'], Line, Frame>
  'annotated-assign': CheckAnnotated<Definition<'annotated-assign', Line, Statement>, Frame>
  assign: Statement['targets'] extends [NameNode<infer Name extends string>]
    ? CheckAssigned<Stated<Name, Statement, Line, Frame>, Name, Frame>
    : []
}

/** Whether an assignment defines a type variable, a new type or an alias, and so has no value to be checked. */
export type DeclaresType<Statement extends Fields, Scope extends AnyScope> = Statement['kind'] extends 'assign'
  ? Statement['targets'] extends [NameNode<infer Name extends string>]
    ? Find<Scope['frame'], Name> extends infer Origin extends Local<'assign'>
      ? Meaning<Origin> extends Local<'opaque'>
        ? IsCallOfMaker<Statement['value'], Scope['frame']>
        : IsType<Meaning<Origin>>
      : false
    : false
  : Statement['kind'] extends 'annotated-assign'
    ? IsExplicitAlias<Statement, Scope['frame']>
    : Statement['kind'] extends 'type-alias'
      ? true
      : false

type IsCallOfMaker<Value, Frame extends AnyFrame> =
  PathOf<CalleeOf<Value>, Frame> extends 'NamedTuple' | 'TypedDict' ? true : false

type IsExplicitAlias<Statement extends Fields, Frame extends AnyFrame> = [
  Statement['target'],
  PathOf<Statement['annotation'], Frame>,
] extends [NameNode, 'TypeAlias']
  ? Statement['value'] extends Absent
    ? false
    : true
  : false

/** The meaning of the assigned name, as this one statement defines it. `Absent` if it only renames a type. */
type Stated<Name extends string, Statement extends Fields, Line, Frame extends AnyFrame> =
  Find<Frame, Name> extends infer Origin extends Local<'assign'>
    ? Meaning<Origin> extends Local<infer Kind, { id: Frame['id'] }, Name>
      ? Local<Kind, Frame, Name, [Definition<'assign', Line, Bare<Statement['value']>>]>
      : Absent
    : Absent

type CheckAssigned<
  Origin extends Fields,
  Name extends string,
  Frame extends AnyFrame,
> = Origin['kind'] extends 'type-variable'
  ? CheckTypeVariable<Origin>
  : Origin['kind'] extends 'new-type'
    ? CheckNewType<Origin>
    : Origin['kind'] extends 'alias'
      ? CheckAlias<Name, Origin['definitions'][0], Frame>
      : Origin['kind'] extends 'class'
        ? CheckMadeClass<HeaderOf<Sealed<Meaning<Find<Frame, Name>>>>>
        : Origin['kind'] extends 'opaque'
          ? PathOf<CalleeOf<Origin['definitions'][0]['node']>, Frame> extends infer Maker extends
              | 'NamedTuple'
              | 'TypedDict'
            ? Unsupported<
                Origin['definitions'][0]['line'],
                `A class made by calling ${Maker} is modelled only if its fields are written out, so "${Name}" is Any`
              >
            : []
          : []

type CheckMadeClass<Header extends AnyFrame, Body = Header['node']['body'], Found = []> = Body extends Block
  ? CheckMadeClass<
      Header,
      Body['rest'],
      All<Found, CheckAnnotated<Definition<'annotated-assign', Body['line'], Body['statement']>, ClassFrame<Header>>>
    >
  : Found

type CheckAlias<
  Name extends string,
  Definition extends Fields,
  Frame extends AnyFrame,
  Alias extends Fields = Sealed<AnnotateAlias<AliasAt<Name, Definition, Frame>>>,
> = All<
  AnnotationReports<Alias, Definition['line'], Frame>,
  Definition['kind'] extends 'type-alias'
    ? CheckUnlisted<Alias['variables'], NamesIn<Definition['node']['typeParameters']>, Definition['line'], Frame>
    : [Definition['kind'], Frame['kind'], Exclude<IdsIn<Alias['term']>, IdsInAll<Alias['variables']>>] extends [
          'annotated-assign',
          'class',
          infer Outer extends string,
        ]
      ? CheckCaptured<Name, Outer, Definition['line']>
      : TypeParams<Definition> extends TupleNode<infer Names extends unknown[]>
        ? CheckUnlisted<
            Alias['variables'],
            Extract<Bare<Names[number]>, NameNode>['name'],
            Definition['line'],
            Frame,
            'type_params'
          >
        : []
>

/** `Outer` are the ids of the variables that an old-style alias takes from the scopes around it. */
type CheckCaptured<Name extends string, Outer, Line> = [Outer] extends [never]
  ? []
  : ErrorAt<Line, 'type-variable', `"${Name}" cannot use a type variable of its class: only a "type" statement can`>

type CheckAnnotated<Definition extends Fields, Frame extends AnyFrame, Statement extends Fields = Definition['node']> =
  IsExplicitAlias<Statement, Frame> extends true
    ? CheckAlias<Statement['target']['name'], Definition, Frame>
    : All<
        AnnotationReports<AnnotateDeclared<Statement['annotation'], ScopeOf<Frame>>, Definition['line'], Frame>,
        CheckQualifiers<QualifiersIn<Definition, Frame>, Statement, Definition['line'], Frame>,
        [Frame['kind'], Statement['target']] extends ['class', NameNode<infer Name extends string>]
          ? CheckField<Name, Definition, Frame['parent']>
          : []
      >

type CheckQualifiers<Qualifiers, Statement extends Fields, Line, Frame extends AnyFrame> = [Qualifiers] extends [never]
  ? []
  : 'TypeAlias' extends Qualifiers
    ? ErrorAt<Line, 'declaration', 'A TypeAlias must be a plain name with a value'>
    : Frame['kind'] extends 'class'
      ? CheckClassQualifiers<Qualifiers, Statement, Line, Frame['parent']>
      : [Exclude<Qualifiers, 'Final'>] extends [never]
        ? [Statement['value'], Statement['target'], IsInStubFile<Frame>] extends [
            Absent,
            NameNode<infer Name extends string>,
            false,
          ]
          ? ErrorAt<Line, 'final', `"${Name}" is Final but has no value`>
          : []
        : ErrorAt<
            Line,
            'declaration',
            'ClassVar' extends Qualifiers ? 'ClassVar may be used only in the body of a class' : OnlyForKeys
          >
