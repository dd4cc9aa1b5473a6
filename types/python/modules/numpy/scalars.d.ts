// NumPy's scalar classes, which also name its data types.
//
// Each is an array with no axes. Working code passes them wherever Python's own numbers go, so they derive from those.

type Scalar<Name extends string, Bases extends string> = `class ${Name}(NDArray[${Name}, Shape[()]], ${Bases}):`

export type Scalars = `
class dtype[DType_co]:
    def __new__(cls, dtype: DType, *options): return dtype(DataTypeOf(dtype))
    def __getattr__(self, name: str, /) -> Unknown: ...
class generic:
    def __new__(cls, value: Array = 0, *options): return Result(cls.dtype, value.shape)
    def __getattr__(self, name: str, /) -> Unknown: ...
class number(generic):
class integer(number):
class signedinteger unsignedinteger(integer):
class inexact(number):
class floating complexfloating(inexact):
${Scalar<'bool', 'generic, int'>}
${Scalar<'int8', 'signedinteger, int'>}
${Scalar<'int16', 'signedinteger, int'>}
${Scalar<'int32', 'signedinteger, int'>}
${Scalar<'int64', 'signedinteger, int'>}
${Scalar<'uint8', 'unsignedinteger, int'>}
${Scalar<'uint16', 'unsignedinteger, int'>}
${Scalar<'uint32', 'unsignedinteger, int'>}
${Scalar<'uint64', 'unsignedinteger, int'>}
${Scalar<'float16', 'floating, float'>}
${Scalar<'float32', 'floating, float'>}
${Scalar<'float64', 'floating, float'>}
${Scalar<'complex64', 'complexfloating, complex'>}
${Scalar<'complex128', 'complexfloating, complex'>}
bool_ = numpy.bool
byte = int8
short = int16
intc = int32
int_ intp long longlong = int64
ubyte = uint8
ushort = uint16
uintc = uint32
uint uintp ulong ulonglong = uint64
half = float16
single = float32
double = float64
csingle = complex64
cdouble = complex128
`
