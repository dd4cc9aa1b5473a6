// Lists of type variables, as a class or a function has them.

import type { DefaultsOf } from '../../annotations/generics/specialise.js'
import type { AnyParameters, Callable, OneOrOverloaded, Overloaded, ParameterList } from '../../terms/callable.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { AsArgument } from '../../terms/substitute.js'
import type { Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Defaulting, ParamSpec, Variadic } from '../../terms/variable.js'
import type { Fields } from '../scopes/fields.js'
import type { SizesOf } from './class-sizes.js'

/** The variable of a class parameter. The 2020 draft may wrap a variadic in a tuple. */
export type Unpacked<Parameter> = Parameter extends Tuple ? Parameter['items'][0] : Parameter

export type IdOf<Parameter> = Parameter extends Tuple<[{ id: infer Id }]> | { id: infer Id } ? Id : never

export type IdsOf<Parameters extends unknown[]> = IdOf<Parameters[number]>

/** A class over its own parameters. */
export type OwnInstance<Class extends Fields> = Instance<Class, OwnArguments<Class['parameters']>>

export type OwnArguments<Parameters, Found extends unknown[] = []> = Parameters extends [infer First, ...infer Rest]
  ? OwnArguments<Rest, [...Found, AsArgument<First>]>
  : Found

/** The arguments of a generic class that is named without any, as a value. */
export type UnknownArguments<Parameters, Found extends unknown[] = []> = Parameters extends [infer First, ...infer Rest]
  ? UnknownArguments<
      Rest,
      [
        ...Found,
        First extends Variadic | Tuple
          ? Unbounded<UnknownTerm>
          : First extends ParamSpec
            ? ParameterList<AnyParameters>
            : UnknownTerm,
      ]
    >
  : Found

/** The signatures of a function, as a list. */
export type SignaturesOf<Function> = Function extends Overloaded ? Function['signatures'] : [Function]

/** The function, made generic in the parameters of a class too. */
export type GenericIn<Function, Class extends Fields> = Class['parameters'] extends []
  ? Function
  : Function extends Callable | Overloaded
    ? OneOrOverloaded<
        EachGenericIn<
          SignaturesOf<Function>,
          Defaulting<VariablesOf<Class['parameters']>, DefaultsOf<Class>>,
          SizesOf<Class>,
          []
        >
      >
    : Function

export type VariablesOf<Parameters, Found extends unknown[] = []> = Parameters extends [infer First, ...infer Rest]
  ? VariablesOf<Rest, [...Found, Unpacked<First>]>
  : Found

type EachGenericIn<Signatures, Added extends unknown[], Sizes, Found extends unknown[]> = Signatures extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? EachGenericIn<
      Rest,
      Added,
      Sizes,
      [
        ...Found,
        Callable<First['parameters'], First['returns'], [...Added, ...First['variables']], Sizes | First['sizes']>,
      ]
    >
  : Found
