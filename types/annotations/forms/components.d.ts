// `*args: P.args, **kwargs: P.kwargs`, which stand only together and only last.

import type { One } from '../../support/eager.js'
import type { Field } from '../../support/field.js'
import type { Parameter } from '../../terms/callable.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Component, NameOf, ParamSpec } from '../../terms/variable.js'
import type { OwnId } from '../annotation.js'
import type { Scoped, SpecList, Unscoped } from '../names/variable.js'
import type { MentionedIds, Mistake, Plain, Reading, Wrong } from '../reading.js'
import type { Site } from '../site.js'

/** A component is no mention: something else must bring its ParamSpec into scope. */
export type ReadComponent<
  Declared extends ParamSpec,
  Part extends string,
  Here extends Site,
  Place,
> = Place extends Part
  ? Scoped<Declared, Here> extends ParamSpec<infer Id>
    ? Plain<Component<Id, Part>>
    : Unscoped<Declared, Place>
  : Wrong<
      'paramspec',
      `${NameOf<Declared['id']>}.${Part} may only be the whole annotation of ${Part extends 'args' ? '*args' : '**kwargs'}`
    >

/** A reading of the parameters with the two components as one, or as `Unknown` if they break a rule. */
export type JoinComponents<Parameters extends unknown[], Mentions extends unknown[], Here extends Site> =
  ComponentsIn<Parameters> extends never
    ? Plain<Parameters>
    : Parameters extends [
          ...infer Leading,
          Parameter<'rest', any, Component<infer Id extends string>>,
          Parameter<'keywords', any, Component<infer Other>>,
        ]
      ? Other extends Id
        ? JoinAsSpec<Leading, Id, MentionedIds<Mentions[number]>, Here>
        : Apart<Parameters, NameOf<Id>>
      : ArgsAlone<Parameters, ComponentsIn<Parameters>['id'], Mentions, Here>

type ComponentsIn<Parameters extends unknown[]> = Extract<Parameters[number], Parameter<any, any, Component>>['type']

/** A TypeScript function has no keywords to pass on, so there `P.args` is all of `P`. */
type ArgsAlone<Parameters extends unknown[], Id extends string, Mentions extends unknown[], Here extends Site> = [
  Field<Here['environment'], 'implicit'>,
  Parameters,
] extends [true, [...infer Leading, Parameter<'rest', any, Component>]]
  ? JoinAsSpec<Leading, Id, MentionedIds<Mentions[number]>, Here>
  : Apart<Parameters, NameOf<Id>>

type JoinAsSpec<Leading extends unknown[], Id extends string, Mentioned, Here extends Site> = Reading<
  [...Leading, ...SpecList<ParamSpec<Id>>['parameters']],
  [...InScope<Id, Mentioned, Here>, ...Anonymous<Leading, NameOf<Id>, Here>]
>

type InScope<Id extends string, Mentioned, Here extends Site> = Id extends Mentioned
  ? []
  : Id extends OwnId<Here['tag']>
    ? [
        ...One<ParamSpec<Id>>,
        Mistake<
          'paramspec',
          `The ParamSpec "${NameOf<Id>}" has no meaning here: no other parameter and no enclosing scope binds it`
        >,
      ]
    : []

type FirstOfMethod = Parameter<any, 'self' | 'cls'> | Parameter<any, any, UnknownTerm>

type Anonymous<
  Leading,
  Name extends string,
  Here extends Site,
  Receiver = FirstOfMethod,
> = Here['rules']['anonymousLeading'] extends true
  ? Leading extends [infer First extends Parameter, ...infer Rest]
    ? First extends Parameter<'positional'> | Receiver
      ? Anonymous<Rest, Name, Here, never>
      : One<
          Mistake<
            'paramspec',
            `A parameter before ${Name}.args must be anonymous: rename "${First['name']}" to "__${First['name']}"`
          >
        >
    : []
  : []

type Apart<Parameters extends unknown[], Name extends string> = Reading<
  { [Index in keyof Parameters]: EraseComponent<Parameters[Index]> },
  One<
    Mistake<
      'paramspec',
      `*args: ${Name}.args and **kwargs: ${Name}.kwargs must stand together, with nothing between them`
    >
  >
>

type EraseComponent<Of> =
  Of extends Parameter<infer Kind, infer Name, Component>
    ? Parameter<Kind, Name, Kind extends 'rest' ? Unbounded<UnknownTerm> : UnknownTerm, ''>
    : Of
