// Type variables, as made by `TypeVar(…)` and its kin or listed in brackets.

import type { Annotate } from '../../annotations/annotate.js'
import type { TermEntity, VariableEntity } from '../../annotations/names/environment.js'
import type { Absent } from '../../support/absent.js'
import type { IdOf } from '../../support/id.js'
import type { IntNode } from '../../syntax/tree/expression.js'
import type { NonZero } from '../../terms/operators/operators.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { ParamSpec, Variable, WholeVariadic } from '../../terms/variable.js'
import type { AnyFrame, Fields, Sealed } from '../scopes/fields.js'
import type { PathOf } from '../scopes/origin.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { ArgumentsOf, CalleeOf, Flag, KeywordValue, Positionals } from '../scopes/syntax.js'
import type { DeclaredParameters, ListDefault } from './class-parameters.js'
import type { SignatureOf } from './function.js'

/** The canonical name of the function that made a variable. */
export type MakerOf<Origin extends Fields> = PathOf<CalleeOf<Origin['definitions'][0]['node']>, Origin['frame']>

export type MakerArguments<Origin extends Fields> = ArgumentsOf<Origin['definitions'][0]['node']>

export type TypeVariableEntity<Origin extends Fields, Level> =
  MakerOf<Origin> extends infer Maker
    ? Maker extends 'TypeVar'
      ? VariableEntity<PlainVariable<Origin['name'], MakerArguments<Origin>, Origin['frame'], Level>, false>
      : Maker extends 'DimensionVar'
        ? Dimension<Origin['name'], MakerArguments<Origin>>
        : WithDefault<
            VariableEntity<
              Maker extends 'ParamSpec' | 'ParameterSpecification'
                ? ParamSpec<Origin['name']>
                : WholeVariadic<Origin['name']>,
              Maker extends 'ShapeVar' ? true : false
            >,
            Origin,
            Level
          >
    : never

// The term of a TypeVarTuple or a ParamSpec has no place for a default, so its entity holds that.
type WithDefault<Entity, Origin extends Fields, Level> = Level extends 'bare'
  ? Entity
  : ListDefault<Origin> extends { term: infer Default extends { kind: 'tuple' | 'parameters' } }
    ? Entity & { default: Default }
    : Entity

type PlainVariable<Name, Arguments, Frame extends AnyFrame, Level> = Level extends 'bare'
  ? Variable<Name, Absent, [], BareDefault<KeywordValue<Arguments, 'default'>>>
  : Variable<
      Name,
      PartOf<KeywordValue<Arguments, 'bound'>, Frame, ''>,
      Positionals<Arguments> extends [unknown, ...infer Constraints] ? Each<Constraints, Frame, []> : [],
      PartOf<KeywordValue<Arguments, 'default'>, Frame, 'default'>
    >

type PartOf<Node, Frame extends AnyFrame, Tag extends string> = Node extends Absent
  ? Absent
  : Sealed<Annotate<Node, ScopeOf<Frame, 'bare'>, Tag>>['term']

type Each<Nodes, Frame extends AnyFrame, Found extends unknown[]> = Nodes extends [infer First, ...infer Rest]
  ? Each<Rest, Frame, [...Found, PartOf<First, Frame, ''>]>
  : Found

type Dimension<Name, Arguments> = VariableEntity<
  Flag<Arguments, 'fixed_size', true> extends false
    ? Variable<Name, number, [], number>
    : Variable<
        Name,
        SizeBound<Arguments>,
        [],
        KeywordValue<Arguments, 'size'> extends IntNode<infer Size> ? Size : Absent
      >,
  true
>

type SizeBound<Arguments> =
  KeywordValue<Arguments, 'size'> extends IntNode<infer Size>
    ? Size
    : Flag<Arguments, 'nonzero'> extends true
      ? NonZero
      : number

/** The variance that the call declares, or `'inferred'`. */
export type DeclaredVariance<Arguments> =
  Flag<Arguments, 'infer_variance'> extends true
    ? 'inferred'
    : Flag<Arguments, 'covariant'> extends true
      ? 'covariant'
      : Flag<Arguments, 'contravariant'> extends true
        ? 'contravariant'
        : 'invariant'

/** A name from the bracketed list of a class's header or of a function. */
export type TypeParameterEntity<Frame extends AnyFrame, Name extends string, Level> = Frame['kind'] extends 'function'
  ? Field<SignatureOf<Frame>['locals'], Name>
  : Level extends 'bare'
    ? VariableEntity<BareVariable<Extract<Frame['node']['typeParameters'][number], { name: Name }>, Frame['id']>, false>
    : Field<DeclaredParameters<Frame>['locals'], Name>

type Field<Locals, Name> = Name extends keyof Locals ? Locals[Name] : TermEntity<UnknownTerm>

/** A bracketed type parameter without its bound. */
export type BareVariable<Node extends Fields, Tag extends string> = Node['kind'] extends 'variable'
  ? Variable<IdOf<Node['name'], Tag>, Absent, [], BareDefault<Node['default']>>
  : Node['kind'] extends 'variadic'
    ? WholeVariadic<IdOf<Node['name'], Tag>>
    : ParamSpec<IdOf<Node['name'], Tag>>

type BareDefault<Node> = Node extends Absent ? Absent : UnknownTerm
