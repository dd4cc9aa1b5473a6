// NumPy's abstract scalar types, each as the union of the data types under it.

import type { ComplexFloating, Floating, Integer, NonNumeric, SignedInteger, UnsignedInteger } from './names.js'

// NumPy has none of these, but PyTorch, JAX and ONNX do.
type OtherFloating = 'bfloat16' | `float8_${'e4m3fn' | 'e4m3fnuz' | 'e5m2' | 'e5m2fnuz'}`
type OtherComplex = 'complex32'

export interface Groups {
  signedinteger: SignedInteger
  unsignedinteger: UnsignedInteger
  integer: Integer
  floating: Floating | OtherFloating
  complexfloating: ComplexFloating | OtherComplex
  inexact: Groups['floating' | 'complexfloating']
  number: Groups['integer' | 'inexact']
  character: 'str_' | 'bytes_' | 'string'
  flexible: Groups['character'] | 'void'
  generic: Groups['number' | 'flexible'] | 'bool' | NonNumeric
}

export type GroupName = keyof Groups

/** The data types that a name stands for: a group's members, or itself. */
export type MembersOf<Name> = Name extends GroupName ? Groups[Name] : Name

/** NumPy's `issubdtype`, for data types and groups alike. */
export type IsSubtype<Name, Wanted> = [MembersOf<Name>] extends [MembersOf<Wanted>] ? true : false
