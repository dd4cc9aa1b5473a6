// Running a `TypeFn` backwards.

import type { AnyDim, NamedSize, SizeText } from '../../arithmetic/dim.js'
import type { Absent } from '../../support/absent.js'
import type { IsUnion, LastMember } from '../../support/list.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { NativeItems } from './from.js'

/** The arguments for which a `TypeFn` gives `Type`, or `Absent`. Inference sees through `this['args']`. */
export type Unapply<F extends TypeFn, Type, Count> = Count extends 1
  ? Type extends Apply<F, [infer First]>
    ? [First]
    : Absent
  : Count extends 2
    ? Type extends Apply<F, [infer First, infer Second]>
      ? [First, Second]
      : Absent
    : Count extends 3
      ? Type extends Apply<F, [infer First, infer Second, infer Third]>
        ? [First, Second, Third]
        : Absent
      : Count extends 4
        ? Type extends Apply<F, [infer First, infer Second, infer Third, infer Fourth]>
          ? [First, Second, Third, Fourth]
          : Absent
        : Type extends Apply<F, infer All extends unknown[]>
          ? All
          : Absent

/** Marks a union of numbers that came of two places, which hold `First` and `Second`. As a size, that is a clash. */
export interface Disagreeing<First = any, Second = any> {
  disagree: [First, Second]
}

/** The arguments that `Unapply` found in `Type`, as terms. */
export type FoundItems<F extends TypeFn, Type, Found extends unknown[]> = true extends {
  [Index in keyof Found]: [Found[Index]] extends [number] ? IsUnion<Found[Index]> : false
}[number]
  ? MarkDisagreements<NativeItems<Found>, Places<Type, Apply<F, Markers<Found>>, ''>>
  : NativeItems<Found>

type Markers<Found extends unknown[]> = { [Index in keyof Found]: NamedSize<Index> }

/** Walks a type beside its model, and gives the union of `[Index, Value]` for each marker that the model holds. */
type Places<Type, Model, Depth extends string> = Model extends AnyDim
  ? [SizeText<Model>, Type]
  : Depth extends '......'
    ? never
    : Model extends { shape: infer Shape }
      ? Places<Type[keyof Type & 'shape'], Shape, `${Depth}.`>
      : Model extends object
        ? PlacesWithin<
            Type,
            Model,
            keyof Type & (Model extends readonly unknown[] ? ElementKey<Model> : keyof Model),
            Depth
          >
        : never

type ElementKey<List extends readonly unknown[]> = number extends List['length'] ? number : keyof List & `${number}`

type PlacesWithin<Type, Model, Key extends keyof Type, Depth extends string> = Key extends keyof Model
  ? Places<Type[Key], Model[Key], `${Depth}.`>
  : never

type MarkDisagreements<Terms, Found> = {
  [Index in keyof Terms]: [Disagreement<Extract<Found, [Index, number]>>] extends [infer Mark]
    ? [Mark] extends [never]
      ? Terms[Index]
      : Terms[Index] & LastMember<Mark>
    : never
}

type Disagreement<Place, Other = Place> = Place extends [unknown, infer First]
  ? Other extends [unknown, infer Second]
    ? [First & Second] extends [never]
      ? Disagreeing<Second, First>
      : never
    : never
  : never
