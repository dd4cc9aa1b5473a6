// What a type says of its values: a literal, a length, and the claims of its refinements.

import type { PolynomialOf } from '../arithmetic/convert.js'
import type { AnyDim } from '../arithmetic/dim.js'
import type { Atom, Lone, Monomial } from '../arithmetic/polynomial.js'
import type { Absent } from '../support/absent.js'
import type { Eager } from '../support/eager.js'
import type { NativeInt } from '../terms/native/brand.js'
import type { TypeVar } from '../terms/native/rigid.js'
import type { Fresh, Instance, Native, Refined, Union } from '../terms/term.js'
import type { LeastLength, LengthOf, LiteralOf } from '../terms/values.js'
import type { Variable } from '../terms/variable.js'
import type { RefinementsOf } from './brand.js'
import type { ClaimsOf } from './claims.js'
import type { Fractional } from './formula.js'
import type { Quantity } from './quantity.js'

interface SubjectFields<Base, Name, Facts> {
  base: Base
  name: Name
  facts: Facts
}
/** One value of the unrefined type `Base`. Its `Name` tells it from other values in the claims that `Facts` lists. */
export type Subject<Base = any, Name = any, Facts = any> = Eager<SubjectFields<Base, Name, Facts>>

/** A value of a type. A variable stands for one value wherever it is mentioned; without a bound, for a size. */
export type SubjectOf<Term, Name> = Term extends Refined
  ? WithPredicates<SubjectOf<Term['base'], Name>, Term['predicates']>
  : Term extends Variable
    ? SubjectOf<Term['bound'] extends Absent | { kind: 'nonzero' } ? number : Term['bound'], Term['id']>
    : Term extends Native
      ? WithBrands<Term, Term['type'] extends TypeVar<infer Id> ? Id : Name, RefinementsOf<Term['type']>>
      : Term extends Fresh
        ? SubjectOf<Term['of'], Name>
        : Term extends Union<number[]>
          ? OneOf<Subject<Term, Name, []>, Term['members']>
          : WithBrands<Term, Name, RefinementsOf<Term>>

type OneOf<Of extends Subject, Values> = Subject<
  Of['base'],
  Of['name'],
  [['or', { [Index in keyof Values]: ['==', ValueOf<Of>, Values[Index]] }]]
>

/** The subject as `This`, where its facts are stated already. */
export type Bare<Of extends Subject> = Subject<Of['base'], Of['name'], []>

type WithPredicates<Of, Predicates> = Of extends Subject
  ? Subject<Of['base'], Of['name'], ClaimsOf<Predicates, Bare<Of>, Of['name'], Of['facts']>>
  : never

type WithBrands<Base, Name, Brands extends unknown[]> = WithEach<
  Subject<BrandedBase<Base, Brands[number]>, Name, []>,
  Brands
>

/** `number` does not say that it is whole, but a brand on `int` does. */
type BrandedBase<Base, Brands> = [Extract<Brands, Refined<NativeInt>>] extends [never]
  ? Base
  : Base extends number | Native<AnyDim>
    ? Base
    : Native<number, 'int'>

type WithEach<Of, Brands> = Brands extends [infer First extends Refined, ...infer Rest]
  ? WithEach<WithPredicates<Of, First['predicates']>, Rest>
  : Of

type Whole = number | NativeInt | Instance<{ id: 'int' | 'bool' }>

/** The subject as an operand. */
export type ValueOf<Of> =
  Of extends Subject<infer Base, infer Name extends string, infer Facts extends unknown[]>
    ? LiteralOf<Base> extends infer Value
      ? Value extends Absent
        ? Unknown<Base extends Native<AnyDim> ? Base['type'] : Base, Name, Facts>
        : Value
      : never
    : never

type Unknown<Base, Name extends string, Facts extends unknown[]> = Base extends AnyDim
  ? Quantity<PolynomialOf<Base>, [...AxisFacts<PolynomialOf<Base>>, ...Facts]>
  : Quantity<Atom<(Base extends Union ? Base['members'][number] : Base) extends Whole ? Name : Fractional<Name>>, Facts>

/** A product of named axes is not negative. A rigid variable may be, since it may stand for any int. */
type AxisFacts<Polynomial, Done extends unknown[] = []> = Polynomial extends [
  Monomial<any, infer Atoms extends unknown[]>,
  ...infer Rest,
]
  ? AxisFacts<
      Rest,
      [Extract<Atoms[number], `${string}${'@' | '('}${string}`>] extends [never]
        ? [...Done, ['<=', 0, Quantity<Lone<'1', Atoms>, []>]]
        : Done
    >
  : Done

/** The subject's length as an operand. */
export type LengthValueOf<Of> =
  Of extends Subject<infer Base, infer Name extends string, infer Facts extends unknown[]>
    ? LengthOf<Base> extends infer Length extends number
      ? Length
      : Quantity<Atom<`len(${Name})`>, [['<=', LeastLength<Base>, Quantity<Atom<`len(${Name})`>, []>], ...Facts]>
    : never
