// `functools.partial`: the arguments are checked against the function, and the result takes the parameters that are left.

import type { Add } from '../../arithmetic/size.js'
import type { Argument, Call, CallFail } from '../../solver/call/call.js'
import type { Revived } from '../../solver/variables/latent.js'
import type { Fail } from '../../support/fail.js'
import type { AnyParameters, Callable, Parameter, PlainCallable } from '../../terms/callable.js'
import type { Repeat, Run } from '../../terms/runs/run.js'
import type { Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { StubRule } from '../modules/rules/function.js'
import type { Fields } from '../scopes/fields.js'

/** The result that the stub gives `partial`. */
export type PartialMark = Instance<{ id: 'functools._Partial' }>

/** The type of `partial(function, ...Given)`, or a `Fail`. `Signatures` is what a call of the function would call. */
export type PartlyApplied<Signatures, Given extends Fields[], Context> = Signatures extends Fail
  ? Signatures
  : Signatures extends Callable
    ? IsPlain<Signatures, Given[number]> extends true
      ? Applied<Revived<Signatures>, Given, Context>
      : Opaque
    : Opaque

type Opaque = PlainCallable<AnyParameters, UnknownTerm>

/** With a spread, or parameters that are not listed one by one, it is not known which are left. */
type IsPlain<Callee extends Fields, Given> = [
  Extract<Given, Argument<'**'> | Argument<any, Run>>,
  Exclude<Extract<Callee['parameters'][number], Parameter<'spec' | 'rest'>>, Parameter<'rest', any, Tuple<[Repeat]>>>,
  Extract<Callee['returns'], StubRule>,
] extends [never, never, never]
  ? true
  : false

type Applied<Callee, Given extends Fields[], Context> =
  Call<Staged<Callee, Given>, Given, Context> extends infer Outcome
    ? Outcome extends CallFail<infer Code, infer Message, infer Place>
      ? CallFail<Code, Message, Place extends -1 ? -1 : Add<Place, 1>>
      : Outcome extends { returns: infer Left }
        ? Left
        : Outcome
    : never

/** A function that may lack any argument, and gives the function that is left. So a call solves the variables in that. */
type Staged<Callee, Given extends Fields[]> = Callee extends Callable
  ? Callable<
      AllOptional<Callee['parameters']>,
      PlainCallable<
        Named<AfterPositions<Callee['parameters'], Given>, Given[number]['name'], false, []>,
        Callee['returns']
      >,
      Callee['variables'],
      Callee['sizes']
    >
  : never

type AllOptional<Parameters extends Fields[]> = {
  [Place in keyof Parameters]: Parameters[Place]['kind'] extends 'rest' | 'keywords'
    ? Parameters[Place]
    : Parameter<Parameters[Place]['kind'], Parameters[Place]['name'], Parameters[Place]['type'], '...'>
}

type AfterPositions<Parameters, Given> = [Parameters, Given] extends [
  [Parameter<'positional' | 'standard'>, ...infer Others],
  [Argument<''>, ...infer Later],
]
  ? AfterPositions<Others, Later>
  : Parameters

/** A keyword gives its parameter a default. A position can then no longer reach it, nor any after it. */
type Named<Parameters, Keywords, IsPast, Left extends unknown[]> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? [First['kind'], First['name']] extends ['standard' | 'keyword', Exclude<Keywords, ''>]
    ? Named<Rest, Keywords, true, [...Left, Parameter<'keyword', First['name'], First['type'], '...'>]>
    : [IsPast, First['kind']] extends [true, 'standard' | 'rest']
      ? Named<
          Rest,
          Keywords,
          true,
          First['kind'] extends 'rest'
            ? Left
            : [...Left, Parameter<'keyword', First['name'], First['type'], First['default']>]
        >
      : Named<Rest, Keywords, IsPast, [...Left, First]>
  : Left
