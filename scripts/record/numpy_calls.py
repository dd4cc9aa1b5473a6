"""Records what NumPy answers for calls of all that its stub covers.

Usage: python scripts/record/numpy_calls.py > test-d/differential/recorded/numpy-recorded.jsonl
"""

from typing import Any

import numpy as np
from calls import Draw, Library, Shape, each, record


def array(shape: Shape, dtype: str) -> str:
    return f"np.ones({shape})" if dtype == "float64" else f"np.ones({shape}, np.{dtype})"


def dtype_of(result: Any) -> str | None:
    return result.dtype.name if isinstance(result, (np.ndarray, np.generic)) else None


NUMPY = Library(
    names={"np": np},
    array=array,
    spell=lambda dtype: f"np.{dtype}",
    dtype_of=dtype_of,
    dtypes=["float64"] * 4 + ["float32"] * 3 + ["int64", "int32", "uint8"],
    errors=(TypeError, ValueError, IndexError),
)


class NumpyDraw(Draw):
    def any(self) -> str:
        """`a`, of any data type."""
        rare = ["bool", "int8", "uint16", "uint64", "float16", "complex64", "complex128"]
        return self.array(self.sizes, self.rng.choice([*rare, "float32", "float64", "int64"]))

    def regular(self) -> str:
        """A matrix that can be inverted, a stack of them, or one that is not square."""
        eye = f"np.eye({self.side}, dtype={self.dtype()})"
        return self.rng.choice([eye, eye, eye, f"np.stack([{eye}, {eye}])", f"np.eye({self.side}, 5)"])


CREATION = [
    *each("zeros ones empty", "np.$({shape}{|, dtype=float|, int|, dtype='f4'|, dtype='<i2'|, np.bool_|, complex})"),
    *each("zeros", "np.$({n}, dtype={np.double|np.intc|np.dtype('uint8')|bool|np.ones(1, 'e').dtype|'D'})", 8),
    *each("full", "np.$({shape}, {number})"),
    *each("full", "np.$({shape}, {b}, dtype={dtype})"),
    *each("zeros_like ones_like empty_like", "np.$({a}{|, dtype=int|, shape=(2, 3)})"),
    *each("full_like", "np.$({a}, 2)"),
    *each(
        "array asarray asanyarray", "np.$({[1, 2]|[[1.0, 2], [3, 4]]|[True]|[]|3|[[1], [2, 3]]|(1j, 2)|range(3)})", 5
    ),
    *each("array", "np.$([{a}, {same}])"),
    *each("array", "np.$({a}, {dtype}, ndmin={n})"),
    *each("asarray_chkfinite ascontiguousarray asfortranarray copy", "np.$({a})", 2),
    *each("astype", "np.$({a}, {dtype})"),
    *each("frombuffer", "np.$(b'12345678')"),
    *each("fromiter", "np.$(range(3), {dtype})"),
    *each("arange", "np.$({5|2, 9|9, 2|1, 10, 3|10, 1, -2|0, 1, 0.25|3.0|4, dtype=np.int8})", 10),
    *each(
        "linspace logspace geomspace", "np.$(1, {2|[2, 3]|np.float32(4)}{|, 7|, num=4|, 3, dtype=int|, 3, axis=-1})", 4
    ),
    *each("linspace", "np.$(0, 1, {n}, retstep=True)"),
    *each("meshgrid", "np.$({v}, np.arange({n}){|, [1, 2]}{|, indexing='ij'})", 5),
    *each("indices", "np.$({shape})"),
    *each("hanning hamming blackman bartlett identity diag_indices tril_indices triu_indices", "np.$({n})", 1),
    *each("kaiser", "np.$({n}, 1)", 1),
    *each("eye tri", "np.$({n}{|, 5}{|, dtype=int})"),
    *each("diag diagflat tril triu diagonal", "np.$({a}, {k})", 4),
    *each("vander", "np.$({v}{|, 2})"),
    *each("bool_ int8 int64 uint8 intp float16 float32 double complex64", "np.$({1|[1, 0]})", 2),
]

