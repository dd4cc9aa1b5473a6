// Type arguments: giving each parameter of a class or an alias its own.

import type { Distribute } from '../../solver/sequence/distribute.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Field } from '../../support/field.js'
import type { Several } from '../../support/text.js'
import type { AnyParameters, ParameterList } from '../../terms/callable.js'
import type { NonZero } from '../../terms/operators/operators.js'
import type { HasRuns, Hole, Repeat, Unbounded } from '../../terms/runs/run.js'
import type { BindingsOf, ParametersOfItems, Substitute } from '../../terms/substitute.js'
import type { ClassObject, Gradual, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { NameOf, ParamSpec, Variable, Variadic } from '../../terms/variable.js'
import type { NoParameters } from '../forms/callable.js'
import type { Listing, ReadList } from '../read.js'
import type { BoundCheck, Mistake, Reading, Readings, Show } from '../reading.js'
import type { Site } from '../site.js'

export type BareClass<Class> =
  Field<Class, 'id'> extends 'tuple'
    ? Unbounded<UnknownTerm>
    : Field<Class, 'id'> extends 'type'
      ? ClassObject<UnknownTerm>
      : Instance<Class, DefaultArguments<Field<Class, 'parameters'>, DefaultsOf<Class>>>

/** The terms of a TypeVarTuple and a ParamSpec hold no default, so a class may have a record of those, by id. */
export type DefaultsOf<Class> = 'defaults' extends keyof Class ? Class['defaults'] : unknown

export type ReadClass<Class, Nodes, Here extends Site> = AsInstance<
  Class,
  ReadList<Listing<Nodes>, Here, PlaceFor<Field<Class, 'parameters'>, Here>>,
  Here
>

type AsInstance<Class, List, Here extends Site> =
  Specialise<Field<Class, 'name'>, Field<Class, 'parameters'>, DefaultsOf<Class>, List, Here> extends Reading<
    infer Args,
    infer Notes
  >
    ? Reading<Instance<Class, Args>, Notes>
    : never

type SizeParameter = Variable<any, number | NonZero | Instance<{ id: 'int' }>>

/** What may stand in the brackets of something with these parameters. */
export type PlaceFor<Parameters, Here extends Site> = Parameters extends unknown[]
  ? [Extract<Parameters[number], ParamSpec>] extends [never]
    ? [Extract<Parameters[number], Variadic>] extends [never]
      ? [Here['rules']['shapes'] extends true ? Extract<Parameters[number], SizeParameter> : never] extends [never]
        ? 'type'
        : 'shape'
      : Here['rules']['shapes'] extends true
        ? 'shape'
        : 'item'
    : 'argument'
  : never

/** The arguments of something written without brackets. `Args` are those that the first parameters have already. */
export type DefaultArguments<Parameters, Defaults = unknown, Args extends unknown[] = []> = Parameters extends unknown[]
  ? Args['length'] extends Parameters['length']
    ? Args
    : DefaultArguments<Parameters, Defaults, [...Args, NextDefault<Parameters, Defaults, Args>]>
  : never

// A default may mention the parameters before it.
type NextDefault<Parameters extends unknown[], Defaults, Args extends unknown[]> =
  DefaultOf<Parameters[Args['length']], Defaults> extends infer Default
    ? Default extends Absent
      ? AnyArgument<Parameters[Args['length']]>
      : Substitute<Default, BindingsOf<Parameters, Args>>
    : never

type DefaultOf<Parameter, Defaults> = Parameter extends Variable
  ? Parameter['default']
  : Parameter extends { id: infer Id extends keyof Defaults }
    ? Defaults[Id]
    : Absent

type AnyArgument<Parameter> = Parameter extends Variable
  ? UnknownTerm
  : Parameter extends ParamSpec
    ? ParameterList<AnyParameters>
    : Unbounded<UnknownTerm>

/** From a reading of the items in the brackets to a reading of one argument for each parameter. */
export type Specialise<Name, Parameters, Defaults, List, Here extends Site> =
  List extends Readings<infer Items, infer Notes>
    ? Share<Items, Parameters, Defaults, Here> extends infer Args
      ? Args extends Fail
        ? Reading<
            DefaultArguments<Parameters>,
            [...Notes, Mistake<'type-arguments', `"${Name & string}" ${Args['message']}`>]
          >
        : NeedsNoCheck<Parameters, Args> extends true
          ? Reading<Args, Notes>
          : Verify<Parameters, Args, Here, [], Notes>
      : never
    : never

type Refusal<Message extends string> = Fail<'type-arguments', Message>

type Share<Items extends unknown[], Parameters, Defaults, Here extends Site> = Parameters extends []
  ? Refusal<'is not generic, and takes no type arguments'>
  : Parameters extends [Variadic]
    ? One<Tuple<Items>>
    : Parameters extends [ParamSpec]
      ? Items extends [ParameterList | UnknownTerm]
        ? Items
        : [Extract<Items[number], ParameterList>] extends [never]
          ? One<ParameterList<ParametersOfItems<Items>>>
          : Refusal<'takes one list of parameters'>
      : Parameters extends unknown[]
        ? [Extract<Parameters[number], Variadic>] extends [never]
          ? ShareFixed<Items, Parameters, Defaults>
          : ShareVariadic<WithLastDefault<Items, Parameters, Defaults>, Parameters, Defaults, Here>
        : never

type ShareFixed<Items extends unknown[], Parameters extends unknown[], Defaults> = Items extends [Repeat<UnknownTerm>]
  ? DefaultArguments<Parameters>
  : HasRuns<Items> extends false
    ? Items['length'] extends Parameters['length']
      ? Items
      : MayOmit<Parameters, Items, Defaults> extends true
        ? DefaultArguments<Parameters, Defaults, Items>
        : Refusal<`takes ${Several<Parameters['length'], 'type argument'>}, not ${Items['length']}`>
    : Refusal<`takes ${Several<Parameters['length'], 'type argument'>}, and has no TypeVarTuple to take a run of any length`>

/** Whether there are fewer items than parameters, and the others have defaults. A Map leaves them all open. */
type MayOmit<Parameters, Items, Defaults> = Items extends [Hole]
  ? true
  : Parameters extends [infer Parameter, ...infer Rest]
    ? Items extends [unknown, ...infer Others]
      ? MayOmit<Rest, Others extends [Hole] ? [unknown] : Others, Defaults>
      : DefaultOf<Parameter, Defaults> extends Absent
        ? false
        : MayOmit<Rest, [], Defaults>
    : Items extends []
      ? true
      : false

/** After a variadic, a ParamSpec takes its default unless the last item is a list of parameters. */
type WithLastDefault<Items extends unknown[], Parameters, Defaults> = Parameters extends [
  ...unknown[],
  Variadic,
  infer Last extends ParamSpec,
]
  ? [Items, DefaultOf<Last, Defaults>] extends [[...unknown[], ParameterList], unknown] | [unknown, Absent]
    ? Items
    : [...Items, DefaultOf<Last, Defaults>]
  : Items

type ShareVariadic<Items extends unknown[], Parameters extends unknown[], Defaults, Here extends Site> =
  LeadingArguments<Items, Parameters, Defaults> extends infer Args extends unknown[]
    ? DefaultArguments<Parameters, Defaults, Args>
    : Distribute<Items, Parameters, Here['context']> extends infer Args
      ? Args extends Fail
        ? Refusal<`cannot take these type arguments: ${Args['message']}`>
        : Args
      : never

/** The items as the first arguments, if they end before the variadic and defaults give all the others. */
type LeadingArguments<Items, Parameters, Defaults> = Items extends [Hole]
  ? Parameters extends [Variable, ...unknown[]]
    ? Items
    : false
  : Items extends unknown[]
    ? HasRuns<Items> extends false
      ? [Parameters, MayOmit<Parameters, Items, Defaults>] extends [
          [...{ [Index in keyof Items]: Variable }, unknown, ...unknown[]],
          true,
        ]
        ? Items
        : false
      : false
    : false

/** Most classes have plain parameters only, which take any type. */
type NeedsNoCheck<Parameters, Args> = Parameters extends Variable<any, Absent, []>[]
  ? [Extract<Args[number & keyof Args], ParameterList>] extends [never]
    ? true
    : false
  : false

type Verify<Parameters, Args, Here extends Site, Done extends unknown[], Notes extends unknown[]> = Parameters extends [
  infer Parameter,
  ...infer Rest,
]
  ? Args extends [infer Arg, ...infer Others]
    ? Misfit<Parameter, Arg, Here> extends infer Found extends [unknown]
      ? Verify<Rest, Others, Here, [...Done, AnyArgument<Parameter>], [...Notes, ...Found]>
      : Verify<
          Rest,
          Others,
          Here,
          [...Done, Arg extends (Parameter extends ParamSpec ? Gradual : UnknownTerm) ? AnyArgument<Parameter> : Arg],
          [...Notes, ...Checks<Parameter, Arg>]
        >
    : never
  : Reading<Done, Notes>

type Checks<Parameter, Arg> = Parameter extends Variable<any, Absent, []> | Variadic | ParamSpec | Tuple
  ? []
  : Arg extends Gradual
    ? []
    : One<BoundCheck<Arg, Parameter, Absent>>

/** The problem with an argument of the wrong kind, in a list of one, or `false`. */
type Misfit<Parameter, Arg, Here extends Site> = Arg extends UnknownTerm
  ? false
  : Parameter extends Variable
    ? Arg extends ParameterList
      ? One<
          Mistake<
            'paramspec',
            `The type variable "${NameOf<Parameter['id']>}" takes a type, not the parameters ${Show<Arg>}`
          >
        >
      : false
    : Parameter extends ParamSpec
      ? Arg extends ParameterList | Gradual
        ? false
        : One<NoParameters<`"${Show<Arg>}"`>>
      : Arg extends Tuple<infer Items extends unknown[]>
        ? RunMisfit<Items[number], Arg, Here>
        : Arg extends Gradual
          ? false
          : One<Mistake<'type-arguments', `A TypeTupleVar without a star takes a Tuple, not ${Show<Arg>}`>>

type RunMisfit<Item, Arg, Here extends Site> = [Extract<Item, ParameterList>] extends [never]
  ? [
      Here['rules']['unboundedVariadics'] extends true ? never : Exclude<Extract<Item, Repeat>, Repeat<UnknownTerm>>,
    ] extends [never]
    ? false
    : One<
        Mistake<
          'type-arguments',
          `A TypeVarTuple must have a known length in the ${Here['rules']['name']} dialect, and ${Show<Arg>} has none`
        >
      >
  : One<Mistake<'paramspec', 'A TypeVarTuple takes types, not a list of parameters'>>
