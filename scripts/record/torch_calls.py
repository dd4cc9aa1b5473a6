"""Records what PyTorch and einops answer for calls of all that their stubs cover.

Usage: python scripts/record/torch_calls.py > test-d/differential/recorded/torch-recorded.jsonl
"""

from typing import Any

import einops
import numpy as np
import torch
from calls import Draw, Library, Shape, each, record


def array(shape: Shape, dtype: str) -> str:
    return f"torch.ones({shape})" if dtype == "float32" else f"torch.ones({shape}, dtype=torch.{dtype})"


def dtype_of(result: Any) -> str | None:
    if isinstance(result, (np.ndarray, np.generic)):
        return result.dtype.name
    return str(result.dtype).removeprefix("torch.") if isinstance(result, torch.Tensor) else None


TORCH = Library(
    names={"torch": torch, "nn": torch.nn, "F": torch.nn.functional, "einops": einops, "np": np},
    array=array,
    spell=lambda dtype: f"torch.{dtype}",
    dtype_of=dtype_of,
    dtypes=["float32"] * 8 + ["float64", "int64"],
    errors=(RuntimeError, TypeError, ValueError, IndexError, AssertionError),
)


class TorchDraw(Draw):
    def floats(self, *shape: int) -> str:
        return self.array(self.slipped(shape), "float32")

    def any(self) -> str:
        """`a` or a scalar, of any data type."""
        types = ["bool", "uint8", "int8", "int32", "int64", "float16", "bfloat16", "float32", "float64", "complex64"]
        return self.array(self.rng.choice([self.sizes, self.sizes, ()]), self.rng.choice(types))

    def x(self) -> str:
        """`a`, of `float32`."""
        return self.array(self.sizes, "float32")

    def y(self) -> str:
        return self.floats(*self.sizes)

    def last(self) -> str:
        """The last size of `a`."""
        return str(self.slipped(self.sizes)[-1])

    def index(self) -> str:
        return f"torch.zeros({self.slipped(self.sizes)}, dtype=torch.long)"

    def matrix(self) -> str:
        return self.floats(self.side, self.side)

    def vector(self) -> str:
        return self.floats(self.side)

    def batch(self) -> str:
        return self.floats(2, self.side, self.side)

    def spatial(self, axes: int) -> str:
        """An input with 4 channels."""
        batch = [2] * self.rng.choice([1, 1, 1, 1, 0])
        return self.floats(*batch, 4, *(self.rng.randint(2, 11) for _ in range(axes)))

    def in1(self) -> str:
        return self.spatial(1)

    def in2(self) -> str:
        return self.spatial(2)

    def in3(self) -> str:
        return self.spatial(3)

    def steps(self) -> str:
        """A sequence with 8 features."""
        return self.floats(*self.rng.choice([(5, 3), (5, 3), (5,)]), 8)


def spatial(names: str, template: str, draws: int = 4) -> list[tuple[str, int]]:
    """A template for one, two and three spatial axes, whose number stands in place of `#`."""
    return [(text.replace("#", axes), count) for text, count in each(names, template, draws) for axes in "123"]


def both(names: str, arguments: str = "", draws: int = 2, operand: str = "{a}") -> list[tuple[str, int]]:
    """The function and the method."""
    function = f"torch.$({operand}, {arguments})" if arguments else f"torch.$({operand})"
    return [*each(names, function, draws), *each(names, f"{operand}.$({arguments})", 1)]


