// The checks on the calls that declare a type: `TypeVar`, its kin, and `NewType`.

import type { Annotate } from '../../../annotations/annotate.js'
import type { Finish } from '../../../annotations/annotation.js'
import type { Assign } from '../../../solver/relate/assign.js'
import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { IntNode, KeywordNode, StringNode } from '../../../syntax/tree/expression.js'
import type { IncludesAll } from '../../../terms/same.js'
import type { Gradual, Instance, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { NameOf, Variable } from '../../../terms/variable.js'
import type { AnyFrame, Fields } from '../../scopes/fields.js'
import type { RulesOf } from '../../scopes/frame.js'
import type { Meaning } from '../../scopes/meaning.js'
import type { Find, Local } from '../../scopes/origin.js'
import type { ScopeOf } from '../../scopes/scope.js'
import type { Bare, Flag, KeywordValue, OfKind, Positionals } from '../../scopes/syntax.js'
import type { NewTypeBase } from '../class.js'
import type { ListDefault } from '../class-parameters.js'
import type { MakerArguments, MakerOf, TypeVariableEntity } from '../type-variable.js'
import type { All, AnnotationReports, ErrorAt, Shown } from './reports.js'

type LineOf<Origin extends Fields> = Origin['definitions'][0]['line']

type Misuse<Origin extends Fields, Message> = ErrorAt<LineOf<Origin>, 'declaration', Message>

export type CheckTypeVariable<
  Origin extends Fields,
  Maker extends string = MakerOf<Origin> & string,
> = Maker extends keyof Keywords
  ? All<
      CheckName<Origin, Maker>,
      CheckKeywords<OfKind<MakerArguments<Origin>, 'keyword'>, Maker, Origin, []>,
      CheckVariance<MakerArguments<Origin>, Origin>,
      CheckConstraints<Positionals<MakerArguments<Origin>>, Maker, Origin>,
      TypeVariableEntity<Origin, 0> extends { term: infer Term }
        ? CheckDefault<Term, LineOf<Origin>, Origin['frame']>
        : []
    >
  : []

type CheckName<Origin extends Fields, Maker extends string> =
  Bare<Positionals<MakerArguments<Origin>>[0]> extends StringNode<infer Name extends string>
    ? Name extends Origin['name']
      ? []
      : Misuse<Origin, `The ${Maker} is named "${Name}" but is assigned to "${Origin['name']}"`>
    : KeywordValue<MakerArguments<Origin>, 'name'> extends StringNode<Origin['name']>
      ? []
      : Misuse<Origin, `The first argument of ${Maker} must be its name, as a string`>

type VarianceKeyword = 'covariant' | 'contravariant' | 'infer_variance'

/** The keyword arguments that each takes, besides its name. */
interface Keywords {
  TypeVar: 'bound' | 'default' | VarianceKeyword
  TypeVarTuple: 'default' | VarianceKeyword
  TypeTupleVar: never
  ParamSpec: 'default' | VarianceKeyword
  ParameterSpecification: VarianceKeyword
  DimensionVar: 'size' | 'nonzero' | 'fixed_size'
  ShapeVar: never
}

type Allowed<Maker extends keyof Keywords, Rules extends Fields> = [Maker, Rules['variadicVariance']] extends [
  'TypeVarTuple',
  false,
]
  ? 'name'
  : 'name' | Keywords[Maker]

type CheckKeywords<Given, Maker extends keyof Keywords, Origin extends Fields, Found> = Given extends [
  KeywordNode<infer Name extends string, infer Value>,
  ...infer Rest,
]
  ? CheckKeywords<Rest, Maker, Origin, All<Found, CheckKeyword<Name, Bare<Value>, Maker, Origin>>>
  : Found

type CheckKeyword<Name extends string, Value, Maker extends keyof Keywords, Origin extends Fields> =
  Name extends Allowed<Maker, RulesOf<Origin['frame']>>
    ? Name extends VarianceKeyword | 'nonzero' | 'fixed_size'
      ? Value extends { kind: 'bool' }
        ? []
        : Misuse<Origin, `"${Name}" must be True or False`>
      : Name extends 'size'
        ? Value extends IntNode
          ? [Value['value'], Flag<MakerArguments<Origin>, 'nonzero'>] extends [0, true]
            ? Misuse<Origin, 'A dimension of size 0 cannot be nonzero'>
            : []
          : Misuse<Origin, '"size" must be a whole number that is not negative'>
        : Name extends 'name'
          ? []
          : Maker extends 'TypeVar'
            ? CheckPart<Value, Name extends 'default' ? 'default' : '', Origin>
            : AnnotationReports<Finish<ListDefault<Origin>, 'default'>, LineOf<Origin>, Origin['frame']>
    : Misuse<Origin, `${Maker} takes no argument "${Name}"`>

type CheckPart<Node, Tag extends string, Origin extends Fields> = AnnotationReports<
  Annotate<Node, ScopeOf<Origin['frame'], 'bare'>, Tag>,
  LineOf<Origin>,
  Origin['frame']
>

type CheckVariance<Arguments, Origin extends Fields> = [
  Flag<Arguments, 'covariant'>,
  Flag<Arguments, 'contravariant'>,
  Flag<Arguments, 'infer_variance'>,
] extends infer Flags
  ? Flags extends [true, true, boolean]
    ? Misuse<Origin, `"${Origin['name']}" cannot be both covariant and contravariant`>
    : Flags extends [true, false, true] | [false, true, true]
      ? Misuse<Origin, `The variance of "${Origin['name']}" cannot be both declared and inferred`>
      : []
  : never

type CheckConstraints<Arguments, Maker extends string, Origin extends Fields> = Arguments extends [
  unknown,
  unknown,
  ...infer More,
]
  ? Maker extends 'TypeVar'
    ? More extends []
      ? Misuse<Origin, 'A TypeVar needs at least two constraints, or none'>
      : KeywordValue<MakerArguments<Origin>, 'bound'> extends Absent
        ? EachConstraint<[Arguments[1], ...More], Origin, []>
        : Misuse<Origin, 'A TypeVar cannot have both a bound and constraints'>
    : Misuse<Origin, `A ${Maker} cannot have constraints`>
  : []

type EachConstraint<Nodes, Origin extends Fields, Found> = Nodes extends [infer First, ...infer Rest]
  ? EachConstraint<Rest, Origin, All<Found, CheckPart<First, '', Origin>>>
  : Found

/** A default must fit the bound, or be one of the constraints. */
type CheckDefault<Term, Line, Frame extends AnyFrame> = Term extends Variable
  ? Term['default'] extends Absent | Gradual
    ? []
    : Term['constraints'] extends []
      ? Term['bound'] extends Absent
        ? []
        : Assign<Declared<Term['default'], Frame>, Term['bound'], ScopeOf<Frame>['context']> extends Fail
          ? BadDefault<Term, `does not fit "${Shown<Term['bound']>}"`, Line>
          : []
      : IncludesAll<Term['constraints'], Choices<Declared<Term['default'], Frame>>> extends true
        ? []
        : BadDefault<Term, 'is not one of its constraints', Line>
  : []

// A variable within a default is read without its bound or constraints.
type Declared<Default, Frame extends AnyFrame> = Default extends Variable
  ? Meaning<Find<Frame, NameOf<Default['id']>>> extends infer Origin extends Local<'type-variable'>
    ? TypeVariableEntity<Origin, 0> extends { term: infer Term }
      ? Term
      : Default
    : UnknownTerm
  : Default

type Choices<Default> =
  Default extends Variable<any, any, [unknown, ...unknown[]]>
    ? Default['constraints']
    : Default extends Gradual
      ? []
      : [Default]

type BadDefault<Term extends Variable, Why extends string, Line> = ErrorAt<
  Line,
  'declaration',
  `The default "${Shown<Term['default']>}" of "${Shown<Term>}" ${Why}`
>

export type CheckNewType<Origin extends Fields> =
  Positionals<MakerArguments<Origin>> extends [unknown, unknown]
    ? All<
        CheckName<Origin, 'NewType'>,
        AnnotationReports<NewTypeBase<Origin>, LineOf<Origin>, Origin['frame']>,
        CheckNewTypeBase<NewTypeBase<Origin>['term'], Origin>
      >
    : Misuse<Origin, 'NewType takes two arguments: its name and a class'>

type CheckNewTypeBase<Base, Origin extends Fields> = Base extends
  | Tuple
  | Gradual<'Unknown'>
  | Instance<{ protocol: false }>
  | { kind: 'class' }
  ? []
  : Misuse<Origin, `A NewType must be based on a class that is no protocol, which "${Shown<Base>}" is not`>
