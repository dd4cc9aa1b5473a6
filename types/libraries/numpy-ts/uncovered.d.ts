// Members without a shape rule. They stay usable, and give an unknown shape.

import type { IsResolved, LibraryArray, LibraryCore } from './base.js'
import type { NDArray, NDArrayCore } from './shape-only.js'

export type Uncovered<Member, Name> = IsResolved extends true
  ? Member extends (...args: infer Args) => infer Result
    ? true extends HoldsArray<Awaited<Result>>
      ? (...args: Args) => Unshaped<Result>
      : Member
    : Member
  : Name extends NoFunction
    ? Member
    : Name extends GivesArray
      ? (...args: any[]) => NDArray<number[]>
      : WithoutAny<Member>

type HoldsArray<Result> = Result extends LibraryCore | LibraryCore[] | Record<string, LibraryCore> | { arrays: unknown }
  ? true
  : false

type Unshaped<Result> = Result extends LibraryCore
  ? Result extends LibraryArray
    ? NDArray<number[]>
    : NDArrayCore<number[]>
  : Result extends Promise<infer Value>
    ? Promise<Unshaped<Value>>
    : Result extends Map<infer Key, infer Value>
      ? Map<Key, Unshaped<Value>>
      : { [Key in keyof Result]: Unshaped<Result[Key]> }

// A result of type `any` would pass for whatever shape it is assigned to.
type WithoutAny<Member> =
  IsAny<keyof Member> extends true
    ? (...args: any[]) => unknown
    : Member extends (...args: infer Args) => infer Result
      ? (...args: Args) => IsAny<keyof Result> extends true ? unknown : Result
      : Member

// An unresolved type spoils every conditional that tests it, so it is told by its keys.
type IsAny<Keys> = PropertyKey extends Keys ? true : false

type NoFunction = Capitalize<string> | 'hasFloat16' | 'wasmConfig'

type GivesArray = 'parseNpy' | 'parseTxt' | 'genfromtxt' | 'fromregex'
