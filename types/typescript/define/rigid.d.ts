// A signature as its own body sees it: each variable is one fixed type or size, of which nothing else is known.

import type { NamedSize } from '../../arithmetic/dim.js'
import type { SizeNamed } from '../../arithmetic/rigid.js'
import type { Brand } from '../../refinements/brand.js'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { DotsId } from '../../support/id.js'
import type { Callable, Parameter, ParameterList, PlainCallable } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Mentions } from '../../terms/mentions.js'
import type { FreeTag, TypesMark, TypeVar } from '../../terms/native/rigid.js'
import type { ToNative } from '../../terms/native.js'
import type { ItemsOfShape } from '../../terms/sizes.js'
import type { Substitute, SubstituteParameters } from '../../terms/substitute.js'
import type { Native, Refined, Tuple } from '../../terms/term.js'
import type { IdOf, NameOf, Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { DataTypeIds } from '../call/hints.js'

/** `Variables` are all that the signature binds, those of a callable that it returns too. */
export type Rigidly<Signature extends Callable, Variables, Tag extends string> = EachParameter<
  Signature['parameters'],
  Signature['returns'],
  RigidBindings<Variables, Within<Signature>, Tag, unknown>,
  Tag,
  [],
  []
>

type SizesIn<Part> = Part extends Callable ? Part['sizes'] : never

type Dots = DotsId<FreeTag>

type RigidBindings<Variables, Parts, Tag extends string, Bindings> = Variables extends [
  infer First extends { id: string },
  ...infer Rest,
]
  ? RigidBindings<
      Rest,
      Parts,
      Tag,
      First['id'] extends Dots
        ? Bindings
        : Bindings &
            Record<
              First['id'],
              Rigid<WithRigidBound<First, Bindings>, IdOf<NameOf<First['id']>, Tag>, RoleOf<First['id'], Parts>>
            >
    >
  : Bindings

/** The predicates of a bound may mention the variables that are listed before it. */
type WithRigidBound<Of, Bindings> =
  Of extends Variable<any, Refined> ? Variable<Of['id'], Substitute<Of['bound'], Bindings>, [], Absent> : Of

type RoleOf<Id, Parts> = Id extends SizesIn<Parts> ? 'size' : Id extends DataTypeIds<Parts> ? 'data type' : 'type'

type Rigid<Of, Id extends string, Role> = Of extends Variadic
  ? Tuple<One<WholeVariadic<Role extends 'size' ? Id : `${Id}${TypesMark}`>>>
  : Of extends Variable
    ? Role extends 'size'
      ? BoundedSize<SizeNamed<Id>, Of['bound']>
      : Native<Bounded<TypeVar<Id>, UpperBound<Of> & (Role extends 'data type' ? string : unknown)>, NameOf<Id>>
    : ParameterList<One<Parameter<'positional', '', Native<TypeVar<Id>, `${NameOf<Id>}.args`>, ''>>>

type BoundedSize<Size, Bound> = Bound extends Refined ? Size & Brand<Bound> : Size

type UpperBound<Of extends Variable> = Of['constraints'] extends [unknown, ...unknown[]]
  ? ToNative<Of['constraints'][number]>
  : Of['bound'] extends Absent
    ? unknown
    : ToNative<Of['bound']>

type Bounded<Opaque, Bound> = unknown extends Bound ? Opaque : Bound & Opaque

// The `...` of each parameter is a run of its own, since callers need only make them broadcast. The result has
// them all, broadcast together.
type EachParameter<
  Parameters,
  Returns,
  Bindings,
  Tag extends string,
  Done extends unknown[],
  Batch,
> = Parameters extends [infer First extends Parameter, ...infer Rest]
  ? IdOf<`...${First['name']}`, Tag> extends infer Own extends string
    ? EachParameter<
        Rest,
        Returns,
        Bindings,
        Tag,
        [...Done, ...SubstituteParameters<[First], Bindings & Record<Dots, Tuple<One<WholeVariadic<Own>>>>>],
        Mentions<First, Dots> extends true ? Broadcast<Batch, [NamedSize<`*${Own}`>]> : Batch
      >
    : never
  : PlainCallable<
      Done,
      Substitute<Returns, Bindings & Record<Dots, Tuple<ItemsOfShape<Extract<Batch, readonly unknown[]>>>>>
    >
