// NumPy's functions that make arrays.

export type Creation = `
def zeros ones empty(shape: Sizes, dtype: DType = None, order=None, **options): return Array(dtype or "float64", Checked(shape))
def full(shape: Sizes, fill_value, dtype: DType = None, order=None, **options): return Array(dtype or fill_value.dtype, Last(BroadcastInto(fill_value.shape, shape), Checked(shape)))
def zeros_like ones_like empty_like(a: Array, dtype: DType = None, order=None, subok=True, shape: Sizes = None, **options): return Array(dtype or a.dtype, shape or a.shape)
def full_like(a: Array, fill_value, dtype: DType = None, order=None, subok=True, shape: Sizes = None, **options): return Array(dtype or a.dtype, shape or a.shape)
def array(object, dtype: DType = None, *, ndmin: int = 0, **options): return _raised(_converted(object, dtype), ndmin) if ndmin else _converted(object, dtype)
def asarray asanyarray asarray_chkfinite(a, dtype: DType = None, order=None, **options): return _converted(a, dtype)
def ascontiguousarray asfortranarray(a, dtype: DType = None, **options): return _raised(_converted(a, dtype), 1) if Is(a.ndim, 0) else _converted(a, dtype)
def copy(a: Array, order=None, subok=False): return Like(a, a.shape)
def astype(x, dtype: DType, *arguments, **options): return Result(dtype, x.shape) if Is(x.ndim, 0) else Array(dtype, x.shape)
# The items of an array of objects or records may themselves be sequences.
def _converted(a, dtype): return Array(dtype, Unknown()) if Is(dtype, "object_", "void", Unknown()) else Array(dtype or a.dtype, a.shape)
def _raised(a, rank): return Like(a, Broadcast(a.shape, Copies(rank, 1)))
def frombuffer(buffer, dtype: DType = "float64", count=-1, offset=0): return Array(dtype, (int(),))
def fromiter(iter, dtype: DType, count=-1): return Array(dtype, (int(),))
`

export type Ranges = `
def arange(start=0, stop=None, step=1, dtype: DType = None, **options): return Array(dtype or ListType((start.dtype, (stop or 0).dtype, step.dtype)), _steps(start, stop, step))
def _steps(start: int, stop: int, step: int): return Arange(start, stop, step)
def linspace(start, stop, num: int = 50, endpoint=True, retstep=False, dtype: DType = None, axis: int = 0, **options): return (_spaced(start, stop, num, dtype, axis), Unknown()) if retstep else _spaced(start, stop, num, dtype, axis)
def logspace(start, stop, num: int = 50, endpoint=True, base=10, dtype: DType = None, axis: int = 0): return _spaced(start, stop, num, dtype, axis) if Is(base.ndim, 0) else Unknown()
def geomspace(start, stop, num: int = 50, endpoint=True, dtype: DType = None, axis: int = 0): return _spaced(start, stop, num, dtype or Type("Promote", start.dtype, stop.dtype, "float64"), axis)
def _spaced(start, stop, num, dtype, axis): return Array(dtype or Type("Divide", start.dtype, stop.dtype), Checked(Insert(Broadcast(start.shape, stop.shape), axis, num)))
def meshgrid(*xi, copy=True, sparse=False, indexing: str = "xy"): return Unknown() if sparse else Arrays(xi.dtypes, OneForEach(xi.shapes, Meshgrid(xi.shapes, indexing)))
def indices(dimensions: Sizes, dtype: DType = "int64", sparse=False): return Unknown() if sparse else Array(dtype, (Rank(dimensions), *dimensions))
def hanning hamming blackman bartlett(M: int): return Array("float64", (M,))
def kaiser(M: int, beta): return Array("float64", (M,))
`

export type Matrices = `
def eye tri(N: int, M: int = None, k=0, dtype: DType = None, order=None, **options): return Array(dtype or "float64", Checked((N, M or N)))
def identity(n: int, dtype: DType = None): return Array(dtype or "float64", Checked((n, n)))
def diag(v: Array, k: int = 0): return Like(v, Diag(v.shape, k))
def diagflat(v: Array, k: int = 0): return Like(v, DiagFlat(v.shape, k))
def diagonal(a: Array, offset: int = 0, axis1: int = 0, axis2: int = 1): return Like(a, Diagonal(a.shape, offset, axis1, axis2))
def tril triu(m: Array, k=0): return Like(m, (m.shape[0], m.shape[0]) if Is(m.ndim, 1) else Matrices(m.shape))
def vander(x: Array, N: int = None, increasing=False): return Array(Type("Promote", x.dtype, "int64"), (Vector(x.shape)[0], N or x.shape[0]))
def tril_indices triu_indices(n, k=0, m=None): return Arrays("int64", Copies(2, (int(),)))
def diag_indices(n: int, ndim: int = 2): return Arrays("int64", Copies(ndim, (n,)))
`
