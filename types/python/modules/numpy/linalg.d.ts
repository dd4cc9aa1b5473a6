// NumPy's products, `numpy.linalg` and `numpy.fft`.

export type Products = `
def matmul(x1: Array, x2: Array, out=None, *, dtype: DType = None): return _into(out, Result(dtype or _common(x1, x2), MatMul(x1.shape, x2.shape)))
def dot(a: Array, b: Array, out=None): return out or Result(_common(a, b), Dot(a.shape, b.shape))
def vdot(a: Array, b: Array): return Result(_common(a, b), FlatDot(a.shape, b.shape))
def inner(a: Array, b: Array): return Result(_common(a, b), Inner(a.shape, b.shape))
def outer(a: Array, b: Array, out=None): return out or Array(_common(a, b), Outer(a.shape, b.shape))
def vecdot(x1: Array, x2: Array, *, axis: int = -1): return Result(_common(x1, x2), VecDot(x1.shape, x2.shape, axis))
def matvec(x1: Array, x2: Array): return Array(_common(x1, x2), Squeeze(MatMul(Matrices(x1.shape), ExpandDims(Vectors(x2.shape), -1)), -1))
def vecmat(x1: Array, x2: Array): return Array(_common(x1, x2), Squeeze(MatMul(ExpandDims(x1.shape, -2), Matrices(x2.shape)), -2))
def tensordot(a: Array, b: Array, axes=2): return Array(_common(a, b), TensorDot(a.shape, b.shape, axes))
def kron(a: Array, b: Array): return Result(_common(a, b), Kron(a.shape, b.shape))
def cross(a: Array, b: Array, *, axis: int = -1): return Array(_common(a, b), Cross(a.shape, b.shape, axis))
def einsum(subscripts: str, *operands, out=None, dtype: DType = None, **options): return out or Result(dtype or ListType(operands.dtypes), Einsum(subscripts, *operands.shapes))
def _common(a, b): return Type("Promote", a.dtype, b.dtype)
`

export type Linalg = `
from numpy import cross, matmul, matrix_transpose, tensordot, vecdot
def norm(x, ord=None, axis: Axes = None, keepdims=False): return Result(Type("Spread", x.dtype), Reduce(x.shape, axis, keepdims))
def vector_norm(x, *, axis: Axes = None, keepdims=False, ord=2): return Result(Type("Spread", x.dtype), Reduce(x.shape, axis, keepdims))
def matrix_norm cond(x, p=None, *, keepdims=False, ord=None): return Result(Type("Spread", x.dtype), Reduce(Matrices(x.shape), (-2, -1), keepdims))
def matrix_rank(A, *arguments, **options): return int() if Is(A.ndim, 0, 1) else Result("int64", Reduce(A.shape, (-2, -1)))
def inv cholesky(a: Array, **options): return Array(Type("Linalg", a.dtype), Square(a.shape))
def pinv(a: Array, *arguments, **options): return Array(Type("Linalg", a.dtype), SwapAxes(Matrices(a.shape), -1, -2))
def matrix_power(a: Array, n): return Array(a.dtype if Is(a.dtype, Type("Linalg", a.dtype)) else Unknown(), Square(a.shape))
def det(a: Array): return Result(Type("Linalg", a.dtype), Det(a.shape))
def slogdet(a: Array): return SlogdetResult(det(a), Result(Type("Spread", a.dtype), Det(a.shape)))
def solve(a: Array, b: Array): return Array(Type("Linalg", a.dtype, b.dtype), Solve(a.shape, b.shape))
def lstsq(a: Array, b: Array, rcond=None): return (Array(Type("Linalg", a.dtype, b.dtype), LeastSquares(a.shape, b.shape)), Array(Unknown(), (int(),)), Result("int32", ()), Array(Type("Real", Type("Linalg", a.dtype, b.dtype)), SingularValues(a.shape)))
def eigvals(a: Array): return Array(Unknown(), Eigenvalues(a.shape))
def eigvalsh(a: Array, UPLO=None): return Array(Type("Spread", a.dtype), Eigenvalues(a.shape))
def eig(a: Array): return EigResult(eigvals(a), Array(Unknown(), Square(a.shape)))
def eigh(a: Array, UPLO=None): return EigResult(eigvalsh(a), inv(a))
def svdvals(x: Array): return Array(Type("Spread", x.dtype), SingularValues(x.shape))
def svd(a: Array, full_matrices=True, compute_uv=True, hermitian=False): return SVDResult(_factor(a, Svd(a.shape, full_matrices)[0]), svdvals(a), _factor(a, Svd(a.shape, full_matrices)[2])) if compute_uv else svdvals(a)
def qr(a: Array, mode: str = "reduced"): return _qr(a, Qr(a.shape, Is(mode, "complete"))) if Is(mode, "reduced", "complete") else _factor(a, Qr(a.shape)[1]) if Is(mode, "r") else Unknown()
def _qr(a, shapes): return QRResult(_factor(a, shapes[0]), _factor(a, shapes[1]))
def _factor(a, shape): return Array(Type("Linalg", a.dtype), shape)
def multi_dot(arrays): return Result(ListType(arrays.dtypes), MultiDot(arrays.shapes))
def outer(x1: Array, x2: Array): return Array(_common(x1, x2), Outer(Vector(x1.shape), Vector(x2.shape)))
def diagonal(x: Array, *, offset: int = 0): return Like(x, Diagonal(x.shape, offset, -2, -1))
def trace(x, *, offset=0, dtype: DType = None): return Result(dtype or Type("Sum", x.dtype), Reduce(x.shape, (-2, -1)))
`

