// The functions of `torch`. Most are methods of `Tensor` too (tensor.d.ts).
//
// A keyword that a rule does not list makes the result unknown, so only those that cannot change it are `**options`.

import type { ReplaceAll } from '../../../support/text.js'

export type DataTypes = `
class dtype[DType_co]:
    def __getattr__(self, name: str, /) -> Unknown: ...
class device:
    def __init__(self, *args: Any, **kwargs: Any) -> None: ...
    def __enter__(self) -> Self: ...
    def __exit__(self, *args: Any) -> None: ...
    def __getattr__(self, name: str, /) -> Unknown: ...
class values_indices[Values_co, Indices_co](tuple[Values_co, Indices_co]):
    values: Values_co
    indices: Indices_co
Tensor = Tensor
pi e inf nan = Item("float64")
float32 float = dtype(DataTypeOf("float32"))
float64 double = dtype(DataTypeOf("float64"))
float16 half = dtype(DataTypeOf("float16"))
bfloat16 = dtype(DataTypeOf("bfloat16"))
int64 long = dtype(DataTypeOf("int64"))
int32 int = dtype(DataTypeOf("int32"))
int16 short = dtype(DataTypeOf("int16"))
int8 = dtype(DataTypeOf("int8"))
uint8 = dtype(DataTypeOf("uint8"))
bool = dtype(DataTypeOf("bool"))
complex64 cfloat = dtype(DataTypeOf("complex64"))
complex128 cdouble = dtype(DataTypeOf("complex128"))
`

export type Creation = `
def zeros ones empty rand randn(*sizes: Sizes, size: Sizes = None, dtype: DType = None, **options): return Array(dtype or "float32", Checked(size or sizes))
def zeros_like ones_like empty_like rand_like randn_like(input: Array, *, dtype: DType = None, **options): return Array(dtype or input.dtype, input.shape)
def full(size: Sizes, fill_value, *, dtype: DType = None, **options): return Array(dtype or Concrete(fill_value.dtype), Checked(size))
def full_like randint_like(input: Array, *values, dtype: DType = None, **options): return Array(dtype or input.dtype, input.shape)
def tensor as_tensor asarray from_numpy(data, dtype: DType = None, device=None, **options): return Array(dtype or Concrete(data.dtype), data.shape)
def arange(start=0, end=None, step=1, *, dtype: DType = None, **options): return stepped(dtype or ListType((start.dtype, (end or 0).dtype, step.dtype)), 0 if end is None else start, end or start, step)
def stepped(dtype, start: float, end: float, step: float): return Array(dtype, Arange(start, end, step))
def linspace logspace(start, end, steps: int, base=10, *, dtype: DType = None, **options): return Array(dtype or "float32", Checked((steps,)))
def eye(n: int, m: int = None, *, dtype: DType = None, **options): return Array(dtype or "float32", Checked((n, m or n)))
def randint(low=0, high=None, sizes=None, *, size=None, dtype: DType = None, **options): return sized(dtype or "int64", size or sizes or high)
def randperm(n: int, *, dtype: DType = None, **options): return Array(dtype or "int64", Checked((n,)))
def normal(mean=0, std=1, size: Sizes = None, *, generator=None): return paired("add", mean, std) if size is None else Array("float32", size)
def multinomial(input: Array, num_samples: int, replacement=False, *, generator=None): return Array("int64", ReplaceAxis(input.shape, -1, num_samples))
def FloatTensor DoubleTensor HalfTensor LongTensor IntTensor ShortTensor CharTensor ByteTensor BoolTensor(data: Term = 0, size: int = None, *sizes: Sizes): return Array(TypeInName(__name__), LegacyShape(data) if size is None else (Setting(data), size, *sizes))
def sized(dtype, size: Sizes): return Array(dtype, Checked(size))
`

type SameShape =
  'clone detach contiguous tril triu neg negative sign sgn floor ceil trunc fix frac square relu conj nan_to_num bernoulli bitwise_not'

type ToFloat =
  'exp exp2 expm1 log log2 log10 log1p sqrt rsqrt reciprocal sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh sigmoid logit erf erfc erfinv lgamma digamma sinc deg2rad rad2deg'

type Tests = 'isnan isinf isfinite isneginf isposinf signbit logical_not'

type Comparisons =
  'eq ne lt le gt ge greater less greater_equal less_equal not_equal logical_and logical_or logical_xor isclose'