UNARY = """
exp exp2 expm1 log log2 log10 log1p sqrt cbrt rint fabs spacing sin cos tan arcsin arccos arctan asin acos atan sinh
cosh tanh arcsinh arccosh arctanh asinh acosh atanh deg2rad rad2deg degrees radians positive sign floor ceil trunc
negative square reciprocal conj conjugate abs absolute invert bitwise_not bitwise_invert isnan isinf isfinite signbit
logical_not round around nan_to_num real imag angle sinc i0 isposinf isneginf modf frexp
"""

BINARY = """
add multiply subtract maximum minimum fmax fmin divide true_divide floor_divide mod remainder fmod power pow
float_power hypot arctan2 atan2 logaddexp logaddexp2 copysign nextafter heaviside bitwise_and bitwise_or bitwise_xor
gcd lcm left_shift right_shift bitwise_left_shift bitwise_right_shift equal not_equal less less_equal greater
greater_equal logical_and logical_or logical_xor isclose allclose array_equal array_equiv isin divmod
"""

OPERATORS = "+ - * / // % ** & | ^ << >> < <= > >= == !="

ELEMENTWISE = [
    *each(UNARY, "np.$({any})"),
    *each(BINARY, "np.$({any}, {b})"),
    *each("exp abs", "np.$(3)", 1),
    *each("add divide maximum", "np.$({any}, {number})", 4),
    *each("exp", "np.$({a}, out={same})", 4),
    *each("add divide", "np.$({a}, {b}, out={same})", 4),
    *each("add multiply maximum logical_and", "np.$.reduce({a}{|, axis=None|, -1|, keepdims=True})"),
    *each("add maximum", "np.$.accumulate({a}, axis={axis})"),
    *each("add", "np.$.reduceat({a}, [0, 0], axis={axis})"),
    *each("subtract less", "np.$.outer({a}, {v})"),
    *each("where", "np.$({a} > 0, {b}, {number})", 5),
    *each("where nonzero argwhere flatnonzero", "np.$({a})"),
    *each("clip", "np.$({a}, {0, 1|0.5, None|None, 2|min=0})", 4),
    *each(OPERATORS, "({any} $ {b})", 4),
    *each(OPERATORS, "({any} $ {number})", 2),
    *each(OPERATORS, "({number} $ {any})", 2),
    *each("+ * <", "({v} $ {[1, 2, 3]|[0.5]|np.float64(2)|np.int8(2)})", 4),
    *each("- + ~ abs len", "$({any})"),
    *each("@", "({a} $ {right})", 8),
]

REDUCTIONS = [
    *each("sum prod mean std var max min any all", "np.$({any}, axis={axes}, keepdims={flag})"),
    *each("sum prod mean std var max min any all argmax argmin cumsum cumprod", "{a}.$({|axis=-1|0|2})"),
    *each("nansum nanprod nanmean nanstd nanvar amax amin nanmax nanmin ptp count_nonzero", "np.$({a}, {axes})"),
    *each("median nanmedian average linalg.norm", "np.$({a}, axis={axis}, keepdims={flag})"),
    *each("argmax argmin nanargmax nanargmin cumsum cumprod nancumsum nancumprod", "np.$({a}{|, -1|, axis=2})"),
    *each("sum mean cumsum", "np.$({a}, dtype={dtype})", 2),
    *each("percentile quantile nanpercentile nanquantile", "np.$({a}, {0.5|[0.1, 0.9]}, axis={axes})"),
    *each("average", "np.$({a}, weights={a})"),
    *each("cov corrcoef", "np.$({m}{||, rowvar=False|, rowvar=False|})"),
    *each("cov corrcoef", "np.$(np.arange(3){|, np.ones(3)})"),
    *each("histogram", "np.$({a}{|, 5|, bins=[0, 1, 2]}{|, density=True})", 6),
    *each("bincount", "np.$({whole})"),
    *each("digitize", "np.$({a}, [0, 1])"),
    *each("diff", "np.$({a}, {n}, {axis})"),
    *each("ediff1d trapezoid unwrap trace", "np.$({a})"),
    *each("interp", "np.$({a}, {v}, {v})"),
    *each("convolve correlate", "np.$({v}, np.ones({n}){|, 'same'|, mode='valid'|, 'full'})"),
    *each("polyfit", "np.$(np.arange({square}), np.ones(({square}, 2)), {n})"),
    *each("polyval", "np.$({v}, {a})"),
]

