// The bridge between terms and TypeScript's own types. The solver needs nothing else of TypeScript.

export type { DescribeNative } from './native/describe.js'
export type { FitsNatively } from './native/fits.js'
export type { FromNative, ManyLiterals, NativeMembers, SizeOfNative, WidenNative } from './native/from.js'
export type { ToNative } from './native/to.js'
export type { Unfold } from './native/unfold.js'