export type Elementwise = `
def ${SameShape}(input: Array, *settings, **options): return Like(input, input.shape)
def ${ToFloat}(input: Array, **options): return Array(Float(input.dtype), input.shape)
def ${Tests}(input: Array): return Array("bool", input.shape)
def round(input: Array, *, decimals=0): return Like(input, input.shape)
def abs absolute(input: Array): return Array(Real(input.dtype), input.shape)
def angle(input: Array): return Array(Float(Real(input.dtype)), input.shape)
def ${Comparisons}(input: Array, other: Array, *settings, **options): return Array("bool", Broadcast(input.shape, other.shape))
def add mul multiply maximum minimum fmax fmin remainder fmod floor_divide(input: Array, other: Array, *, alpha=1): return paired("add", input, other)
def sub subtract(input: Array, other: Array, *, alpha=1): return paired("sub", input, other)
def pow(input: Array, exponent: Array): return paired("pow", input, exponent)
def div divide(input: Array, other: Array, *, rounding_mode=None): return paired("truediv" if rounding_mode is None else "floordiv", input, other)
def true_divide atan2 hypot logaddexp xlogy copysign(input: Array, other: Array): return paired("truediv", input, other)
def bitwise_and bitwise_or bitwise_xor(input: Array, other: Array): return paired("and", input, other)
def clamp clip(input: Array, min=None, max=None): return paired("add", paired("add", input, min or input), max or input)
def clamp_min clamp_max(input: Array, other: Array): return paired("add", input, other)
def lerp addcmul addcdiv(input: Array, first: Array, second: Array, *, value=1): return paired("add", paired("add", input, first), second)
def where(condition: Array, input, other): return Last(MaskType(condition.dtype), Array(paired("add", input, other).dtype, BroadcastAll((condition.shape, input.shape, other.shape))))
def masked_fill(input: Array, mask: Array, value): return Last(MaskType(mask.dtype), Like(input, Broadcast(input.shape, mask.shape)))
def polar(abs: Array, angle: Array): return Array(Complex(abs.dtype), Broadcast(abs.shape, angle.shape))
def view_as_real(input: Array): return Array(Real(input.dtype), (*input.shape, 2))
def view_as_complex(input: Array): return Array(Complex(input.dtype), ExpectLast(input.shape, (2,), "the input"))
def paired(operator, left: Array, right: Array): return Array(OperatorType(operator, left.dtype, right.dtype, left.ndim, right.ndim), Broadcast(left.shape, right.shape))
`

type Over = 'dim: Axes = None, keepdim=False, *, axis: Axes = None, keepdims=None'
type Left = 'Reduced(input.shape, dim or axis, keepdims or keepdim)'

export type Reductions = `
def sum nansum prod(input: Array, ${Over}, dtype: DType = None): return Array(dtype or Summed(input.dtype), ${Left})
def mean nanmean(input: Array, ${Over}, dtype: DType = None): return Array(Inexact(dtype or input.dtype), ${Left})
def amax amin(input: Array, ${Over}): return Like(input, ${Left})
def logsumexp(input: Array, ${Over}): return Array(Float(input.dtype), ${Left})
def argmax argmin count_nonzero(input: Array, ${Over}): return Array("int64", ${Left})
def all any(input: Array, ${Over}): return Array(TruthType(input.dtype), ${Left})
def std var(input: Array, dim: Axes = None, unbiased=True, keepdim=False, *, correction=1, axis: Axes = None, keepdims=None): return Array(Real(Inexact(input.dtype)), Reduced(input.shape, NoFlag(dim or axis), keepdims or keepdim))
def norm(input: Array, p=2, ${Over}): return Array(Real(Inexact(input.dtype)), ${Left})
def max min median(input: Array, dim: Term = None, keepdim=False, *, axis: Term = None, keepdims=None): return extreme(input, dim or axis, keepdims or keepdim)
def mode(input: Array, dim: int = -1, keepdim=False): return found(input, Reduced(input.shape, dim, keepdim))
def kthvalue(input: Array, k, dim: int = -1, keepdim=False): return found(input, Reduced(input.shape, dim, keepdim))
def topk(input: Array, k: int, dim: int = -1, largest=True, sorted=True): return found(input, Portion(input.shape, dim, 0, k))
def sort cummax cummin(input: Array, dim: int = -1, descending=False, *, stable=False): return found(input, Along(input.shape, dim))
def argsort(input: Array, dim: int = -1, descending=False, *, stable=False): return Array("int64", Along(input.shape, dim))
def cumsum cumprod(input: Array, dim: int, *, dtype: DType = None): return Array(dtype or Summed(input.dtype), Along(input.shape, dim))
def softmax log_softmax(input: Array, dim: int = None, dtype: DType = None, **options): return Array(Inexact(dtype or input.dtype), Along(input.shape, dim))
def diff(input: Array, n: int = 1, dim: int = -1): return Like(input, Diff(input.shape, n, dim))
def trace(input: Array): return Last(Expect(input.shape, (-1, -1), "the input"), Array(Summed(input.dtype), ()))
def numel(input: Array): return Size(input.shape)
def found(input, shape): return values_indices(Like(input, shape), Array("int64", shape))
def extreme(input, dim, keepdim): return Like(input, ()) if dim is None else paired("add", input, Inside(dim)) if IsTensor(dim) else found(input, Reduced(input.shape, Setting(dim), keepdim))
`

