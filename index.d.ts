// The table of contents. Everything that is not listed here is private.

export type { Options } from './types/options.js'
export type { Dim, NamedSize } from './types/arithmetic/dim.js'
export type { Add, Compare, FloorDiv, Mod, Mul, Sub } from './types/arithmetic/size.js'
export type { Fail } from './types/support/fail.js'
export type { Apply, TypeFn } from './types/support/type-fn.js'
