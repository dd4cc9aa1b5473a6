// Functions and their parameters.

import type { Eager, Two } from '../support/eager.js'
import type { Unbounded } from './runs/run.js'
import type { AnyTerm } from './term.js'

interface ParameterFields<Kind, Name, Type, Default> {
  kind: Kind
  name: Name
  type: Type
  default: Default
}
/**
 * `Name` is `''` if it has none. `Default` is the text to print for it, or `''` if it is required.
 *
 * The kinds, in the order in which they stand:
 * - `positional`, `standard`: by position only, or by position or name.
 * - `rest`: `*args`. Its type is always a `Tuple`: `*args: int` is `tuple[int, ...]`. The items of
 *   `Callable[[A, *Ts, B], R]` from the first run on are a nameless `rest`.
 * - `keyword`: by name only.
 * - `keywords`: `**kwargs`. Its type is that of one value.
 * - `spec`: `*args: P.args, **kwargs: P.kwargs` as one last parameter. Its type is the `ParamSpec`.
 */
export type Parameter<Kind = any, Name = any, Type = any, Default = any> = Eager<
  ParameterFields<Kind, Name, Type, Default>
>

interface ParameterListFields<Parameters> {
  kind: 'parameters'
  parameters: Parameters
}
/** What a ParamSpec stands for. A bare `P` as a type argument is the list of one `spec` parameter. */
export type ParameterList<Parameters = any> = Eager<ParameterListFields<Parameters>>

/** The `...` of `Callable[..., R]`. */
export type AnyParameters<Any = AnyTerm> = Two<
  Parameter<'rest', '', Unbounded<Any>, ''>,
  Parameter<'keywords', '', Any, ''>
>

interface CallableFields<Parameters, Returns, Variables, Sizes> {
  kind: 'callable'
  parameters: Parameters
  returns: Returns
  variables: Variables
  sizes: Sizes
}
/**
 * `Variables` lists those that a call solves: `Variable`, `WholeVariadic` and `ParamSpec` terms.
 * `Sizes` is the union of the ids of those that the signature uses as sizes, or `never`. A size keeps
 * its literal, must be equal wherever it appears, and is unknown if it is given a plain `int`.
 */
export type Callable<Parameters = any, Returns = any, Variables = any, Sizes = any> = Eager<
  CallableFields<Parameters, Returns, Variables, Sizes>
>

/** A callable that is not generic. */
export type PlainCallable<Parameters, Returns> = Callable<Parameters, Returns, [], never>

interface OverloadedFields<Signatures> {
  kind: 'overloaded'
  signatures: Signatures
}
export type Overloaded<Signatures = any> = Eager<OverloadedFields<Signatures>>

/** The function that has these signatures, of which there is at least one. */
export type OneOrOverloaded<Signatures> = Signatures extends [infer Only] ? Only : Overloaded<Signatures>

/** Among the `sizes` of a callable, this says of a variable that it is not widened, and nothing more. */
export type Exact<Id> = `=${Id & string}`
