// The checks on a bracketed list of type parameters that depend on where it stands.

import type { Absent } from '../../terms/term.js'
import type { NameOf } from '../../terms/variable.js'
import type { Fields } from '../scopes/fields.js'
import type { Meaning } from '../scopes/meaning.js'
import type { Find, Local } from '../scopes/origin.js'
import type { LiveIn } from '../scopes/scope.js'
import type { NamesIn } from '../scopes/syntax.js'

import type { All, ErrorAt } from './reports.js'
import type { MakerOf } from './type-variable.js'

/** `Variables` are all that the function or class binds, whether it lists them or not. */
export type CheckTypeParameters<Nodes, Variables, Frame extends Fields> = Nodes extends Absent
  ? []
  : Each<Variables, NamesIn<Nodes>, Frame, []>

type Each<Variables, Listed, Frame extends Fields, Found> = Variables extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Each<Rest, Listed, Frame, All<Found, CheckOne<NameOf<First['id']> & string, Listed, Frame>>>
  : Found

type CheckOne<
  Name extends string,
  Listed,
  Frame extends Fields,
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

/** A `type` statement takes no old-style variable. */
export type CheckUnlisted<Variables, Listed, Line, Frame extends Fields> = Variables extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? NameOf<First['id']> extends infer Name extends string
    ? [Name, Meaning<Find<Frame, Name>>] extends [Exclude<Name, Listed>, infer Outer extends Local<'type-variable'>]
      ? MakerOf<Outer> extends 'DimensionVar' | 'ShapeVar'
        ? CheckUnlisted<Rest, Listed, Line, Frame>
        : ErrorAt<Line, 'type-variable', `"${Name}" must be in the list of type parameters of the "type" statement`>
      : CheckUnlisted<Rest, Listed, Line, Frame>
    : never
  : []

/** A class within a generic class or function needs variables of its own. */
export type CheckRelisted<Mentions, Header extends Fields> = Mentions extends [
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
