// The names of parameters, as editors show them. A type cannot make a tuple's label from text, so this lists the
// common ones. Any other parameter shows as `args_0`.

/** The tuple of one parameter. */
export type Labelled<Name, Type> = Name extends LabelName ? Holding<Labels[Name], Type> : [Type]

export type LabelName = keyof Labels

// A mapped type keeps the labels of a tuple.
type Holding<Label extends [0], Type> = { [Index in keyof Label]: Type }

// biome-ignore format: a table
interface Labels {
  a: [a: 0]; alpha: [alpha: 0]; angles: [angles: 0]; arg0: [arg0: 0]; arg1: [arg1: 0]; arg2: [arg2: 0];
  arg3: [arg3: 0]; args: [args: 0]; array: [array: 0]; axes: [axes: 0]; axis: [axis: 0]; b: [b: 0]; b1: [b1: 0];
  b2: [b2: 0]; base: [base: 0]; batch: [batch: 0]; begin: [begin: 0]; beta: [beta: 0]; bias: [bias: 0];
  block: [block: 0]; body: [body: 0]; c: [c: 0]; cache: [cache: 0]; callback: [callback: 0]; capacity: [capacity: 0];
  channels: [channels: 0]; classes: [classes: 0]; cols: [cols: 0]; columns: [columns: 0]; condition: [condition: 0];
  config: [config: 0]; context: [context: 0]; cos: [cos: 0]; count: [count: 0]; d: [d: 0]; data: [data: 0];
  depth: [depth: 0]; dim: [dim: 0]; dims: [dims: 0]; down: [down: 0]; dtype: [dtype: 0]; e: [e: 0];
  embedding: [embedding: 0]; end: [end: 0]; eps: [eps: 0]; epsilon: [epsilon: 0]; f: [f: 0]; factor: [factor: 0];
  features: [features: 0]; feeds: [feeds: 0]; filter: [filter: 0]; filters: [filters: 0]; fn: [fn: 0];
  frames: [frames: 0]; func: [func: 0]; g: [g: 0]; gain: [gain: 0]; gamma: [gamma: 0]; gate: [gate: 0];
  grad: [grad: 0]; groups: [groups: 0]; h: [h: 0]; head: [head: 0]; heads: [heads: 0]; height: [height: 0];
  hidden: [hidden: 0]; i: [i: 0]; id: [id: 0]; ids: [ids: 0]; image: [image: 0]; images: [images: 0];
  index: [index: 0]; indices: [indices: 0]; init: [init: 0]; input: [input: 0]; inputs: [inputs: 0]; item: [item: 0];
  items: [items: 0]; j: [j: 0]; k: [k: 0]; kernel: [kernel: 0]; key: [key: 0]; keys: [keys: 0]; l: [l: 0];
  label: [label: 0]; labels: [labels: 0]; layer: [layer: 0]; layers: [layers: 0]; left: [left: 0];
  length: [length: 0]; lhs: [lhs: 0]; line: [line: 0]; list: [list: 0]; logits: [logits: 0]; loss: [loss: 0];
  lr: [lr: 0]; m: [m: 0]; mask: [mask: 0]; mat: [mat: 0]; matrix: [matrix: 0]; max: [max: 0]; mean: [mean: 0];
  min: [min: 0]; mode: [mode: 0]; model: [model: 0]; n: [n: 0]; name: [name: 0]; o: [o: 0]; offset: [offset: 0];
  options: [options: 0]; order: [order: 0]; other: [other: 0]; out: [out: 0]; output: [output: 0];
  outputs: [outputs: 0]; p: [p: 0]; pad: [pad: 0]; padding: [padding: 0]; params: [params: 0]; past: [past: 0];
  path: [path: 0]; points: [points: 0]; position: [position: 0]; positions: [positions: 0];
  predictions: [predictions: 0]; probs: [probs: 0]; q: [q: 0]; queries: [queries: 0]; query: [query: 0]; r: [r: 0];
  rank: [rank: 0]; rate: [rate: 0]; repeats: [repeats: 0]; rhs: [rhs: 0]; right: [right: 0]; row: [row: 0];
  rows: [rows: 0]; s: [s: 0]; scale: [scale: 0]; scores: [scores: 0]; seed: [seed: 0]; self: [self: 0];
  shape: [shape: 0]; shift: [shift: 0]; sin: [sin: 0]; size: [size: 0]; sizes: [sizes: 0]; source: [source: 0];
  start: [start: 0]; state: [state: 0]; step: [step: 0]; steps: [steps: 0]; stop: [stop: 0]; stride: [stride: 0];
  strides: [strides: 0]; t: [t: 0]; table: [table: 0]; target: [target: 0]; targets: [targets: 0];
  temperature: [temperature: 0]; tensor: [tensor: 0]; tensors: [tensors: 0]; text: [text: 0]; times: [times: 0];
  tokens: [tokens: 0]; tp: [tp: 0]; u: [u: 0]; up: [up: 0]; v: [v: 0]; value: [value: 0]; values: [values: 0];
  variance: [variance: 0]; vec: [vec: 0]; vector: [vector: 0]; vocab: [vocab: 0]; vocabulary: [vocabulary: 0];
  w: [w: 0]; w1: [w1: 0]; w2: [w2: 0]; w3: [w3: 0]; weight: [weight: 0]; weights: [weights: 0]; width: [width: 0];
  window: [window: 0]; wk: [wk: 0]; wo: [wo: 0]; words: [words: 0]; wq: [wq: 0]; wv: [wv: 0]; x: [x: 0]; x1: [x1: 0];
  x2: [x2: 0]; xs: [xs: 0]; y: [y: 0]; y1: [y1: 0]; y2: [y2: 0]; ys: [ys: 0]; z: [z: 0];
}
