// The Python text that the layers of `torch.nn` share, by family.

export type Layer<
  Parameters extends string,
  Init extends string,
  Inputs extends string,
  Forward extends string,
> = `(nn.Module):
    def __init__(self, ${Parameters}):
        ${Init}
    def forward(self, ${Inputs}):
        ${Forward}`

/** A layer that sets each of the names as an attribute, and whose result is one expression. */
export type Simple<
  Parameters extends string,
  Names extends string,
  Result extends string,
  Inputs extends string = 'input',
> = Layer<Parameters, Keep<Names>, Inputs, `return ${Result}`>

export type Keep<Names extends string> = Names extends `${infer First} ${infer Rest}`
  ? `self.${First} = ${First}; ${Keep<Rest>}`
  : `self.${Names} = ${Names}`

export type Factory = 'device=None, dtype=None'
type Count = 1 | 2 | 3

export type Unchanging =
  | (
      | 'ReLU'
      | 'ReLU6'
      | 'LeakyReLU'
      | 'PReLU'
      | 'RReLU'
      | 'ELU'
      | 'SELU'
      | 'CELU'
      | 'GELU'
      | 'SiLU'
      | 'Mish'
      | 'Threshold'
    )
  | ('Softplus' | 'Softsign' | 'Softshrink' | 'Hardtanh' | 'Hardsigmoid' | 'Hardswish' | 'Hardshrink' | 'LogSigmoid')
  | ('Identity' | 'Dropout' | `Dropout${Count}d` | 'AlphaDropout' | 'LocalResponseNorm' | 'Softmax2d' | 'Tanhshrink')
  | `InstanceNorm${Count}d`

/** A constructor calls this first, while all its instances are alike, so the compiler's cache serves equal windows. */
type Window<Axes extends Count> = `
    def _set_window(self, kernel_size, stride, padding, dilation, groups):
        self.kernel_size = rules.per_axis("${Axes}d", kernel_size)
        self.stride = rules.per_axis("${Axes}d", stride)
        self.dilation = rules.per_axis("${Axes}d", dilation)
        self.padding = rules.per_axis("${Axes}d", padding)
        self.groups = groups`

type Windowed = `self._set_window(kernel_size, stride, padding, dilation, groups)
        ${Keep<'in_channels out_channels'>}`

type Conv<Axes extends Count> = Layer<
  `in_channels, out_channels, kernel_size, stride=1, padding=0, dilation=1, groups=1, bias=True, padding_mode="zeros", ${Factory}`,
  `${Windowed}
        self.weight = rules.Conv${Axes}d(out_channels, in_channels, groups, self.kernel_size, dtype)`,
  'input',
  `return F.conv${Axes}d(input, self.weight, None, self.stride, self.padding, self.dilation, self.groups)${Window<Axes>}`
>

type ConvTranspose<Axes extends Count> = Layer<
  `in_channels, out_channels, kernel_size, stride=1, padding=0, output_padding=0, groups=1, bias=True, dilation=1, padding_mode="zeros", ${Factory}`,
  `${Windowed}; ${Keep<'output_padding'>}
        self.weight = rules.ConvTranspose${Axes}d(in_channels, out_channels, groups, self.kernel_size, dtype)`,
  'input',
  `return F.conv_transpose${Axes}d(input, self.weight, None, self.stride, self.padding, self.output_padding, self.groups, self.dilation)${Window<Axes>}`
>

type MaxPool<Axes extends Count> = Simple<
  'kernel_size, stride=None, padding=0, dilation=1, return_indices=False, ceil_mode=False',
  'kernel_size padding dilation return_indices ceil_mode stride',
  `F.max_pool${Axes}d(input, self.kernel_size, self.stride, self.padding, self.dilation, self.ceil_mode, self.return_indices)`
>

type AvgPool<Axes extends Count> = Simple<
  'kernel_size, stride=None, padding=0, ceil_mode=False, *settings, **options',
  'kernel_size padding ceil_mode stride',
  `F.avg_pool${Axes}d(input, self.kernel_size, self.stride, self.padding, self.ceil_mode)`
>

type Adaptive<Function extends string> = Simple<
  'output_size, return_indices=False',
  'output_size return_indices',
  `F.adaptive_${Function}d(input, self.output_size, self.return_indices)`
>

export type BatchNorm<Name extends string, Ranks extends string> = Simple<
  'num_features, *settings, **options',
  'num_features',
  `rules.${Name}(input, self.num_features, ${Ranks})`
>