export type Shaping = `
def reshape(input: Array, *sizes: Sizes, shape: Sizes = None): return Like(input, Reshape(input.shape, shape or sizes))
def flatten(input: Array, start_dim: int = 0, end_dim: int = -1): return Flattened(input, whole(Like(input, Flatten(input.shape, start_dim, end_dim))), start_dim, end_dim)
def whole(value: Term): return value
def unflatten(input: Array, dim: int, sizes: Sizes): return Like(input, Unflatten(input.shape, dim, sizes))
def ravel(input: Array): return Like(input, Flat(input.shape))
def squeeze(input: Array, dim: Axes = None): return Like(input, Squeezed(input.shape, dim))
def unsqueeze(input: Array, dim: int): return Like(input, ExpandDims(input.shape, dim))
def transpose swapaxes swapdims(input: Array, dim0: int, dim1: int): return Like(input, Swapped(input.shape, dim0, dim1))
def t(input: Array): return Like(input, Transpose(Matrix(input.shape)))
def permute(input: Array, *axes: Sizes, dims: Sizes = None): return Like(input, Transpose(input.shape, dims or axes))
def movedim moveaxis(input: Array, source: Axes, destination: Axes): return Like(input, MoveAxis(input.shape, source, destination))
def broadcast_to(input: Array, size: Sizes): return Like(input, Expand(input.shape, size))
def tile(input: Array, *counts: Sizes, dims: Sizes = None): return Like(input, Tile(input.shape, dims or counts))
def repeat_interleave(input: Array, repeats: int, dim: int = None): return Like(input, Repeat(input.shape, repeats, dim))
def flip(input: Array, *axes: Sizes, dims: Sizes = None): return Like(input, Along(input.shape, dims or axes))
def roll(input: Array, shifts, dims: Axes = None): return Like(input, Along(input.shape, dims))
def rot90(input: Array, k: int = 1, dims: Sizes = (0, 1)): return Like(input, Rotate(input.shape, k, dims))
def atleast_1d(input: Array): return Like(input, AtLeast1d(input.shape))
def atleast_2d(input: Array): return Like(input, AtLeast2d(input.shape))
def atleast_3d(input: Array): return Like(input, AtLeast3d(input.shape))
def diag(input: Array, diagonal: int = 0): return Like(input, Diag(input.shape, diagonal))
def diagonal(input: Array, offset: int = 0, dim1: int = 0, dim2: int = 1): return Like(input, Diagonal(input.shape, offset, dim1, dim2))
def diag_embed(input: Array): return Like(input, (*input.shape, input.shape[-1]))
def cat concat concatenate(tensors, dim: int = 0, *, axis: int = None): return Array(ListType(tensors.dtypes), Cat(tensors.shapes, axis or dim))
def stack(tensors, dim: int = 0, *, axis: int = None): return Array(ListType(tensors.dtypes), Stack(tensors.shapes, axis or dim))
def hstack(tensors): return Array(ListType(tensors.dtypes), HStack(tensors.shapes))
def vstack row_stack(tensors): return Array(ListType(tensors.dtypes), VStack(tensors.shapes))
def dstack(tensors): return Array(ListType(tensors.dtypes), DStack(tensors.shapes))
def column_stack(tensors): return Array(ListType(tensors.dtypes), ColumnStack(tensors.shapes))
def split(tensor: Array, split_size_or_sections: Term = None, dim: int = 0, *, split_size: Term = None): return Arrays(tensor.dtype, SplitBy(tensor.shape, Setting(split_size or split_size_or_sections), dim))
def chunk(input: Array, chunks: int, dim: int = 0): return Arrays(input.dtype, Chunks(input.shape, chunks, dim))
def tensor_split(input: Array, sections: Axes, dim: int = 0): return Arrays(input.dtype, ArraySplit(input.shape, sections, dim))
def unbind(input: Array, dim: int = 0): return Arrays(input.dtype, Unbind(input.shape, dim))
def meshgrid(first: Array, second: Array, *, indexing="ij"): return Arrays(first.dtype, (Meshgrid((first.shape, second.shape), indexing), Meshgrid((first.shape, second.shape), indexing)))
`

