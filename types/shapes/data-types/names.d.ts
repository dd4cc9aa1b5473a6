// NumPy 2's data types by name. A data type that is not known is `string`.

type Bits = 8 | 16 | 32 | 64

export type SignedInteger = `int${Bits}`
export type UnsignedInteger = `uint${Bits}`
export type Integer = SignedInteger | UnsignedInteger
export type Floating = 'float16' | 'float32' | 'float64' | 'longdouble'
export type ComplexFloating = 'complex64' | 'complex128' | 'clongdouble'
export type Inexact = Floating | ComplexFloating

/** The data types that NumPy promotes among themselves. */
export type Numeric = 'bool' | Integer | Inexact

export type NonNumeric = 'str_' | 'bytes_' | 'void' | 'object_' | 'datetime64' | 'timedelta64'

/** A Python scalar, which adapts to the array beside it. Python's `bool` acts as NumPy's does. */
export type Weak = 'weak int' | 'weak float' | 'weak complex'

/** The data type that a Python scalar has on its own. Any other stays as it is. */
export type Strong<Type> = Type extends Weak ? Defaults[Type] : Type

interface Defaults {
  'weak int': 'int64'
  'weak float': 'float64'
  'weak complex': 'complex128'
}

/** The other ways to write each data type on a 64-bit machine: `np.double`, `dtype=float`, `'f8'`, `'d'`. */
interface Spellings {
  bool: 'bool_' | '?' | 'b1'
  int8: 'byte' | 'b' | 'i1'
  int16: 'short' | 'h' | 'i2'
  int32: 'intc' | 'i' | 'i4'
  int64: 'int' | 'int_' | 'intp' | 'long' | 'longlong' | 'l' | 'q' | 'n' | 'p' | 'i8'
  uint8: 'ubyte' | 'B' | 'u1'
  uint16: 'ushort' | 'H' | 'u2'
  uint32: 'uintc' | 'I' | 'u4'
  uint64: 'uint' | 'uintp' | 'ulong' | 'ulonglong' | 'L' | 'Q' | 'N' | 'P' | 'u8'
  float16: 'half' | 'e' | 'f2'
  float32: 'single' | 'f' | 'f4'
  float64: 'float' | 'double' | 'd' | 'f8'
  longdouble: 'float128' | 'g' | 'f16'
  complex64: 'csingle' | 'F' | 'c8'
  complex128: 'complex' | 'cdouble' | 'D' | 'c16'
  clongdouble: 'complex256' | 'G' | 'c32'
  str_: 'str' | 'U' | `U${number}`
  bytes_: 'bytes' | 'S' | `S${number}`
  void: 'V' | `V${number}`
  object_: 'object' | 'O'
  datetime64: 'M' | 'M8' | `${'M8' | 'datetime64'}[${string}]`
  timedelta64: 'm' | 'm8' | `${'m8' | 'timedelta64'}[${string}]`
}

/** The data type that a text names, with or without a byte order. It is unknown if the text names none. */
export type DataTypeNamed<Text> = Text extends keyof Spellings
  ? Text
  : Text extends `${'<' | '>' | '=' | '|'}${infer Code}`
    ? DataTypeNamed<Code>
    : Text extends Spellings[keyof Spellings]
      ? { [Name in keyof Spellings]: Text extends Spellings[Name] ? Name : never }[keyof Spellings]
      : string
