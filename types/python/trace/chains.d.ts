// Attributes, calls and subscripts in a trace, applied one after another: `a.b(c)[d]`.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { AttributeNode } from '../../syntax/tree/expression.js'
import type { Tuple } from '../../terms/term.js'
import type { AnyFrame, AnyNext, AnyState, Fields } from '../scopes/fields.js'
import type { Followed, Next, Step, Then } from '../walk/machine.js'
import type { ReadAttribute } from './attributes.js'
import type { ReadItem } from './containers.js'
import type { Compute } from './expressions.js'
import type { FixedMember, FixedName, ReadName } from './names.js'
import type { CallTarget, Gather, ValuesOf } from './operands.js'
import type { Primitive } from './values.js'

export type ComputeChain<
  Node extends Fields,
  After extends unknown[],
  State extends AnyState,
> = Node['head']['kind'] extends 'name'
  ? Node['head']['name'] extends State['flow']['keys']
    ? FromName<Node, After, State>
    : State['memo']['setting']['outer'] extends Absent
      ? FromRoot<RootOf<Node, State['scope']['frame']>, Node, After, State>
      : FromName<Node, After, State>
  : Then<[Compute<Node['head']>, Trail<Node['trailers'], Absent>, ...After], State>

type FromName<Node extends Fields, After extends unknown[], State extends AnyState> = Continued<
  ReadName<Node['head']['name'], State>,
  Node['trailers'],
  One<Node['head']['name']>,
  After
>

type FromRoot<
  Root extends Fields,
  Node extends Fields,
  After extends unknown[],
  State extends AnyState,
> = Root['value'] extends Absent
  ? FromName<Node, After, State>
  : TrailThen<Root['value'], Root['trailers'], Absent, After, State>

/** The start of a chain that is the same wherever a frame has it, as `nn.Linear` is, and the trailers after it. */
type RootOf<Node extends Fields, Frame extends AnyFrame> = Rooted<
  FixedName<Node['head']['name'], Frame>,
  Node['trailers'],
  Frame
>

type Rooted<Value, Trailers, Frame extends AnyFrame> = Trailers extends [
  AttributeNode<infer Name extends string>,
  ...infer Rest,
]
  ? FixedMember<Value, Name, Frame> extends infer Member
    ? Member extends Absent
      ? { value: Value; trailers: Trailers }
      : Rooted<Member, Rest, Frame>
    : never
  : { value: Value; trailers: Trailers }

/** Applies trailers to the value. `Path` lists the name and the attributes that lead to it, or is `Absent`. */
export interface Trail<Trailers, Path> extends Step {
  next: TrailThen<this['value'], Trailers, Path, [], this['state']>
}

type TrailThen<Value, Trailers, Path, After extends unknown[], State extends AnyState> = Trailers extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? First['kind'] extends 'attribute'
    ? Continued<ReadAttribute<Value, First['name'], State>, Rest, PathAfter<Path, First['name']>, After>
    : First['kind'] extends 'call'
      ? Gather<
          First['arguments'],
          Rest extends [] ? After : [Trail<Rest, PathOfResult<Value>>, ...After],
          State,
          CallTarget<Value, Path>
        >
      : First['kind'] extends 'index'
        ? Gather<
            First['items'],
            [Indexing<Value, First['isTuple']>, ...(Rest extends [] ? [] : One<Trail<Rest, Absent>>), ...After],
            State
          >
        : TrailThen<Value, Rest, Path, After, State>
  : Next<After, Value, State>

/** Most names and attributes are read at once, and then the next trailer needs no step. */
type Continued<Now extends AnyNext, Trailers, Path, After extends unknown[]> = Now['steps'] extends []
  ? TrailThen<Now['value'], Trailers, Path, After, Now['state']>
  : Followed<Now, [Trail<Trailers, Path>, ...After]>

export type PathAfter<Path, Name> = Path extends unknown[] ? [...Path, Name] : Absent

type PathOfResult<Callee> = Callee extends Primitive<'super'> ? One<'self'> : Absent

interface Indexing<Base, IsTuple> extends Step {
  next: ReadItem<Base, IndexKey<this['value'], IsTuple>, this['state']>
}

export type IndexKey<Arguments, IsTuple> = IsTuple extends true ? Tuple<ValuesOf<Arguments>> : ValuesOf<Arguments>[0]