MANIPULATION = [
    *each("shape ndim size ravel squeeze transpose matrix_transpose flipud fliplr rot90 unstack", "np.$({a})"),
    *each("atleast_1d atleast_2d atleast_3d", "np.$({a})"),
    *each("T mT shape ndim size real imag flatten() ravel() copy() conj() squeeze() transpose()", "{a}.$", 2),
    *each("round(1) clip(0,1) nonzero() argsort() diagonal() trace() item(0) item()", "{a}.$", 2),
    *each("reshape resize broadcast_to", "np.$({a}, {reshaped})", 4),
    *each("reshape", "{a}.$({|*}{reshaped})", 5),
    *each("transpose", "{a}.$({|*}{order})"),
    *each("transpose permute_dims", "np.$({a}, {order})"),
    *each("swapaxes moveaxis", "np.$({a}, {axis}, {axis})"),
    *each("expand_dims squeeze flip size", "np.$({a}, {axis})"),
    *each("sort argsort unique", "np.$({a}, axis={-1|0|None|2})", 4),
    *each("partition argpartition roll take repeat delete", "np.$({a}, {0|[0]}, axis={-1|0|None|2})", 4),
    *each("take repeat", "{a}.$(0, axis={axis})"),
    *each("astype", "{a}.$({dtype})"),
    *each("unique", "np.$({a}, return_index={flag}, return_inverse={flag}, return_counts={flag})", 8),
    *each("broadcast_arrays kron union1d intersect1d setdiff1d setxor1d extract", "np.$({a}, {a})", 2),
    *each("broadcast_shapes", "np.$({shape}, ({n}, 1))"),
    *each("tile", "np.$({a}, {2|(2, 1)|[1, 2, 3]})"),
    *each("pad", "np.$({m}, {1|(1, 2)|((1, 2), (0, 3))|[(0, 0), (1, 1)]|((1, 1), (1, 1), (1, 1))}{|, 'edge'})", 6),
    *each("concatenate concat stack", "np.$([{a}, {same}], axis={axis})", 4),
    *each("vstack hstack dstack column_stack", "np.$(({a}, {same}, {same}))", 4),
    *each("append", "np.$({a}, {same}{|, 0|, axis=-1})", 4),
    *each("insert", "np.$({a}, 0, 1{|, 0|, axis=-1})"),
    *each("split array_split hsplit vsplit dsplit", "np.$({a}, {2|1|[1]|[1, 2]})", 4),
    *each("searchsorted", "np.$({v}, {a})"),
    *each("take_along_axis", "np.$({a}, np.zeros({shape}, int), {axis})"),
    *each("compress", "np.$([True], {a}, {axis})"),
    *each("unravel_index", "np.$({0|[0, 0]}, {shape})"),
    *each("[{key}]", "{a}$", 40),
    *each("[{mask}]", "{a}$", 6),
    *each("[{whole}] [:,{whole}] [{whole},{whole}] [...,{whole},0]", "np.ones((2, 3, 4))$"),
]

