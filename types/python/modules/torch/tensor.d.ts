// The members of `Tensor`, beside those of every array. They hide the shared operators, since the data type of a
// result depends on the ranks too.

import type { SharedNames } from './functions.js'

type Operators<Prefix extends string> =
  `__${Prefix}add__ __${Prefix}sub__ __${Prefix}mul__ __${Prefix}truediv__ __${Prefix}floordiv__ __${Prefix}mod__ __${Prefix}pow__ __${Prefix}and__ __${Prefix}or__ __${Prefix}xor__`

type Type<
  Left extends string,
  Right extends string,
> = `OperatorType(OperatorOf(__name__), ${Left}.dtype, ${Right}.dtype, ${Left}.ndim, ${Right}.ndim)`

type Fills =
  'zero_ fill_ normal_ uniform_ random_ bernoulli_ exponential_ fill_diagonal_ copy_ clamp_ clamp_min_ clamp_max_ clip_ abs_ neg_ exp_ log_ sqrt_ pow_ relu_ sigmoid_ tanh_ floor_ round_ tril_ triu_ lerp_ addcmul_ addcdiv_ scatter_ scatter_add_ index_add_ index_copy_ index_fill_'

export type TensorMembers = `
    dtype = dtype(self.dtype)
    device = device()
    data = Like(self, self.shape)
    real imag = Array(Real(self.dtype), self.shape)
    H mH = Like(self, SwapAxes(self.shape, -1, -2))
    def __new__(cls, data: Term = 0, size: int = None, *sizes: Sizes): return Array(LegacyType(data), LegacyShape(data) if size is None else (Setting(data), size, *sizes))
    def ${Operators<''>}(self, other): return Result(${Type<'self', 'other'>}, Broadcast(self.shape, other.shape))
    def ${Operators<'r'>}(self, other): return Result(${Type<'other', 'self'>}, Broadcast(other.shape, self.shape))
    def size(self, dim: int = None): return self.shape if dim is None else SizeAt(self.shape, dim)
    def dim ndimension(self): return self.ndim
    def nelement(self): return Size(self.shape)
    def item(self): return Last(Reshape(self.shape, ()), Item(self.dtype))
    def numpy(self, *, force=False): return AsNumpy(whole(self))
    def cpu cuda xpu pin_memory requires_grad_ detach_ share_memory_ ${Fills}(self, *settings, **options): return Like(self, self.shape)
    def add_ sub_ mul_ div_(self, other, *, alpha=1): return Last(BroadcastInto(other.shape, self.shape), Like(self, self.shape))
    def masked_fill_(self, mask: Array, value): return Last(MaskType(mask.dtype), BroadcastInto(mask.shape, self.shape), Like(self, self.shape))
    def float double half bfloat16 long int short char byte bool cfloat cdouble(self, **options): return Array(TypeInName(__name__), self.shape)
    def to(self, target: Term = None, dtype: Term = None, *flags, **options): return Array(Converted(whole(self), dtype or target), self.shape)
    def type(self, dtype: DType = None, **options): return Unknown() if IsLeftOut(whole(dtype)) else Array(dtype, self.shape)
    def type_as(self, other: Array): return Array(other.dtype, self.shape)
    def view(self, *sizes: Term, size: Sizes = None): return Like(self, Reshape(self.shape, size or ViewSizes(sizes)))
    def view_as reshape_as(self, other: Array): return Like(self, Reshape(self.shape, other.shape))
    def expand(self, *sizes: Sizes, size: Sizes = None): return Like(self, Expand(self.shape, size or sizes))
    def expand_as(self, other: Array): return Like(self, Expand(self.shape, other.shape))
    def repeat(self, *counts: Sizes): return Like(self, Repeated(self.shape, counts))
    def unfold(self, dimension: int, size: int, step: int): return Like(self, (*ReplaceAxis(self.shape, dimension, (self.shape[dimension] - size) // step + 1), size))
    def where(self, condition, other): return where(condition, self, other)
    def new_zeros new_ones new_empty(self, *sizes: Sizes, size: Sizes = None, dtype: DType = None, **options): return Array(dtype or self.dtype, Checked(size or sizes))
    def new_full(self, size: Sizes, fill_value, *, dtype: DType = None, **options): return Array(dtype or self.dtype, Checked(size))
    def new_tensor(self, data, *, dtype: DType = None, **options): return Array(dtype or self.dtype, data.shape)
    def resize_(self, *sizes: Sizes): return Like(self, Checked(sizes))
    def squeeze_(self, dim=None): return squeeze(self, dim)
    def unsqueeze_(self, dim): return unsqueeze(self, dim)
    def transpose_(self, dim0, dim1): return transpose(self, dim0, dim1)
    def t_(self): return t(self)
    def resize_as_ swapaxes_ swapdims_ set_(self, *settings): return Unknown()
    from torch import ${SharedNames}
    from torch import round, abs, absolute, angle, add, mul, multiply, maximum, minimum, fmax, fmin, remainder, fmod, floor_divide, sub, subtract, pow, div, divide
    from torch import true_divide, atan2, hypot, logaddexp, xlogy, copysign, bitwise_and, bitwise_or, bitwise_xor, clamp, clip, clamp_min, clamp_max, lerp, addcmul, addcdiv, masked_fill
    from torch import sum, nansum, prod, mean, nanmean, amax, amin, logsumexp, argmax, argmin, count_nonzero, all, any, std, var, norm, max, min, median, mode
    from torch import kthvalue, topk, sort, cummax, cummin, argsort, cumsum, cumprod, softmax, log_softmax, diff, trace, numel, multinomial
    from torch import reshape, flatten, unflatten, ravel, squeeze, unsqueeze, transpose, swapaxes, swapdims, t, permute, movedim, moveaxis, broadcast_to, tile
    from torch import repeat_interleave, flip, roll, rot90, diag, diagonal, diag_embed, split, chunk, tensor_split, unbind
    from torch import gather, scatter, scatter_add, scatter_reduce, index_select, index_add, index_copy, index_fill, select, narrow, take, take_along_dim, masked_select, nonzero, argwhere
    from torch import matmul, mm, bmm, mv, dot, vdot, addmm, baddbmm, outer, ger, inner, kron, cross, inverse, matrix_exp, matrix_power, det, logdet`