CREATION = [
    *each("zeros ones empty rand randn", "torch.$({2, 3|(2, 3)|[4]|size=(2, 1)|()|-1}{|, dtype=torch.float64})", 4),
    *each("zeros_like ones_like empty_like rand_like randn_like", "torch.$({x}{|, dtype=torch.half})", 2),
    *each("full", "torch.$({shape}, {number})", 5),
    *each("full_like randint_like", "torch.$({a}, 3)", 1),
    *each(
        "tensor as_tensor asarray", "torch.$({[1, 2]|[[1.0, 2], [3, 4]]|[True]|[]|3|2.5|[[1], [2, 3]]|np.ones(2)})", 6
    ),
    *each("from_numpy", "torch.$(np.ones({shape}{|, np.int32}))"),
    *each("arange", "torch.$({5|2, 9|1, 10, 3|10, 1, -2|0, 1, 0.25|3.0|4, dtype=torch.int8})", 12),
    *each("linspace logspace", "torch.$(0, 1, {7|steps=4})", 2),
    *each("eye", "torch.$({3|2, 4})"),
    *each("randint", "torch.$({5, (2, 3)|0, 5, (4,)|5, size=(2,)|low=0, high=3, size=[1, 2]})", 8),
    *each("randperm", "torch.$({n})", 1),
    *each("normal", "torch.$({0, 1, (2, 3)|0.0, 1.0, size=(4,)|torch.ones(3), 1.0})", 6),
    *each("Tensor FloatTensor LongTensor", "torch.$({3|2, 3|[[1, 2]]})", 4),
    *both("multinomial", "1", operand="{matrix}"),
    *each("new_zeros new_ones new_empty", "{a}.$({2, 3|(4,)})", 2),
    *each("new_full", "{a}.$({shape}, 1)", 1),
    *each("new_tensor", "{a}.$([1, 2])", 1),
]

ELEMENTWISE = [
    *both("clone detach neg negative sign sgn floor ceil trunc fix square relu conj nan_to_num round abs", draws=1),
    *both("exp exp2 expm1 log log2 log10 log1p sqrt rsqrt reciprocal sin cos tan asin acos atan sinh cosh", draws=1),
    *both("tanh asinh acosh atanh sigmoid logit erf erfc erfinv lgamma digamma sinc deg2rad rad2deg angle", draws=1),
    *both("isnan isinf isfinite isneginf isposinf signbit logical_not absolute", draws=1),
    *both("frac bernoulli tril triu", draws=1, operand="{matrix}"),
    *both(
        "eq ne lt le gt ge greater less greater_equal less_equal not_equal logical_and logical_or logical_xor", "{b}"
    ),
    *both("add sub subtract mul multiply div divide true_divide pow maximum minimum fmax fmin remainder fmod", "{b}"),
    *both("floor_divide atan2 xlogy copysign", "{b}"),
    *both("hypot logaddexp isclose", "{y}", operand="{x}"),
    *both("div", "2, rounding_mode='floor'"),
    *both("bitwise_and bitwise_or bitwise_xor", "{b}", operand="{index}"),
    *both("clamp clip", "{0, 1|min=0.5|max=2}", 3),
    *both("lerp addcmul addcdiv", "{y}, {y}", operand="{x}"),
    *each("where", "torch.$({x} > 0, {b}, {0|0.5|torch.zeros(1)})", 5),
    *both("masked_fill", "{y} > 0, 0", 4),
    *each("+ - * / // % ** & < ==", "({any} $ {any})", 12),
    *each("+ * / **", "({any} $ {number})", 8),
    *each("+ - /", "({number} $ {any})", 4),
    *each("- ~", "($ {any})", 5),
    *each("@", "({a} $ {right})", 8),
    *each("float double half bfloat16 long int short char byte bool cpu contiguous zero_", "{a}.$()", 1),
    *each("to", "{a}.$({'cpu'|torch.device('cpu')|torch.half|'cpu', torch.int32|dtype=torch.bool|torch.ones(1)})", 10),
    *each("type", "{a}.$({dtype})", 2),
    *each("type_as", "{a}.$({b})", 2),
    *each("add_ mul_", "{x}.$({y})"),
    *each("numpy dim numel nelement size", "{a}.$()", 2),
    *each("size", "{a}.$({axis})", 4),
    *each("item", "{any}.sum().$()", 4),
    *each("T mT data real ndim", "{matrix}.$", 1),
    *each("view_as_complex", "torch.$(torch.ones(3, {2|3}))"),
    *each("view_as_real", "torch.$(torch.polar({x}, {x}))", 1),
]

REDUCTIONS = [
    *both("sum nansum mean nanmean amax amin logsumexp all any std var count_nonzero", "dim={axis}", 2),
    *both("sum mean amax std", "({axis}, {axis}), keepdim={flag}", 3),
    *both("sum prod mean argmax argmin all any std var norm max min median"),
    *both("prod argmax argmin max min median mode", "{axis}, {flag}", 3),
    *each("sum mean max", "{x}.$(axis={axis}, keepdims={flag})"),
    *each("max min", "{x}.$(dim={axis}).{values|indices}"),
    *both("max min", "{b}"),
    *both("norm", "p=2, dim={axis}, keepdim={flag}"),
    *both("topk", "{n}, {axis}", 5),
    *both("kthvalue", "1, {axis}"),
    *both("sort argsort cummax cummin cumsum cumprod softmax log_softmax", "dim={axis}"),
    *both("diff", "dim={axis}"),
    *both("trace", operand="{matrix}"),
]

