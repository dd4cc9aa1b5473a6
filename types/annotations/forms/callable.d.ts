// `Callable[...]`, `Concatenate[...]`, and the other ways to write a list of parameters.

import type { AnyParameters, ParameterList, PlainCallable } from '../../terms/callable.js'
import type { HasRuns } from '../../terms/runs/run.js'
import type { ParametersOfItems } from '../../terms/substitute.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Read, ReadList } from '../read.js'
import type { Mistake, Quote, Reading, Readings, Wrong } from '../reading.js'
import type { ParametersPlace, Site } from '../site.js'

export type ReadCallable<Nodes, Here extends Site> = Nodes extends [infer Takes, infer Gives]
  ? AsCallable<AsParameters<Read<Takes, Here, 'parameters'>, Takes>, Read<Gives, Here, 'type'>>
  : Wrong<'type-arguments', 'Callable takes two arguments, its parameters and its result, as in Callable[[int], str]'>

type AsCallable<Takes, Gives> =
  Takes extends Reading<infer Parameters, infer Notes>
    ? Gives extends Reading<infer Returns, infer More>
      ? Reading<PlainCallable<Parameters, Returns>, [...Notes, ...More]>
      : never
    : never

/** The parameters that were read in a place for them. */
type AsParameters<Found, Node> =
  Found extends Reading<infer Term, infer Notes>
    ? Term extends ParameterList
      ? Reading<Term['parameters'], Notes>
      : Term extends UnknownTerm
        ? Reading<AnyParameters, Notes>
        : Reading<AnyParameters, [...Notes, NoParameters<Quote<Node>>]>
    : never

export type NoParameters<Text extends string> = Mistake<
  'paramspec',
  `${Text} does not describe parameters: write a list of types, "...", a ParamSpec or Concatenate`
>

/** `[A, *Ts, B]`. */
export type ReadParameterList<Nodes, Here extends Site> =
  ReadList<Nodes, Here, 'item'> extends Reading<infer Items, infer Notes>
    ? Reading<ParameterList<ParametersOfItems<Items>>, Notes>
    : never

export type ReadConcatenate<Nodes, Here extends Site, Place> = Place extends ParametersPlace
  ? Nodes extends [...infer Leading, infer Last]
    ? Last extends { kind: 'list' }
      ? Wrong<'paramspec', 'Concatenate must end in a ParamSpec or "...", not in a list'>
      : JoinLeading<ReadList<Leading, Here, 'item'>, Read<Last, Here, 'parameters'>, Last>
    : never
  : Wrong<
      'paramspec',
      'Concatenate is not a type: it may stand first in Callable, or for a ParamSpec of a class or alias'
    >

type JoinLeading<Leading, Last, Node> = [Leading, Last] extends [
  Readings<infer Items, infer Notes>,
  Reading<infer Term, infer More>,
]
  ? HasRuns<Items> extends false
    ? Term extends ParameterList | UnknownTerm
      ? Reading<
          ParameterList<
            [...ParametersOfItems<Items>, ...(Term extends ParameterList ? Term['parameters'] : AnyParameters)]
          >,
          [...Notes, ...More]
        >
      : Wrong<'paramspec', `Concatenate must end in a ParamSpec or "...", not in ${Quote<Node>}`, [...Notes, ...More]>
    : Wrong<'unpack', 'Concatenate takes a fixed number of types before its ParamSpec', [...Notes, ...More]>
  : never
