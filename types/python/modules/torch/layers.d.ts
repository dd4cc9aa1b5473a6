// The layers of `torch.nn`. Each is a class in Python that a trace runs as it runs the source's own, so a layer
// remembers its sizes and can be subclassed. layer-source.d.ts makes the trees.

import type { TypeFn } from '../../../support/type-fn.js'
import type { ModuleFrame } from '../../scopes/frame.js'
import type { FindOwn } from '../../scopes/origin.js'
import type { LayerSource } from './layer-source.js'
import type {
  BatchNorm,
  ByCount,
  Cell,
  Factory,
  Keep,
  Layer,
  Listing,
  Loss,
  ModuleDict,
  ModuleList,
  OneState,
  Recurrent,
  Simple,
  TransformerLayer,
  TransformerStack,
  Unchanging,
  Wrapper,
} from './layer-templates.js'

/** The name of the module that holds one layer. */
export type LayerModule = `torch.nn.${Capitalize<string>}`

export interface LayerOrigin extends TypeFn {
  result: OriginOf<this['args'][0], this['args'][1]>
}

type OriginOf<Name, Settings> = Name extends LayerName
  ? FindOwn<ModuleFrame<`torch.nn.${Name}`, LayerSource<Name, Layers[Name]>, Settings>, Name>
  : never

/** The layers that hold others. */
export type HolderName =
  | ('Module' | 'Sequential' | `${'Module' | 'Parameter'}${'List' | 'Dict'}`)
  | ('DataParallel' | 'DistributedDataParallel' | 'TransformerEncoder' | 'TransformerDecoder')

export type LayerName = keyof Layers

