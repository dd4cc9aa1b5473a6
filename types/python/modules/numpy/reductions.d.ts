// NumPy's reductions, and its other statistics.

export type Reductions = `
def sum prod nansum nanprod(a, axis: Axes = None, dtype: DType = None, out=None, keepdims=False, initial=0, where=True): return out or Result(dtype or Type("Sum", a.dtype), Reduce(a.shape, axis, keepdims))
def mean nanmean(a, axis: Axes = None, dtype: DType = None, out=None, keepdims=False, **options): return out or Result(dtype or Type("Mean", a.dtype), Reduce(a.shape, axis, keepdims))
def std var nanstd nanvar(a, axis: Axes = None, dtype: DType = None, out=None, ddof=0, keepdims=False, **options): return out or Result(dtype or Type("Spread", a.dtype), Reduce(a.shape, axis, keepdims))
def max min amax amin nanmax nanmin ptp(a, axis: Axes = None, out=None, keepdims=False, initial=None, where=True): return out or Result(a.dtype, Reduce(a.shape, axis, keepdims))
def any all(a, axis: Axes = None, out=None, keepdims=False, **options): return out or Result("bool", Reduce(a.shape, axis, keepdims))
def argmax argmin nanargmax nanargmin(a, axis: Axes = None, out=None, *, keepdims=False): return out or Result("int64", Reduce(a.shape, axis, keepdims))
def count_nonzero(a, axis: Axes = None, *, keepdims=False): return Result("int64", Reduce(a.shape, axis, keepdims))
def cumsum cumprod nancumsum nancumprod(a, axis: Axes = None, dtype: DType = None, out=None): return out or Array(dtype or Type("Sum", a.dtype), Accumulate(a.shape, axis))
def trace(a, offset: int = 0, axis1: int = 0, axis2: int = 1, dtype: DType = None, out=None): return out or Result(dtype or Type("Sum", a.dtype), Reduce(a.shape, (axis1, axis2)))
`

export type Statistics = `
def median nanmedian(a, axis: Axes = None, out=None, overwrite_input=False, keepdims=False): return out or Result(Type("Mean", a.dtype), Reduce(a.shape, axis, keepdims))
def percentile quantile nanpercentile nanquantile(a, q, axis: Axes = None, out=None, overwrite_input=False, method="linear", keepdims=False, **options): return out or Result(Type("Promote", Type("Mean", a.dtype), q.dtype), Joined(q.shape, Reduce(a.shape, axis, keepdims)))
def average(a: Array, axis: Axes = None, weights: Array = None, returned=False, *, keepdims=False): return Unknown() if returned else Result(Type("Linalg", a.dtype) if weights is None else Type("Promote", Type("Mean", a.dtype), weights.dtype), Reduce(a.shape, axis, keepdims))
def cov(m: Array, y: Array = None, rowvar=True, bias=False, ddof=None, fweights=None, aweights=None, *, dtype: DType = None): return Array(dtype or Type("Double", m.dtype, (y or m).dtype), _covariance(m, y, rowvar))
def corrcoef(x: Array, y: Array = None, rowvar=True, *, dtype: DType = None): return Result(dtype or Type("Double", x.dtype, (y or x).dtype), _covariance(x, y, rowvar))
def _covariance(x, y, rowvar): return Squeeze(Copies(2, _variables(x, rowvar) if y is None else _variables(x, rowvar) + _variables(y, rowvar)))
def _variables(x, rowvar): return 1 if Is(x.ndim, 0, 1) else Matrix(x.shape)[0 if rowvar else 1] if Is(x.ndim, 2) else int()
def histogram(a, bins=10, range=None, density=None, weights=None): return (Array("float64" if density else "int64" if weights is None else Unknown(), (_bins(bins),)), Array(Type("Mean", a.dtype) if Is(bins.ndim, 0) else Unknown(), (_bins(bins) + 1,)))
def _bins(bins): return Vector(bins.shape)[0] - 1 if Is(bins.ndim, 1) else bins + 0
def bincount(x, weights=None, minlength=0): return Last(Vector(x.shape), Array("int64" if weights is None else "float64", (int(),)))
def digitize(x, bins, right=False): return Result("int64", x.shape)
def diff(a: Array, n: int = 1, axis: int = -1): return Like(a, Diff(a.shape, n, axis))
def ediff1d(ary: Array): return Like(ary, Diff(Flat(ary.shape)))
def trapezoid(y, x=None, dx=1, axis: int = -1): return Result(Type("Mean", y.dtype) if x is None else Unknown(), Reduce(y.shape, (axis,))) if Is((x or 0).ndim, 0, 1) else Unknown()
def unwrap(p, discont=None, axis: int = -1): return Array(Type("Mean", p.dtype), Along(p.shape, axis))
def interp(x, xp, fp, left=None, right=None, period=None): return Last(Stack((Vector(xp.shape), Vector(fp.shape))), Result(Type("Double", fp.dtype), x.shape))
def convolve(a: Array, v: Array, mode: str = "full"): return Array(Type("Promote", a.dtype, v.dtype), Convolve(a.shape, v.shape, mode))
def correlate(a: Array, v: Array, mode: str = "valid"): return Array(Type("Promote", a.dtype, v.dtype), Convolve(Vector(a.shape), Vector(v.shape), mode))
def polyfit(x, y, deg: int, rcond=None, w=None): return Array(Type("Double", x.dtype, y.dtype), ReplaceAxis(y.shape, 0, deg + 1))
def polyval(p, x): return Result(Type("Promote", p.dtype, x.dtype) if x.ndim else Unknown(), x.shape) if Is(p.ndim, 1) else Unknown()
`