SHAPING = [
    *both("reshape", "{reshaped}", 5),
    *each("view", "{a}.$({|*}{reshaped})", 5),
    *both("flatten", "{axis}, {axis}", 10),
    *both("flatten ravel squeeze t"),
    *both("unflatten", "{axis}, ({1|2}, -1)", 5),
    *both("squeeze unsqueeze unbind", "{axis}", 5),
    *both("transpose swapaxes swapdims movedim moveaxis", "{axis}, {axis}"),
    *both("permute", "{order}"),
    *each("expand", "torch.ones({3, 1|1|2, 1, 4}).$({3, 4|-1, 4|2, 3, 4|2, -1, -1|(5, 3, -1)})", 12),
    *each("expand_as view_as reshape_as", "{b}.$({a})"),
    *both("broadcast_to", "{shape}", operand="{b}"),
    *each("repeat", "{a}.$({2|2, 1|(1, 2, 3)|2, 1, 1, 2})", 6),
    *both("tile", "{(2,)|(1, 2, 3)}"),
    *both("repeat_interleave", "{n}{|, dim=0|, -1}", 4),
    *both("flip", "[{axis}]"),
    *both("roll", "1, {axis}"),
    *both("rot90 diag diagonal diag_embed"),
    *each("atleast_1d atleast_2d atleast_3d", "torch.$({a})", 1),
    *each("cat concat concatenate stack", "torch.$([{a}, {same}], {axis})", 4),
    *each("cat", "torch.$((torch.tensor([]), {x}))", 2),
    *each("hstack vstack dstack column_stack", "torch.$(({a}, {same}))", 2),
    *both("split chunk tensor_split", "{n}, {axis}", 6),
    *both("split", "[1, {n}], dim=-1", 5),
    *each("meshgrid", "torch.$(torch.ones(2), torch.ones(3), indexing={'ij'|'xy'})"),
    *each("unfold", "{a}.$({axis}, 2, {n})", 4),
    *both("gather", "{axis}, {index}", 6),
    *both("scatter", "{axis}, {index}, 1", 4),
    *both("index_select", "{axis}, torch.zeros({n}, dtype=torch.long)"),
    *both("select", "{axis}, 0"),
    *both("narrow", "{axis}, 1, {n}", 5),
    *both("take", "{index}"),
    *both("take_along_dim", "{index}, {axis}"),
    *each("[", "{a}${0|-1, None|..., :2|:, 0|None, ..., None|[0, 0]|::2}]", 10),
]

PRODUCTS = [
    *both("matmul mm", "{right}", 5),
    *both("mm", "{matrix}", operand="{matrix}"),
    *both("bmm", "{batch}", 5, operand="{batch}"),
    *both("mv", "{vector}", operand="{matrix}"),
    *both("dot vdot outer ger inner kron", "{vector}", operand="{vector}"),
    *both("addmm", "{matrix}, {matrix}", operand="{vector}"),
    *both("baddbmm", "{batch}, {batch}", operand="{batch}"),
    *each("cdist tensordot", "torch.$({batch}, {matrix})"),
    *each("einsum", "torch.$('bij,jk->{bik|kb|i}', {batch}, {matrix})", 4),
    *each("einsum", "torch.$('bij,jk->bik', [{batch}, {matrix}])", 1),
    *each("inverse det logdet matrix_exp linalg.inv linalg.cholesky linalg.pinv", "torch.$(torch.eye({3|2, 3}))"),
    *each("linalg.svdvals linalg.eigvalsh", "torch.$({matrix})", 1),
    *each("linalg.norm linalg.vector_norm fft.fft fft.ifft fft.rfft", "torch.$({x}, dim={axis})", 2),
    *each("fft.irfft fft.fft2 fft.fftshift", "torch.$({batch})", 1),
]

WINDOW = "{1|2|3|5}{|, stride=2|, stride=3}{|, padding=1}"

