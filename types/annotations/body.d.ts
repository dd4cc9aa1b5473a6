// A signature as the body of its function sees it.

import type { Broadcast } from '../shapes/operations/broadcast.js'
import type { Absent } from '../support/absent.js'
import type { One } from '../support/eager.js'
import type { DotsId, IdOf } from '../support/id.js'
import type { Callable, Parameter } from '../terms/callable.js'
import type { Within } from '../terms/children.js'
import type { IdsIn, Mentions } from '../terms/mentions.js'
import type { AnyRule, WithRulesDecided } from '../terms/operators/rule.js'
import type { ItemsOfShape, ShapeOf } from '../terms/sizes.js'
import type { Substitute } from '../terms/substitute.js'
import type { Computed, Instance, Tuple } from '../terms/term.js'
import type { Variable, WholeVariadic } from '../terms/variable.js'
import type { Generalised } from './generics/generalise.js'
import type { UnknownRank } from './shapes/shape.js'

/** The type of each parameter. */
export type BodyTypes<Parameters, Generic extends Generalised, Tag> = EachType<
  Parameters,
  AsSizes<Generic['variables'], Generic['callable']['sizes']>,
  RunsOfParameters<Parameters, Tag, []> extends [unknown, unknown, ...unknown[]] ? Tag : Absent
>

type EachType<Parameters, Bindings, Tag> = { [Index in keyof Parameters]: BodyType<Parameters[Index], Bindings, Tag> }

type BodyType<Of, Bindings, Tag> = Of extends Parameter
  ? Tag extends string
    ? Substitute<Of['type'], Bindings & Record<DotsId<Tag>, Tuple<OwnRun<Of, Tag>>>>
    : unknown extends Bindings
      ? WithRulesDecided<Of['type']>
      : WithRulesDecided<Substitute<Of['type'], Bindings>>
  : never

/** A plain variable that the signature uses as a size is one, as a DimensionVar is. */
type AsSizes<Variables, Sizes, Bindings = unknown> = Variables extends [infer Head, ...infer Rest]
  ? Head extends Variable<Sizes & string, Absent | Instance<{ id: 'int' }>, []>
    ? AsSizes<Rest, Sizes, Bindings & Record<Head['id'], Variable<Head['id'], number, [], Head['default']>>>
    : AsSizes<Rest, Sizes, Bindings>
  : Bindings

/** The `...` of several parameters need only broadcast, so each is a run of its own. */
type OwnRun<Of extends Parameter, Tag> = One<WholeVariadic<IdOf<`...${Of['name']}`, Tag & string>>>

/** The runs of the parameters that have a `...`. */
type RunsOfParameters<Parameters, Tag, Found extends unknown[]> = Parameters extends [
  infer First extends Parameter,
  ...infer Rest,
]
  ? RunsOfParameters<
      Rest,
      Tag,
      Mentions<First, DotsId<Tag & string>> extends true ? [...Found, OwnRun<First, Tag>] : Found
    >
  : Found

/** What the body must return. The `...` in it is what those of the parameters broadcast to. */
export type BodyResult<Returns, Parameters, Generic extends Generalised, Tag> = Returns extends Absent | Callable
  ? Returns
  : Mentions<Generic['callable']['returns'], DotsId<Tag & string>> extends true
    ? RunsOfParameters<Parameters, Tag, []> extends infer Runs extends [unknown, unknown, ...unknown[]]
      ? Substitute<Returns, Record<DotsId<Tag & string>, Tuple<Together<Runs, []>>>>
      : Returns
    : Generic['callable']['returns']

type Together<Runs, Shape> = Runs extends [infer First, ...infer Rest]
  ? Together<Rest, Broadcast<Extract<Shape, number[]>, Extract<ShapeOf<First>, number[]>>>
  : ItemsOfShape<Extract<Shape, number[]>>

/** A type that was inferred from the body, as callers see it. The run of only some of the parameters is unknown. */
export type FromBody<Type, Parameters, Tag> = [
  Exclude<Extract<IdsIn<Type>, IdOf<`...${string}`, Tag & string>>, DotsId<Tag & string>>,
] extends [infer Ids extends string]
  ? [Ids] extends [never]
    ? Type
    : Substitute<
        Type,
        {
          [Id in Ids]: Tuple<
            Together<RunsOfParameters<Parameters, Tag, []>, []> extends [WholeVariadic<Id>]
              ? One<WholeVariadic<DotsId<Tag & string>>>
              : UnknownRank
          >
        }
      >
  : never

/** Within the body the variables are rigid, so the rules in a type can run. */
export type DecidedWithin<Type, Generic extends Generalised> =
  Extract<Within<Type>, Computed<AnyRule>> extends never
    ? Type
    : WithRulesDecided<Substitute<Type, AsSizes<Generic['variables'], Generic['callable']['sizes']>>>
