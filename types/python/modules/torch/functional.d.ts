// `torch.nn.functional`, and the rules that only the layers use.

type Activations =
  'relu relu_ relu6 leaky_relu leaky_relu_ elu selu celu gelu silu mish softplus softsign hardtanh hardsigmoid hardswish hardshrink softshrink tanhshrink logsigmoid threshold rrelu prelu'

type Dropouts =
  'dropout dropout1d dropout2d dropout3d alpha_dropout feature_alpha_dropout local_response_norm gumbel_softmax'

type Reduction = 'size_average=None, reduce=None, reduction="mean"'
type Reducing = 'size_average, reduce, reduction'

export type Functional = `
from torch import sigmoid, tanh
def ${Activations} ${Dropouts}(input: Array, *settings, **options): return input
def softmax log_softmax softmin(input: Array, dim: int = None, _stacklevel=3, dtype: DType = None): return Array(Inexact(dtype or input.dtype), Along(input.shape, dim))
def glu(input: Array, dim: int = -1): return Like(input, ReplaceAxis(input.shape, dim, Exactly(input.shape[dim], 2)))
def normalize(input: Array, p=2, dim: Axes = 1, eps=0): return Like(input, Along(input.shape, dim))
def linear(input: Array, weight: Array, bias=None): return Array(SameType(input.dtype, weight.dtype), (*Features(input.shape, weight.shape[-1], whole(input)), *ExpectLast(weight.shape, (-1,), "the weight")))
def bilinear(input1: Array, input2: Array, weight: Array, bias=None): return Last(Features(input2.shape, weight.shape[2]), Like(input1, (*Features(input1.shape, weight.shape[1]), weight.shape[0])))
def embedding(input: Array, weight: Array, *settings, **options): return Last(IndexType(input.dtype), Like(weight, (*input.shape, weight.shape[-1])))
def one_hot(tensor: Array, num_classes: int = -1): return Last(IndexType(tensor.dtype), Array("int64", (*tensor.shape, AnySize() if Equal(num_classes, -1) else num_classes)))
def conv1d conv2d conv3d(input: Array, weight: Array, bias=None, stride: Term = 1, padding: Term = 0, dilation: Term = 1, groups: int = 1): return Array(SameType(input.dtype, weight.dtype), Convolution(__name__, input.shape, weight.shape, Setting(stride), Setting(padding), Setting(dilation), groups))
def conv_transpose1d conv_transpose2d conv_transpose3d(input: Array, weight: Array, bias=None, stride: Term = 1, padding: Term = 0, output_padding: Term = 0, groups: int = 1, dilation: Term = 1): return Array(SameType(input.dtype, weight.dtype), TransposedConvolution(__name__, input.shape, weight.shape, Setting(stride), Setting(padding), Setting(output_padding), groups, Setting(dilation)))
def max_pool1d max_pool2d max_pool3d(input: Array, kernel_size: Term, stride: Term = None, padding: Term = 0, dilation: Term = 1, ceil_mode=False, return_indices=False): return indexed(input, Pooling(__name__, input.shape, Setting(kernel_size), Setting(stride or kernel_size), Setting(padding), Setting(dilation), ceil_mode), return_indices)
def avg_pool1d avg_pool2d avg_pool3d(input: Array, kernel_size: Term, stride: Term = None, padding: Term = 0, ceil_mode=False, *settings, **options): return Like(input, Pooling(__name__, input.shape, Setting(kernel_size), Setting(stride or kernel_size), Setting(padding), 1, ceil_mode))
def adaptive_avg_pool1d adaptive_avg_pool2d adaptive_avg_pool3d adaptive_max_pool1d adaptive_max_pool2d adaptive_max_pool3d(input: Array, output_size: Term, return_indices=False): return indexed(input, AdaptivePooling(__name__, input.shape, Setting(output_size)), return_indices)
def batch_norm(input: Array, running_mean, running_var, *settings, **options): return Last(Channelled(input.shape, running_mean.shape[0]), Like(input, input.shape))
def instance_norm(input: Array, *settings, **options): return Like(input, input.shape)
def group_norm(input: Array, num_groups: int, weight=None, bias=None, eps=0): return Last(Channelled(input.shape, weight.shape[0]), Exactly(input.shape[1], num_groups), Like(input, input.shape))
def layer_norm rms_norm(input: Array, normalized_shape: Sizes, *settings, **options): return Array(Inexact(input.dtype), Ending(input.shape, normalized_shape))
def pad(input: Array, pad: Sizes, mode=None, value=None): return Like(input, Padded(input.shape, pad))
def interpolate upsample(input: Array, size: Term = None, scale_factor: Term = None, *settings, **options): return Like(input, Interpolation(input.shape, Setting(size), Setting(scale_factor)))
def pixel_shuffle(input: Array, upscale_factor: int): return Like(input, PixelShuffle(input.shape, upscale_factor, False))
def pixel_unshuffle(input: Array, downscale_factor: int): return Like(input, PixelShuffle(input.shape, downscale_factor, True))
def scaled_dot_product_attention(query: Array, key: Array, value: Array, attn_mask=None, dropout_p=0, is_causal=False, *, scale=None): return Last(Broadcast(scores(query, key), attn_mask.shape), Like(query, MatMul(scores(query, key), value.shape)))
def cosine_similarity(x1: Array, x2: Array, dim: int = 1, eps=0): return Like(x1, Reduced(Broadcast(x1.shape, x2.shape), dim, False))
def pairwise_distance(x1: Array, x2: Array, p=2, eps=0, keepdim=False): return Like(x1, Reduced(Broadcast(x1.shape, x2.shape), -1, keepdim))
def cross_entropy nll_loss(input: Array, target: Array, weight=None, size_average=None, ignore_index=-100, reduce=None, reduction="mean", label_smoothing=0): return loss(input, ClassLosses(input.shape, target.shape, TypeOf(whole(target))), ${Reducing})
def mse_loss l1_loss smooth_l1_loss kl_div(input: Array, target: Array, ${Reduction}, *settings, **options): return loss(paired("truediv", input, target), Broadcast(input.shape, target.shape), ${Reducing})
def huber_loss(input: Array, target: Array, reduction="mean", delta=1): return loss(input, Broadcast(input.shape, target.shape), None, None, reduction)
def binary_cross_entropy binary_cross_entropy_with_logits(input: Array, target: Array, weight=None, ${Reduction}, pos_weight=None): return loss(input, Expect(target.shape, input.shape, "the target"), ${Reducing})
def indexed(input, shape, return_indices): return (Like(input, shape), Array("int64", shape)) if return_indices else Like(input, shape)
def scores(query, key): return MatMul(query.shape, SwapAxes(key.shape, -1, -2))
def loss(input, shape, size_average, reduce, reduction): return Like(input, shape if Equal(reduction, "none") else ()) if (size_average or reduce) is None else Unknown()
`

