// The ancestors of a class, in the order in which members are looked up.

import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Bounded } from '../../terms/extent.js'
import type { BindingsOf, SubstituteItems } from '../../terms/substitute.js'
import type { Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { ElementType } from '../../terms/union.js'
import type { StubClass } from '../builtins/stub.js'
import type { Fields, SealedList } from '../scopes/fields.js'
import type { OwnInstance } from './generics.js'

/**
 * Depth first, and a class that is reached twice keeps its last place: that is Python's order for a diamond.
 * It is one loop over the classes' own bases, so a long line of descent costs no depth. Where the bases run in a
 * circle, or past `MostAncestors`, the rest is unknown.
 */
export type AncestorsOf<Class extends Fields> = Climb<Steps<Class['bases'], Class['id']>, [], never, MostSteps>

/** 96 of them. */
type MostSteps = `${Sixteen}${Sixteen}${Sixteen}${Sixteen}${Sixteen}${Sixteen}`
type Sixteen = '................'

interface StepFields<Base, Path> {
  base: Base
  path: Path
}
type Step<Base, Path> = Eager<StepFields<Base, Path>>

type Steps<Bases, Path, Found extends unknown[] = []> = Bases extends [infer First, ...infer Rest]
  ? Steps<Rest, Path, [...Found, Step<First, Path>]>
  : Found

type Climb<Pending, Found extends unknown[], Seen, Left> = Pending extends [infer Next extends Fields, ...infer Later]
  ? Left extends `.${infer Fewer}`
    ? Next['base'] extends Instance<infer Class extends Fields, infer Args>
      ? Class['id'] extends Next['path']
        ? Climb<Later, [...Found, UnknownTerm], Seen, Fewer>
        : Climb<
            [...Steps<BasesAt<Class, Args>, Next['path'] | Class['id']>, ...Later],
            [...(Class['id'] extends Seen ? Without<Found, Class['id'], []> : Found), Next['base']],
            Seen | Class['id'],
            Fewer
          >
      : Climb<[...Steps<BasesOfTuple<Next['base']>, Next['path']>, ...Later], [...Found, Next['base']], Seen, Fewer>
    : [...Found, UnknownTerm]
  : Found

type BasesAt<Class extends Fields, Args> = Args extends []
  ? Class['bases']
  : Bounded<Tuple<Args>> extends Fail
    ? One<UnknownTerm>
    : SubstituteItems<Class['bases'], BindingsOf<Class['parameters'], Args>>

type BasesOfTuple<Base> = Base extends Tuple
  ? One<Instance<StubClass<'Sequence'>, One<ElementType<Base['items']>>>>
  : []

type Without<Ancestors, Id, Kept extends unknown[]> = Ancestors extends [infer First extends Fields, ...infer Rest]
  ? Without<
      Rest,
      Id,
      First['kind'] extends 'instance' ? (First['class']['id'] extends Id ? Kept : [...Kept, First]) : [...Kept, First]
    >
  : Kept

/** The class over its own parameters, and then its ancestors. */
export type LineageOf<Class extends Fields> = [OwnInstance<Class>, ...SealedList<Class['ancestors']>]