FUNCTIONAL = [
    *each("relu relu6 leaky_relu elu selu celu gelu silu mish softplus softsign hardtanh hardsigmoid", "F.$({x})", 1),
    *each("hardswish hardshrink softshrink tanhshrink logsigmoid sigmoid tanh dropout alpha_dropout", "F.$({x})", 1),
    *each("softmax log_softmax softmin glu normalize", "F.$({x}, dim={axis})"),
    *each("linear", "F.$({a}, torch.ones(6, {last}))", 6),
    *each("embedding", "F.$({index}, {matrix})", 2),
    *each("one_hot", "F.$({index}, {n})", 2),
    *each("conv2d conv_transpose2d", "F.$({in2}, torch.ones(4, 4, 3, 2){|, stride=(1, 2)|, padding=(2, 0)})", 4),
    *spatial("max_pool avg_pool", "F.$#d({in#}, " + WINDOW + ", ceil_mode={flag})", 5),
    *spatial("adaptive_avg_pool adaptive_max_pool", "F.$#d({in#}, {n})", 1),
    *each("layer_norm rms_norm", "F.$({x}, [{last}])"),
    *each("group_norm", "F.$(torch.ones(2, 6, 3), {n})"),
    *each("pad", "F.$({x}, {(1, 2)|(0, 1, 2, 0)|[1]|(-1, 1)})", 8),
    *each("interpolate", "F.$({in2}, {size=5|(3, 4)|scale_factor=2|scale_factor=0.5|scale_factor=2.0})", 10),
    *each("pixel_shuffle pixel_unshuffle", "F.$({in2}, 2)", 4),
    *each("scaled_dot_product_attention", "F.$({batch}, {batch}, {batch}{|, is_causal=True})", 6),
    *each("cosine_similarity", "F.$({x}, {y}, dim={axis})"),
    *each("pairwise_distance", "F.$({x}, {y})"),
    *each(
        "cross_entropy nll_loss",
        "F.$(torch.ones({4, 3|4, 3, 2|3}), torch.zeros({4|(4, 2)|3|()}, dtype=torch.long){|, reduction='none'})",
        12,
    ),
    *each("cross_entropy", "F.$({matrix}, {matrix}{|, reduction='none'})", 4),
    *each(
        "mse_loss l1_loss smooth_l1_loss huber_loss kl_div binary_cross_entropy binary_cross_entropy_with_logits",
        "F.$({x}, {y}{|, reduction='none'|, reduction='sum'})",
    ),
]

