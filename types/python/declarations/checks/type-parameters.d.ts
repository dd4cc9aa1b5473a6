// The checks on a bracketed list of type parameters that depend on where it stands.

import type { Absent } from '../../../support/absent.js'
import type { IdsInAll, Mentions } from '../../../terms/mentions.js'
import type { NameOf, ParamSpec, Variable, Variadic } from '../../../terms/variable.js'
import type { AnyFrame, Fields } from '../../scopes/fields.js'
import type { RulesOf } from '../../scopes/frame.js'
import type { Meaning } from '../../scopes/meaning.js'
import type { Find, Local } from '../../scopes/origin.js'
import type { LiveIn } from '../../scopes/scope.js'
import type { NamesIn } from '../../scopes/syntax.js'
import type { DefaultsOf } from '../class-parameters.js'
import type { IdOf } from '../generics.js'
import type { MakerOf } from '../type-variable.js'
import type { All, ErrorAt, Shown } from './reports.js'

/** `Variables` are all that the function or class binds, whether it lists them or not. */
export type CheckTypeParameters<Nodes, Variables, Frame extends AnyFrame> = Nodes extends Absent
  ? []
  : Each<Variables, NamesIn<Nodes>, Frame, []>

type Each<Variables, Listed, Frame extends AnyFrame, Found> = Variables extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Each<
      Rest,
      Listed,
      Frame,
      All<Found, CheckOne<NameOf<First['id']> & string, Listed, Frame>, CheckLimit<First, Frame>>
    >
  : Found

// A refinement may depend on other parameters.
type CheckLimit<Parameter, Frame extends AnyFrame> = [Parameter, RulesOf<Frame>['programmable']] extends [
  Variable<infer Id, infer Bound, infer Constraints extends unknown[]>,
  false,
]
  ? [IdsInAll<[Bound, ...Constraints]>] extends [never]
    ? []
    : ErrorAt<
        Frame['line'],
        'type-variable',
        `The bound or the constraints of "${NameOf<Id> & string}" cannot be generic`
      >
  : []

type CheckOne<
  Name extends string,
  Listed,
  Frame extends AnyFrame,
  Outer = Meaning<Find<Frame['parent'], Name>>,
> = Name extends Listed
  ? Outer extends Local<'type-parameter'>
    ? ErrorAt<Frame['line'], 'type-variable', `The type parameter "${Name}" is already in use by an enclosing scope`>
    : []
  : Outer extends Local<'type-variable'>
    ? MakerOf<Outer> extends 'DimensionVar' | 'ShapeVar'
      ? []
      : ErrorAt<Frame['line'], 'type-variable', `"${Name}" must be in the list of type parameters, since there is one`>
    : []

/** An alias that lists its parameters takes no other old-style variable. */
export type CheckUnlisted<
  Variables,
  Listed,
  Line,
  Frame extends AnyFrame,
  Where extends string = 'the list of type parameters of the "type" statement',
> = Variables extends [infer First extends Fields, ...infer Rest]
  ? NameOf<First['id']> extends infer Name extends string
    ? [Name, Meaning<Find<Frame, Name>>] extends [Exclude<Name, Listed>, infer Outer extends Local<'type-variable'>]
      ? MakerOf<Outer> extends 'DimensionVar' | 'ShapeVar'
        ? CheckUnlisted<Rest, Listed, Line, Frame, Where>
        : ErrorAt<Line, 'type-variable', `"${Name}" must be in ${Where}`>
      : CheckUnlisted<Rest, Listed, Line, Frame, Where>
    : never
  : []

/** A class within a generic class or function needs variables of its own. */
export type CheckRelisted<Mentions, Header extends AnyFrame> = Mentions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? [Extract<LiveIn<Header['parent']>, `${First['origin']['name']}@${string}`>] extends [never]
    ? CheckRelisted<Rest, Header>
    : ErrorAt<
        Header['line'],
        'type-variable',
        `The type variable "${First['origin']['name']}" is already in use by an enclosing scope`
      >
  : []

/** The defaults among the old-style parameters of a class. */
export type CheckDefaults<Parameters, Before extends unknown[], Header extends AnyFrame> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Misordered<First, Before, keyof DefaultsOf<Header>> extends infer Message extends string
    ? ErrorAt<Header['line'], 'type-variable', Message>
    : CheckDefaults<Rest, [...Before, First], Header>
  : []

/** `Defaulted` is the union of the ids of the TypeVarTuples and ParamSpecs with a default. */
type Misordered<Parameter extends Fields, Before extends unknown[], Defaulted> = Before extends [
  ...unknown[],
  infer Last,
]
  ? HasDefault<Parameter, Defaulted> extends true
    ? [Last, Parameter] extends [Variadic, Variable]
      ? `"${Shown<Parameter>}" cannot have a default, since it follows a TypeVarTuple`
      : OutOfScope<Parameter>
    : [HasDefault<Last, Defaulted>, Parameter] extends [true, Variable | ParamSpec]
      ? `"${Shown<Parameter>}" has no default, so it cannot follow "${Shown<Last>}", which has one`
      : false
  : OutOfScope<Parameter>

type HasDefault<Parameter, Defaulted> = Parameter extends Variable
  ? Parameter['default'] extends Absent
    ? false
    : true
  : IdOf<Parameter> extends Defaulted
    ? true
    : false

// A variable in a default keeps that tag unless an earlier parameter has taken its place.
type OutOfScope<Parameter> = Parameter extends Variable
  ? Mentions<Parameter['default'], `${string}@default`> extends true
    ? `The default "${Shown<Parameter['default']>}" of "${Shown<Parameter>}" may name only the type parameters before it`
    : false
  : false
