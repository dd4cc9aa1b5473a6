// The walk reports a rule that fails, where the rest of the source would otherwise pass in silence.

import { expectTypeOf } from 'expect-type'
import type { Fields } from '../../types/python/scopes/fields.js'
import type { Just, Run, Step, Then } from '../../types/python/walk/machine.js'
import type { InLineOrder } from '../../types/python/walk/reports.js'
import type { Start, WithFlow } from '../../types/python/walk/state.js'
import type { EmptyTable } from '../../types/python/walk/table.js'
import type { Absent } from '../../types/support/absent.js'

interface Vanish extends Step {
  next: never
}

interface LoseFlow extends Step {
  next: Then<[], WithFlow<this['state'], never>>
}

type Found<First> =
  Run<[First, Just<1>], Start<Absent, EmptyTable>> extends infer Ended extends Fields
    ? InLineOrder<Ended['state']['reports'], never>
    : never

expectTypeOf<Found<Just<0>>>().toEqualTypeOf<[]>()
expectTypeOf<Found<Vanish>[0]['code']>().toEqualTypeOf<'internal'>()
expectTypeOf<Found<LoseFlow>[0]['code']>().toEqualTypeOf<'internal'>()