/** What the layers call as `rules.name`. The name leads the message of an error. */
export type LayerRules = `
def BatchNorm1d BatchNorm2d BatchNorm3d SyncBatchNorm GroupNorm(input: Array, channels: int, ranks=None): return Array(Inexact(input.dtype), Channelled(input.shape, channels, ranks))
def RNN GRU LSTM RNNCell GRUCell LSTMCell MultiheadAttention Transformer(input: Array, features: int, width: int): return Like(input, (*Features(input.shape, features), width))
def Conv1d Conv2d Conv3d ConvTranspose1d ConvTranspose2d ConvTranspose3d(filters: int, channels: int, groups: int, kernel: Sizes, dtype: DType): return Array(dtype or "float32", Checked((filters, Exactly(channels, groups), *kernel)))
def state(input: Array, batch_first, layers: int, width: int, given=None): return Last(Expect(given.shape, RecurrentState(input.shape, batch_first, layers, width), "the hidden state"), Like(input, RecurrentState(input.shape, batch_first, layers, width)))
def attention(query: Array, key: Array, value: Array, batch_first): return Like(query, AttentionWeights(query.shape, key.shape, value.shape, batch_first))
def per_axis(name, setting: Term): return PerAxis(name, Setting(setting))
def is_data_type(value: Term): return IsDataType(value)
def divide_evenly(whole: int, divisor: int): return Exactly(whole, divisor)
`