export type Selecting = `
def gather(input: Array, dim: int, index: Array): return Last(IndexType(index.dtype), Like(input, Gathered(input.shape, dim, index.shape)))
def scatter scatter_add scatter_reduce(input: Array, dim: int, index: Array, *values, **options): return Last(IndexType(index.dtype), Gathered(input.shape, dim, index.shape), Like(input, input.shape))
def index_select(input: Array, dim: int, index: Array): return Last(IndexType(index.dtype), Like(input, Resized(input.shape, dim, Size(index.shape))))
def index_add index_copy index_fill(input: Array, dim: int, *values, **options): return Like(input, Along(input.shape, dim))
def select(input: Array, dim: int, index): return Like(input, Drop(input.shape, dim))
def narrow(input: Array, dim: int, start: int, length: int): return Like(input, Portion(input.shape, dim, start, length))
def take(input: Array, index: Array): return Like(input, index.shape)
def take_along_dim(input: Array, indices: Array, dim: int): return Like(input, TakeAlongAxis(input.shape, indices.shape, dim))
def masked_select(input: Array, mask: Array): return Last(Broadcast(input.shape, mask.shape), Like(input, (AnySize(),)))
def nonzero argwhere(input: Array): return Array("int64", (AnySize(), input.ndim))
def searchsorted(sorted_sequence, values: Array, *, right=False, side=None): return Array("int64", values.shape)
def bucketize(input: Array, boundaries, *, right=False): return Array("int64", input.shape)
`

export type Products = `
def matmul(input: Array, other: Array): return Array(SameType(input.dtype, other.dtype), MatMul(input.shape, other.shape))
def mm(input: Array, mat2: Array): return ranked(input, (-1, -1), mat2, (-1, -1))
def bmm(input: Array, mat2: Array): return ranked(input, (-1, -1, -1), mat2, (Expect(input.shape, (-1, -1, -1), "the first operand")[0], -1, -1))
def mv(input: Array, vec: Array): return ranked(input, (-1, -1), vec, (-1,))
def dot vdot(input: Array, other: Array): return ranked(input, (-1,), other, (-1,))
def addmm(input: Array, mat1, mat2, **options): return Like(input, BroadcastInto(input.shape, mm(mat1, mat2).shape))
def baddbmm(input: Array, batch1, batch2, **options): return Like(input, BroadcastInto(input.shape, bmm(batch1, batch2).shape))
def outer ger(input: Array, vec2: Array): return Array(paired("mul", input, Like(vec2, (1,))).dtype, (*Expect(input.shape, (-1,), "the first operand"), *Expect(vec2.shape, (-1,), "the second operand")))
def inner(input: Array, other: Array): return Array(ListType((input.dtype, other.dtype)), Inner(input.shape, other.shape))
def kron(input: Array, other: Array): return Array(ListType((input.dtype, other.dtype)), Kron(input.shape, other.shape))
def cross(input: Array, other: Array, dim=None): return Like(input, Broadcast(input.shape, other.shape))
def tensordot(a: Array, b: Array, dims=2): return Array(SameType(a.dtype, b.dtype), TensorDot(a.shape, b.shape, dims))
def einsum(equation, *operands: Term): return Array(ListType(Operands(operands).dtypes), Einsum(equation, *Operands(operands).shapes))
def cdist(x1: Array, x2: Array, p=2): return Like(x1, MatMul(x1.shape, SwapAxes(x2.shape, -1, -2)))
def inverse matrix_exp matrix_power(input: Array, n=1): return Like(input, Square(input.shape))
def det logdet(input: Array): return Like(input, Det(input.shape))
def ranked(left, left_axes, right, right_axes): return Array(SameType(left.dtype, right.dtype), MatMul(Expect(left.shape, left_axes, "the first operand"), Expect(right.shape, right_axes, "the second operand")))
`

export type LinearAlgebra = `
from torch import matmul, det, matrix_power, matrix_exp
def inv cholesky(A: Array, *, upper=False): return Like(A, Square(A.shape))
def pinv(A: Array): return Like(A, SwapAxes(A.shape, -1, -2))
def norm vector_norm(input: Array, ord=None, ${Over}): return Array(Real(Inexact(input.dtype)), ${Left})
def svdvals(A: Array): return Array(Real(A.dtype), SingularValues(A.shape))
def eigvalsh(A: Array): return Array(Real(A.dtype), Eigenvalues(A.shape))
`

export type Fourier = `
def fft ifft(input: Array, n: int = None, dim: int = -1, norm=None): return Array(Complex(input.dtype), Fft(input.shape, "complex", n, dim))
def rfft(input: Array, n: int = None, dim: int = -1, norm=None): return Array(Complex(input.dtype), Fft(input.shape, "real", n, dim))
def irfft(input: Array, n: int = None, dim: int = -1, norm=None): return Array(Float(Real(input.dtype)), Fft(input.shape, "inverse real", n, dim))
def fft2 ifft2 fftn ifftn(input: Array, *, dim=None, norm=None): return Array(Complex(input.dtype), input.shape)
def fftshift ifftshift(input: Array, dim=None): return Like(input, input.shape)
`

/** The functions above whose names are methods too. */
export type SharedNames = ReplaceAll<`${SameShape} ${ToFloat} ${Tests} ${Comparisons}`, ' ', ', '>