interface Layers
  extends ByCount,
    Record<Unchanging, Layer<'*settings, **options', 'pass', 'input', 'return input'>>,
    Record<'ModuleList' | 'ParameterList', ModuleList>,
    Record<'ModuleDict' | 'ParameterDict', ModuleDict>,
    Record<'DataParallel' | 'DistributedDataParallel', Wrapper> {
  /** `to` may convert the parameters, after which nothing is known. */
  Module: `:
    def __init__(self, *args, **kwargs): pass
    def __call__(self, *args, **kwargs): return self.forward(*args, **kwargs)
    def __getattr__(self, name): return self.unknown
    def __setattr__(self, name, value): pass
    def register_buffer(self, name, tensor, persistent=True): setattr(self, name, tensor)
    def register_parameter(self, name, param): setattr(self, name, param)
    def add_module(self, name, module): setattr(self, name, module)
    def to(self, device=None, *, non_blocking=False, memory_format=None): return self.unknown if rules.is_data_type(device) else self
    def cuda(self, device=None): return self
    def cpu(self): return self
    def float(self): return self
    def train(self, mode=True): return self
    def eval(self): return self
    def apply(self, fn): return self
    def share_memory(self): return self
    def requires_grad_(self, requires_grad=True): return self`
  /** A module that is set as an attribute joins `_chain` too (trace/stores.d.ts). */
  Sequential: `(nn.Module):
    def __init__(self, *modules):
        self._chain = []
        if len(modules) == 1 and not isinstance(modules[0], nn.Module):
            for name, module in modules[0].items(): self.add_module(name, module)
        else: self._chain = list(modules)
    def add_module(self, name, module):
        self._chain = self.unknown if hasattr(self, name) else [*self._chain, module]
        setattr(self, name, module)
    def __getitem__(self, index):
        part = self._chain[index]
        return nn.Sequential(*part) if isinstance(index, slice) else part
    def children(self): return self._chain
    def forward(self, input):
        for module in self._chain: input = module(input)
        return input${Listing<'self._chain'>}`
  Linear: Layer<
    `in_features, out_features, bias=True, ${Factory}`,
    `${Keep<'in_features out_features'>}
        self.weight = torch.empty(out_features, in_features, dtype=dtype)
        self.bias = torch.empty(out_features, dtype=dtype) if bias else None`,
    'input',
    'return F.linear(input, self.weight)'
  >
  LazyLinear: Simple<
    'out_features, *settings, **options',
    'out_features',
    'rules.Transformer(input, self.unknown, self.out_features)'
  >
  Bilinear: Layer<
    `in1_features, in2_features, out_features, bias=True, ${Factory}`,
    'self.weight = torch.empty(out_features, in1_features, in2_features, dtype=dtype)',
    'input1, input2',
    'return F.bilinear(input1, input2, self.weight)'
  >
  Embedding: Layer<
    'num_embeddings, embedding_dim, *settings, dtype=None, **options',
    `${Keep<'num_embeddings embedding_dim'>}
        self.weight = torch.empty(num_embeddings, embedding_dim, dtype=dtype)`,
    'input',
    'return F.embedding(input, self.weight)'
  >
  BatchNorm1d: BatchNorm<'BatchNorm1d', '(2, 3)'>
  BatchNorm2d: BatchNorm<'BatchNorm2d', '(4,)'>
  BatchNorm3d: BatchNorm<'BatchNorm3d', '(5,)'>
  SyncBatchNorm: BatchNorm<'SyncBatchNorm', 'None'>
  GroupNorm: Layer<
    'num_groups, num_channels, eps=0, affine=True, **options',
    `rules.divide_evenly(num_channels, num_groups); ${Keep<'num_groups num_channels affine'>}`,
    'input',
    'return rules.GroupNorm(input, self.num_channels) if self.affine else F.group_norm(input, self.num_groups)'
  >
  LayerNorm: Layer<
    'normalized_shape, *settings, **options',
    'self.normalized_shape = torch.empty(normalized_shape).shape',
    'input',
    'return F.layer_norm(input, self.normalized_shape)'
  >
  RMSNorm: Layers['LayerNorm']
  Sigmoid: Layer<'', 'pass', 'input', 'return torch.sigmoid(input)'>
  Tanh: Layer<'', 'pass', 'input', 'return torch.tanh(input)'>
  Softmax: Simple<'dim=None', 'dim', 'F.softmax(input, self.dim)'>
  Softmin: Layers['Softmax']
  LogSoftmax: Simple<'dim=None', 'dim', 'F.log_softmax(input, self.dim)'>
  GLU: Simple<'dim=-1', 'dim', 'F.glu(input, self.dim)'>
  Flatten: Simple<'start_dim=1, end_dim=-1', 'start_dim end_dim', 'torch.flatten(input, self.start_dim, self.end_dim)'>
  Unflatten: Simple<
    'dim, unflattened_size',
    'dim unflattened_size',
    'torch.unflatten(input, self.dim, self.unflattened_size)'
  >
  Upsample: Simple<
    'size=None, scale_factor=None, *settings, **options',
    'size scale_factor',
    'F.interpolate(input, self.size, self.scale_factor)'
  >
  UpsamplingNearest2d: Layers['Upsample']
  UpsamplingBilinear2d: Layers['Upsample']
  PixelShuffle: Simple<'upscale_factor', 'upscale_factor', 'F.pixel_shuffle(input, self.upscale_factor)'>
  PixelUnshuffle: Simple<'downscale_factor', 'downscale_factor', 'F.pixel_unshuffle(input, self.downscale_factor)'>
  CosineSimilarity: Simple<'dim=1, eps=0', 'dim', 'F.cosine_similarity(x1, x2, self.dim)', 'x1, x2'>
  RNN: Recurrent<'RNN', 'nonlinearity="tanh", ', OneState>
  GRU: Recurrent<'GRU', '', OneState>
  LSTM: Recurrent<
    'LSTM',
    '',
    `hidden, cell = hx or (None, None)
        return output, (rules.state(input, self.batch_first, layers, width, hidden), rules.state(input, self.batch_first, layers, self.hidden_size, cell))`
  >
  RNNCell: Cell<'RNNCell', 'state'>
  GRUCell: Cell<'GRUCell', 'state'>
  LSTMCell: Cell<'LSTMCell', 'state, state'>
  MultiheadAttention: Layer<
    `embed_dim, num_heads, dropout=0, bias=True, add_bias_kv=False, add_zero_attn=False, kdim=None, vdim=None, batch_first=False, ${Factory}`,
    `${Keep<'embed_dim num_heads batch_first'>}
        self.head_dim, self.kdim, self.vdim = rules.divide_evenly(embed_dim, num_heads), kdim or embed_dim, vdim or embed_dim
        self._lengthens = add_bias_kv or add_zero_attn`,
    'query, key, value, key_padding_mask=None, need_weights=True, attn_mask=None, average_attn_weights=True, is_causal=False',
    `output = rules.MultiheadAttention(query, self.embed_dim, self.embed_dim)
        key, value = rules.MultiheadAttention(key, self.kdim, 1), rules.MultiheadAttention(value, self.vdim, 1)
        weights = rules.attention(query, key, value, self.batch_first)
        return output, weights if need_weights and average_attn_weights and not self._lengthens else self.unknown`
  >
  TransformerEncoderLayer: TransformerLayer<'src'>
  TransformerDecoderLayer: TransformerLayer<'tgt'>
  TransformerEncoder: TransformerStack<'encoder_layer', 'src'>
  TransformerDecoder: TransformerStack<'decoder_layer', 'tgt'>
  Transformer: Layer<
    'd_model=512, *settings, **options',
    Keep<'d_model'>,
    'src, tgt, *others, **options',
    `rules.Transformer(src, self.d_model, self.d_model)
        return rules.Transformer(tgt, self.d_model, self.d_model)`
  >
  CrossEntropyLoss: Loss<'cross_entropy', 'weight=None, ', 'ignore_index=-100, '>
  NLLLoss: Loss<'nll_loss', 'weight=None, ', 'ignore_index=-100, '>
  BCELoss: Loss<'binary_cross_entropy', 'weight=None, '>
  BCEWithLogitsLoss: Loss<'binary_cross_entropy_with_logits', 'weight=None, '>
  MSELoss: Loss<'mse_loss'>
  L1Loss: Loss<'l1_loss'>
  SmoothL1Loss: Loss<'smooth_l1_loss'>
  KLDivLoss: Loss<'kl_div'>
  HuberLoss: Simple<
    'reduction="mean", delta=1',
    'reduction',
    'F.huber_loss(input, target, self.reduction)',
    'input, target'
  >
  Rearrange: Simple<'pattern, **sizes', 'pattern sizes', 'einops.rearrange(input, self.pattern, **self.sizes)'>
  Reduce: Simple<
    'pattern, reduction, **sizes',
    'pattern reduction sizes',
    'einops.reduce(input, self.pattern, self.reduction, **self.sizes)'
  >
}
