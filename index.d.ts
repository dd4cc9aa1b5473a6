// The table of contents. Everything that is not listed here is private.

// Functions and types from Python's notation.

export type { Options } from './types/options.js'
export type { Alias } from './types/typescript/alias.js'
export type { Define } from './types/typescript/define.js'
export type { Fn } from './types/typescript/fn.js'
export type { Method } from './types/typescript/method.js'
export type { Subscript } from './types/typescript/subscript.js'
export type { Type } from './types/typescript/type.js'

// Tensors and their sizes.

export type { Arithmetic } from './types/arithmetic/arithmetic.js'
export type { Dim } from './types/arithmetic/dim.js'
export type { Add, Compare, FloorDiv, Mod, Mul, Sub } from './types/arithmetic/size.js'
export type { PrintShape } from './types/shapes/print.js'
export type { Tensor } from './types/shapes/tensor.js'

// Operations on shapes.

export type { Broadcast } from './types/shapes/operations/broadcast.js'
export type { Concat } from './types/shapes/operations/concat.js'
export type { ReplaceAxis, SizeAt } from './types/shapes/operations/edit.js'
export type { ExpandDims } from './types/shapes/operations/expand-dims.js'
export type { MatMul } from './types/shapes/operations/mat-mul.js'
export type { MoveAxis } from './types/shapes/operations/move-axis.js'
export type { Reduce } from './types/shapes/operations/reduce.js'
export type { Reshape } from './types/shapes/operations/reshape.js'
export type { Size } from './types/shapes/operations/size.js'
export type { Split } from './types/shapes/operations/split.js'
export type { Squeeze } from './types/shapes/operations/squeeze.js'
export type { Stack } from './types/shapes/operations/stack.js'
export type { SwapAxes } from './types/shapes/operations/swap-axes.js'
export type { Tile } from './types/shapes/operations/tile.js'
export type { Transpose } from './types/shapes/operations/transpose.js'
export type { Einsum } from './types/shapes/patterns/einsum.js'
export type { Rearrange } from './types/shapes/patterns/rearrange.js'
export type { Slice } from './types/shapes/patterns/slice.js'

// Variadic patterns.

export type { MapTypes } from './types/typescript/map-types.js'
export type { Match } from './types/typescript/match.js'
export type { UnmapTypes } from './types/typescript/unmap-types.js'

// Checking Python source.

export type { AssertClean } from './types/python/assert-clean.js'
export type { Assignable } from './types/python/assignable.js'
export type { Check } from './types/python/check.js'
export type { Diagnostic } from './types/python/diagnostic.js'
export type { Reveal } from './types/python/reveal.js'

// Type functions, type maps and refinements.

export type { Subclass, TypeMap } from './types/functions/type-map.js'
export type { Refinement, ScopedRefinement } from './types/refinements/brand.js'
export type { Claim, Predicate } from './types/refinements/predicate.js'
export type { Apply, TypeFn } from './types/support/type-fn.js'

// Failures, and the tools for typing a library.

export type { Guard } from './types/libraries/common/guard.js'
export type { NestedShape } from './types/libraries/common/nested.js'
export type { Fail } from './types/support/fail.js'

// Names that the compiler writes into declaration files.

export type { NamedSize } from './types/arithmetic/brand.js'
export type { OverloadedFn } from './types/typescript/call/arities.js'
export type { Fn as CallbackFn, Method as CallbackMethod } from './types/typescript/call/callback-fn.js'
export type { Rejected } from './types/typescript/call/outcome.js'
export type { Fn as SolvedFn, Method as SolvedMethod } from './types/typescript/call/solved-fn.js'
export type { ReturnedBy, SubscriptOf } from './types/typescript/callee.js'
export type { Tensor as ShapedTensor } from './types/typescript/shape-only.js'
