// Whether type arguments fit the bounds and constraints of their parameters.

import type { Assign } from '../../solver/relate/assign.js'
import type { Absent } from '../../support/absent.js'
import type { UnionOf } from '../../terms/union.js'
import type { NameOf, Variable } from '../../terms/variable.js'
import type { AddNote } from '../annotation.js'
import type { Problem } from '../problem.js'
import type { BoundCheck, Show } from '../reading.js'

/** The problems that the `checks` of an annotation or a signature give. */
export type BrokenBounds<Checks, Context, Problems extends unknown[] = []> = Checks extends [
  BoundCheck<infer Argument, infer Parameter extends Variable, infer Line>,
  ...infer Rest,
]
  ? Fits<Argument, Parameter, Context> extends true
    ? BrokenBounds<Rest, Context, Problems>
    : BrokenBounds<
        Rest,
        Context,
        AddNote<Problems, Problem<'type-arguments', Breach<Argument, Parameter>, Line, 'error'>>
      >
  : Problems

type Fits<Argument, Parameter extends Variable, Context> = Parameter['bound'] extends Absent
  ? Argument extends Variable<any, Absent, infer Choices extends [unknown, ...unknown[]]>
    ? FitsOne<Choices[number], Parameter['constraints'], Context> extends true
      ? true
      : false
    : FitsOne<Argument, Parameter['constraints'], Context>
  : number extends Parameter['bound']
    ? true
    : Assign<Argument, Parameter['bound'], Context>

type FitsOne<Argument, Constraints, Context> = Argument extends unknown
  ? Constraints extends [infer Constraint, ...infer Rest]
    ? Assign<Argument, Constraint, Context> extends true
      ? true
      : FitsOne<Argument, Rest, Context>
    : false
  : never

type Breach<Argument, Parameter extends Variable> = Parameter['bound'] extends Absent
  ? `${Show<Argument>} is not one of the constraints of "${NameOf<Parameter['id']>}", ${Show<UnionOf<Parameter['constraints']>>}`
  : `${Show<Argument>} does not fit the bound of "${NameOf<Parameter['id']>}", ${Show<Parameter['bound']>}`
