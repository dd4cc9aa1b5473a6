// NumPy's universal functions, and the others that work on each element.
//
// The type argument of a ufunc names the rule for its data type.

export type UfuncClasses = `
class ufunc:
    def __call__(self, *arguments: Any, **options: Any) -> Unknown: ...
    def __getattr__(self, name: str, /) -> Unknown: ...
class unary_ufunc[Kind_co](ufunc):
    def __call__(self, x, out=None, *, dtype: DType = None, **options): return _into(out, Result(dtype or _typed(self.Kind_co, x.dtype), x.shape))
class binary_ufunc[Kind_co](ufunc):
    def __call__(self, x1, x2, out=None, *, dtype: DType = None, **options): return _into(out, Result(dtype or _typed(self.Kind_co, x1.dtype, x2.dtype), Broadcast(x1.shape, x2.shape)))
    def outer(self, A: Array, B: Array, *, out=None, dtype: DType = None, **options): return out or Result(dtype or _typed(self.Kind_co, A.dtype, B.dtype), (*A.shape, *B.shape))
    def reduce(self, array, axis: Axes = 0, dtype: DType = None, out=None, keepdims=False, initial=None, where=True): return out or Result(dtype or _folded(self.Kind_co, array.dtype), Reduce(array.shape, axis, keepdims))
    def accumulate(self, array, axis: int = 0, dtype: DType = None, out=None): return out or Array(dtype or _folded(self.Kind_co, array.dtype), Along(array.shape, axis))
    def reduceat(self, array, indices, axis: int = 0, dtype: DType = None, out=None): return out or Array(dtype or _folded(self.Kind_co, array.dtype), ReplaceAxis(array.shape, axis, Vector(indices.shape)[0]))
def _typed(kind, *dtypes): return "bool" if Is(kind, "Test") else Type(kind, *dtypes)
def _folded(kind, dtype): return Type("Sum", dtype) if Is(kind, "Add") else _typed(kind, dtype, dtype)
def _into(out, result): return result if out is None else Unknown() if Is(out.dtype, Unknown()) else Last(BroadcastInto(result.shape, out.shape), StoredType(result.dtype, out.dtype), out)
`

export type Ufuncs = `
exp exp2 expm1 log log2 log10 log1p sqrt rint = unary_ufunc("Float")
sin cos tan arcsin arccos arctan asin acos atan = unary_ufunc("Float")
sinh cosh tanh arcsinh arccosh arctanh asinh acosh atanh = unary_ufunc("Float")
cbrt fabs spacing deg2rad rad2deg degrees radians = unary_ufunc("RealFloat")
floor ceil trunc = unary_ufunc("Rounding")
positive negative sign = unary_ufunc("Signed")
square reciprocal conj conjugate = unary_ufunc("Power")
abs absolute = unary_ufunc("Real")
invert bitwise_not bitwise_invert = unary_ufunc("Bitwise")
isnan isinf isfinite signbit logical_not = unary_ufunc("Test")
add multiply = binary_ufunc("Add")
subtract = binary_ufunc("Subtract")
maximum minimum fmax fmin = binary_ufunc("Promote")
divide true_divide = binary_ufunc("Divide")
floor_divide mod remainder fmod = binary_ufunc("FloorDivide")
power pow = binary_ufunc("Power")
float_power = binary_ufunc("Double")
hypot arctan2 atan2 logaddexp logaddexp2 copysign nextafter heaviside = binary_ufunc("RealFloat")
bitwise_and bitwise_or bitwise_xor gcd lcm = binary_ufunc("Bitwise")
left_shift right_shift bitwise_left_shift bitwise_right_shift = binary_ufunc("Shift")
equal not_equal less less_equal greater greater_equal = binary_ufunc("Test")
logical_and logical_or logical_xor = binary_ufunc("Test")
`

export type Elementwise = `
def where(condition, x=None, y=None): return nonzero(condition) if x is None else Array(Type("Promote", x.dtype, y.dtype), BroadcastAll((condition, x, y).shapes))
def clip(a: Array, a_min=None, a_max=None, out=None, *, min=None, max=None, **options): return out or _clipped(a, a_min or min or a, a_max or max or a)
def _clipped(a, low, high): return Result(Type("Promote", a.dtype, low.dtype, high.dtype), BroadcastAll((a, low, high).shapes))
def round around(a, decimals=0, out=None): return out or Result("float16" if Is(a.dtype, "bool") else a.dtype, a.shape)
def nan_to_num(x, copy=True, nan=0, posinf=None, neginf=None): return Result(x.dtype, x.shape)
def real imag(val): return Unknown() if Is(val.ndim, 0) else Result(Type("Real", val.dtype), val.shape)
def angle(z, deg=False): return Result(Unknown() if Is(z.dtype, "bool") else Type("Real", Type("Float", z.dtype)), z.shape)
def sinc(x): return Result(Type("Mean", x.dtype), x.shape)
def i0(x): return Result(Type("RealFloat", Type("Mean", x.dtype)), x.shape)
def isposinf isneginf(x): return Result("bool", x.shape)
def isclose(a, b, rtol=0, atol=0, equal_nan=False): return Result("bool", Broadcast(a.shape, b.shape))
def allclose(a, b, rtol=0, atol=0, equal_nan=False): return Last(Broadcast(a.shape, b.shape), bool())
def array_equal array_equiv(a1, a2, equal_nan=False): return bool()
def isin(element, test_elements, *arguments, **options): return Array("bool", element.shape)
def vectorize(pyfunc, *, signature: str = None, **options): return Unknown() if signature is None else Gufunc(signature)
def divmod(x1, x2): return Copies(2, Result(Type("FloorDivide", x1.dtype, x2.dtype), Broadcast(x1.shape, x2.shape)))
def modf(x): return Copies(2, Result(Type("RealFloat", x.dtype), x.shape))
def frexp(x): return (Result(Type("RealFloat", x.dtype), x.shape), Result("int32", x.shape))
`