export type LinalgResults = `
class EigResult[Values_co, Vectors_co](tuple[Values_co, Vectors_co]):
    eigenvalues: Values_co
    eigenvectors: Vectors_co
class QRResult[Q_co, R_co](tuple[Q_co, R_co]):
    Q: Q_co
    R: R_co
class SVDResult[U_co, S_co, Vh_co](tuple[U_co, S_co, Vh_co]):
    U: U_co
    S: S_co
    Vh: Vh_co
class SlogdetResult[Sign_co, Log_co](tuple[Sign_co, Log_co]):
    sign: Sign_co
    logabsdet: Log_co
`

export type Fourier = `
def fft ifft(a: Array, n: int = None, axis: int = -1, norm=None): return Array(Type("Complex", a.dtype), Fft(a.shape, "complex", n, axis))
def rfft ihfft(a: Array, n: int = None, axis: int = -1, norm=None): return Array(Type("Complex", a.dtype), Fft(a.shape, "real", n, axis))
def irfft hfft(a: Array, n: int = None, axis: int = -1, norm=None): return Array(Type("Spread", a.dtype), Fft(a.shape, "inverse real", n, axis))
def fftn ifftn(a: Array, s: Sizes = None, axes: Sizes = None, norm=None): return Array(Type("Complex", a.dtype), FftN(a.shape, "complex", s, axes))
def rfftn(a: Array, s: Sizes = None, axes: Sizes = None, norm=None): return Array(Type("Complex", a.dtype), FftN(a.shape, "real", s, axes))
def irfftn(a: Array, s: Sizes = None, axes: Sizes = None, norm=None): return Array(Type("Spread", a.dtype), FftN(a.shape, "inverse real", s, axes))
def fft2 ifft2(a, s=None, axes=(-2, -1), norm=None): return fftn(a, s, axes)
def rfft2(a, s=None, axes=(-2, -1), norm=None): return rfftn(a, s, axes)
def irfft2(a, s=None, axes=(-2, -1), norm=None): return irfftn(a, s, axes)
def fftshift ifftshift(x: Array, axes: Axes = None): return Like(x, Along(x.shape, axes) if Is(axes.ndim, 0) else x.shape)
def fftfreq(n: int, d=1, device=None): return Array("float64", Checked((n,)))
def rfftfreq(n: int, d=1, device=None): return Array("float64", Checked((n // 2 + 1,)))
`
