// NumPy's scalar classes, which also name its data types.
//
// Each is an array with no axes. Working code passes them wherever Python's own numbers go, so they derive from those.

type Scalar<Name extends string, Bases extends string> = `class ${Name}(NDArray[${Name}, Shape[()]], ${Bases}):`

export type Scalars = `
class dtype[DType_co]:
    def __new__(cls, dtype: DType, *options): return dtype(DataTypeOf(dtype))
    def __getattr__(self, name: str, /) -> Unknown: ...
class generic:
    def __new__(cls, value=0, *options): return Result(cls.dtype, value.shape)
    def __getattr__(self, name: str, /) -> Unknown: ...
class number[Bits_co = None](generic):
    def __add__ __sub__ __mul__ __truediv__ __floordiv__ __mod__ __pow__ __lt__ __le__ __gt__ __ge__(self, other: Any, /) -> Unknown: ...
    def __radd__ __rsub__ __rmul__ __rtruediv__ __rfloordiv__ __rmod__ __rpow__(self, other: Any, /) -> Unknown: ...
    def __neg__ __abs__(self) -> Self: ...
    def __float__(self) -> float: ...
class integer[Bits_co = None](number, int):
class signedinteger unsignedinteger[Bits_co = None](integer):
class inexact[Bits_co = None](number):
class floating[Bits_co = None](inexact, float):
class complexfloating[Bits_co = None, Imaginary_co = None](inexact, complex):
class str_(str):
class bytes_(bytes):
class object_ void datetime64 timedelta64 longdouble clongdouble(Unknown):
${Scalar<'bool', 'generic, bool'>}
${Scalar<'int8', 'signedinteger'>}
${Scalar<'int16', 'signedinteger'>}
${Scalar<'int32', 'signedinteger'>}
${Scalar<'int64', 'signedinteger'>}
${Scalar<'uint8', 'unsignedinteger'>}
${Scalar<'uint16', 'unsignedinteger'>}
${Scalar<'uint32', 'unsignedinteger'>}
${Scalar<'uint64', 'unsignedinteger'>}
${Scalar<'float16', 'floating'>}
${Scalar<'float32', 'floating'>}
${Scalar<'float64', 'floating'>}
${Scalar<'complex64', 'complexfloating'>}
${Scalar<'complex128', 'complexfloating'>}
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