type Pad<Axes extends Count> = Layer<
  'padding, value=0',
  `self.padding = (padding,) * 2 * ${Axes} if isinstance(padding, int) else padding`,
  'input',
  'return F.pad(input, self.padding)'
>

export type ByCount = { [Axes in Count as `Conv${Axes}d`]: Conv<Axes> } & {
  [Axes in Count as `ConvTranspose${Axes}d`]: ConvTranspose<Axes>
} & { [Axes in Count as `MaxPool${Axes}d`]: MaxPool<Axes> } & {
  [Axes in Count as `AvgPool${Axes}d`]: AvgPool<Axes>
} & {
  [Axes in Count as `AdaptiveAvgPool${Axes}d`]: Adaptive<`avg_pool${Axes}`>
} & { [Axes in Count as `AdaptiveMaxPool${Axes}d`]: Adaptive<`max_pool${Axes}`> } & {
  [Axes in Count as `${'Zero' | 'Constant' | 'Reflection' | 'Replication' | 'Circular'}Pad${Axes}d`]: Pad<Axes>
}

export type Recurrent<Name extends string, Setting extends string, Result extends string> = Layer<
  `input_size, hidden_size, num_layers=1, ${Setting}bias=True, batch_first=False, dropout=0, bidirectional=False, proj_size=0, ${Factory}`,
  Keep<'input_size hidden_size num_layers batch_first bidirectional proj_size'>,
  'input, hx=None',
  `ways = 2 if self.bidirectional else 1
        layers, width = ways * self.num_layers, self.proj_size or self.hidden_size
        output = rules.${Name}(input, self.input_size, ways * width)
        ${Result}`
>

export type OneState = 'return output, rules.state(input, self.batch_first, layers, width, hx)'

export type Cell<Name extends string, Result extends string> = Layer<
  'input_size, hidden_size, *settings, **options',
  Keep<'input_size hidden_size'>,
  'input, hx=None',
  `state = rules.${Name}(input, self.input_size, self.hidden_size)
        return ${Result}`
>

/** It gives what it is given first, if that has `d_model` features. */
export type TransformerLayer<Input extends string> = Simple<
  'd_model, nhead, *settings, **options',
  'd_model',
  `rules.Transformer(${Input}, self.d_model, self.d_model)`,
  `${Input}, *others, **options`
>

export type TransformerStack<Part extends string, Input extends string> = Simple<
  `${Part}, num_layers, *settings, **options`,
  Part,
  `self.${Part}(${Input})`,
  `${Input}, *others, **options`
>

export type Loss<Function extends string, Before extends string = '', Between extends string = ''> = Simple<
  `${Before}size_average=None, ${Between}reduce=None, reduction="mean", *settings, **options`,
  'size_average reduce reduction',
  `F.${Function}(input, target, size_average=self.size_average, reduce=self.reduce, reduction=self.reduction)`,
  'input, target'
>

/** The methods of a container whose modules are in the list `Items`. */
export type Listing<Items extends string> = `
    def __len__(self): return len(${Items})
    def __iter__(self): return ${Items}
    def __setitem__(self, index, module): ${Items}[index] = module
    def append(self, module): ${Items}.append(module); return self
    def extend(self, modules): ${Items}.extend(list(modules)); return self
    def insert(self, index, module): ${Items}.insert(index, module); return self
    def pop(self, index): return ${Items}.pop(index)
    def __delitem__(self, index): ${Items}.pop(index)
    def __add__(self, other): return self.unknown
    def __iadd__(self, modules): return self.extend(modules)
    def __mul__(self, count): return self.unknown`

export type ModuleList = `(nn.Module):
    def __init__(self, modules=None, *, values=None): self._items = list(modules or values or [])
    def __getitem__(self, index): return self._items[index]
    def add_module(self, name, module): self._items.append(module)${Listing<'self._items'>}`

export type ModuleDict = `(nn.Module):
    def __init__(self, modules=None):
        self._items = {}
        self.update(modules or {})
    def __setitem__(self, key, module): self._items[key] = module; setattr(self, key, module)
    def add_module(self, key, module): self[key] = module
    def update(self, modules):
        for key, module in dict(modules).items(): self[key] = module
    def __getitem__(self, key): return self._items[key]
    def __delitem__(self, key): self._items.pop(key)
    def __contains__(self, key): return key in self._items
    def __len__(self): return len(self._items)
    def __iter__(self): return self._items.keys()
    def keys(self): return self._items.keys()
    def values(self): return self._items.values()
    def items(self): return self._items.items()`

export type Wrapper = Simple<
  'module, *settings, **options',
  'module',
  'self.module(*inputs, **options)',
  '*inputs, **options'
>