LINALG = [
    *each("dot matmul", "np.$({a}, {right})", 5),
    *each("dot", "{a}.$({right})"),
    *each("inner vdot outer vecdot", "np.$({a}, {same})"),
    *each("matvec", "np.$({regular}, {v})"),
    *each("vecmat", "np.$({v}, {m})"),
    *each("tensordot", "np.$({a}, {right}, {0|1|axes=([-1], [0])})", 4),
    *each("cross linalg.cross", "np.$(np.ones(({n}, 3)), np.ones({3|(1, 3)|4}))"),
    *each("einsum", "np.$({'i,ij->j'|'i,ij'|'i,...j->...ij'|'j,ij->i'}, {v}, {m})", 5),
    *each("inv cholesky det slogdet eig eigh eigvals eigvalsh cond", "np.linalg.$({regular})", 4),
    *each("pinv svd svdvals qr matrix_rank matrix_norm vector_norm norm diagonal trace", "np.linalg.$({m})"),
    *each("svd", "np.linalg.$({m}, {False|compute_uv=False})", 4),
    *each("qr", "np.linalg.$({m}, {'complete'|mode='r'})"),
    *each("matrix_power", "np.linalg.$({regular}, 2)"),
    *each("solve lstsq", "np.linalg.$({regular}, {v})", 5),
    *each("solve lstsq", "np.linalg.$({regular}, {m})", 4),
    *each("multi_dot", "np.linalg.$([{v}, np.eye({square}), {m}])"),
    *each("outer", "np.linalg.$({v}, {v})", 2),
    *each("fft ifft rfft ihfft irfft hfft", "np.fft.$({a}{|, 8|, n=5, axis=0})"),
    *each("fft2 ifft2 rfft2 irfft2 fftn ifftn rfftn irfftn fftshift ifftshift", "np.fft.$({a})"),
    *each("fftfreq rfftfreq", "np.fft.$({n})", 2),
]

SIZE = "{|, 3|, size=(2, 3)}"
SOURCES = "{np.random|np.random.default_rng(0)|np.random.RandomState(0)}"

RANDOM = [
    *each("rand randn", "np.random.$({|2|2, 3})"),
    *each("random_sample ranf sample", "np.random.$({|2|(2, 3)})", 2),
    *each("random standard_normal standard_exponential standard_cauchy", SOURCES + ".$({|2|size=(2, 3)})"),
    *each("exponential rayleigh chisquare standard_t pareto power weibull", SOURCES + ".$({2|[2, 3]}" + SIZE + ")"),
    *each("standard_gamma poisson zipf", SOURCES + ".$({2|[2, 3, 4]}" + SIZE + ")"),
    *each("geometric logseries", SOURCES + ".$(0.5" + SIZE + ")"),
    *each("normal laplace logistic gumbel lognormal uniform gamma beta", SOURCES + ".$(1, {2|[2, 3]}" + SIZE + ")"),
    *each("wald vonmises f binomial negative_binomial", SOURCES + ".$(2, 0.5" + SIZE + ")"),
    *each("triangular hypergeometric", SOURCES + ".$(1, 2, 3" + SIZE + ")"),
    *each(
        "randint default_rng(0).integers RandomState(0).randint", "np.random.$(0, 5" + SIZE + "{|, dtype=np.int8})", 4
    ),
    *each("multivariate_normal", SOURCES + ".$({v}, np.eye({square})" + SIZE + ")", 4),
    *each("dirichlet", SOURCES + ".$({v}" + SIZE + ")"),
    *each("multinomial", SOURCES + ".$(3, [0.5, 0.5]" + SIZE + ")"),
    *each("permutation", SOURCES + ".$({4|[1.5, 2]|np.eye(3)})", 4),
    *each("choice", SOURCES + ".$({4|[1.5, 2]|np.eye(3)}" + SIZE + ")", 12),
    *each("permuted", "np.random.default_rng().$({a})", 2),
    *each("random", "np.random.default_rng().$({shape}, np.float32)", 1),
]

if __name__ == "__main__":
    # A draw that is a Python int is recorded with its value.
    np.random.seed(0)
    record(NUMPY, [*CREATION, *ELEMENTWISE, *REDUCTIONS, *MANIPULATION, *LINALG, *RANDOM], NumpyDraw)