LAYERS = [
    *each("Linear", "nn.$({last}, 7{|, bias=False})({a})", 8),
    *each("LazyLinear", "nn.$(7)({x})", 1),
    *each("Bilinear", "nn.$({last}, {last}, 7)({x}, {x})"),
    *each("Linear Embedding", "nn.$(3, 5).weight", 1),
    *each("Embedding", "nn.$(9, 5)({index})"),
    *spatial("Conv", "nn.$#d(4, 6, " + WINDOW + "{|, dilation=2}{||, groups=2|, groups=3})({in#})", 7),
    *spatial("Conv", "nn.$#d(4, 6, 3, padding={'same'|'valid'})({in#})", 2),
    *spatial("ConvTranspose", "nn.$#d(4, 6, {3|4}, 2{|, 1|, 1, 1}{|, dilation=2}{|, groups=2})({in#})"),
    *each("Conv2d", "nn.$(4, 6, (3, 1), (2, 1), (0, 1)){.weight|(torch.ones(1, 4, 9, 9))}"),
    *spatial("MaxPool AvgPool", "nn.$#d(" + WINDOW + "{|, ceil_mode=True})({in#})", 3),
    *each("MaxPool2d", "nn.$(2, return_indices=True)({in2})"),
    *spatial("AdaptiveAvgPool AdaptiveMaxPool", "nn.$#d({n})({in#})", 1),
    *each("AdaptiveAvgPool2d", "nn.$({(1, 1)|(None, 3)})({in2})"),
    *spatial("BatchNorm", "nn.$#d(4)({in#})"),
    *spatial("InstanceNorm Dropout", "nn.$#d(1)({in#})", 1),
    *spatial("ZeroPad ReflectionPad ReplicationPad CircularPad", "nn.$#d(1)({in#})", 1),
    *each("GroupNorm", "nn.$({2|3}, 4)({in2})", 4),
    *each("LayerNorm RMSNorm", "nn.$({last})({x})"),
    *each("ReLU ReLU6 LeakyReLU PReLU ELU SELU CELU GELU SiLU Mish Softplus Sigmoid Tanh Identity", "nn.$()({x})", 1),
    *each("Softmax LogSoftmax Softmin GLU", "nn.$({axis})({x})", 2),
    *each("Flatten", "nn.$({|0|0, 1})({x})", 5),
    *each("Unflatten", "nn.$(-1, (1, {last}))({x})"),
    *each("Upsample UpsamplingNearest2d", "nn.$({scale_factor=2|size=(3, 5)})({in2})"),
    *each("PixelShuffle PixelUnshuffle", "nn.$(2)({in2})"),
    *each("RNN GRU LSTM", "nn.$(8, 6{|, 2}{|, batch_first=True}{|, bidirectional=True})({steps})", 8),
    *each("LSTM", "nn.$(8, 6, proj_size=2)({steps})"),
    *each("GRU", "nn.$(8, 6)(torch.ones(5, 3, 8), torch.ones(1, {3|5}, 6))"),
    *each("RNNCell GRUCell LSTMCell", "nn.$({8|7}, 6)(torch.ones(3, 8))"),
    *each("MultiheadAttention", "nn.$(8, {2|2|3}, batch_first={flag})({steps}, *[{steps}] * 2)", 12),
    *each("TransformerEncoderLayer", "nn.$(8, 2, 4)({steps})"),
    *each("TransformerEncoder", "nn.$(nn.TransformerEncoderLayer(8, 2, 4), 2)({steps})"),
    *each("TransformerDecoderLayer Transformer", "nn.$(8, 2, dim_feedforward=4)(*[{steps}] * 2)"),
    *each(
        "MSELoss L1Loss SmoothL1Loss HuberLoss KLDivLoss BCELoss BCEWithLogitsLoss",
        "nn.$({|reduction='none'})({x}, {y})",
        2,
    ),
    *each("CrossEntropyLoss NLLLoss", "nn.$({|reduction='none'})({matrix}, torch.zeros({square}).long())"),
    *each("CosineSimilarity", "nn.$({axis})({x}, {y})", 2),
    *each(
        "Sequential", "nn.$(nn.Conv2d(4, 2, 1), nn.AdaptiveAvgPool2d(2), nn.Flatten(), nn.Linear({8|9}, 3))({in2})", 5
    ),
    *each("Sequential", "nn.$(*[nn.Linear(3, 4), nn.Linear(4, 5)])[{0|-1|1:}](torch.ones({3|4}))", 5),
    *each("ModuleList", "nn.$([nn.Linear(3, 4), nn.Linear(4, 5)])[{0|-1}](torch.ones({3|4}))", 4),
]

ARRAY = "{torch.ones((2, 6, 4))|np.ones((2, 6, 4))|torch.ones(6, 4)}"

EINOPS = [
    *each("rearrange", "einops.$(" + ARRAY + ", {'a b c -> c (a b)'|'... c -> c ...'|'a (b d) c -> a b d c', d=3})", 9),
    *each("rearrange", "einops.$([{x}, {y}], 'n ... -> ... n')"),
    *each(
        "reduce",
        "einops.$(" + ARRAY + ", {'a b c -> a c'|'a (b 2) c -> b a ()'|'... c -> c'|'a (b 4) c -> a'}, {'mean'|'max'})",
        12,
    ),
    *each(
        "repeat",
        "einops.$(" + ARRAY + ", {'a b c -> a b c 3'|'... c -> ... (c n)', n=2|'a b c -> a n b c'|'a b c -> a b'})",
        12,
    ),
    *each("einsum", "einops.$({batch}, {matrix}, 'batch row inner, inner col -> {batch row col|col|batch other}')", 8),
    *each("einsum", "einops.$(np.ones((3, 3)), 'side side ->')", 1),
]

if __name__ == "__main__":
    templates = [*CREATION, *ELEMENTWISE, *REDUCTIONS, *SHAPING, *PRODUCTS, *FUNCTIONAL, *LAYERS, *EINOPS]
    record(TORCH, templates, TorchDraw)
