// The names of parameters, as editors show them. A type cannot make a tuple's label from text, so this lists the
// common ones. Any other parameter shows as `args_0`.

/** The tuple of one parameter. */
export type Labelled<Name, Type> = Name extends LabelName ? Holding<Labels[Name], Type> : [Type]

export type LabelName = keyof Labels

// A mapped type keeps the labels of a tuple.
type Holding<Label extends [0], Type> = { [Index in keyof Label]: Type }

// biome-ignore format: a table
interface Labels {
  a: [a: 0]; acc: [acc: 0]; accumulator: [accumulator: 0]; action: [action: 0]; activation: [activation: 0];
  actual: [actual: 0]; after: [after: 0]; alpha: [alpha: 0]; angles: [angles: 0]; arg0: [arg0: 0]; arg1: [arg1: 0];
  arg2: [arg2: 0]; arg3: [arg3: 0]; arg4: [arg4: 0]; arg5: [arg5: 0]; arg6: [arg6: 0]; arg7: [arg7: 0]; args: [args: 0];
  arr: [arr: 0]; array: [array: 0]; arrays: [arrays: 0]; attempts: [attempts: 0]; attention: [attention: 0];
  axes: [axes: 0]; axis: [axis: 0]; b: [b: 0]; b1: [b1: 0]; b2: [b2: 0]; b3: [b3: 0]; base: [base: 0];
  batch: [batch: 0]; batchSize: [batchSize: 0]; before: [before: 0]; begin: [begin: 0]; beta: [beta: 0];
  bias: [bias: 0]; bins: [bins: 0]; block: [block: 0]; body: [body: 0]; box: [box: 0]; boxes: [boxes: 0];
  buffer: [buffer: 0]; by: [by: 0]; c: [c: 0]; cache: [cache: 0]; callback: [callback: 0]; capacity: [capacity: 0];
  center: [center: 0]; centers: [centers: 0]; centres: [centres: 0]; channel: [channel: 0]; channels: [channels: 0];
  child: [child: 0]; classes: [classes: 0]; cls: [cls: 0]; coefficients: [coefficients: 0]; col: [col: 0];
  color: [color: 0]; colors: [colors: 0]; colours: [colours: 0]; cols: [cols: 0]; column: [column: 0];
  columns: [columns: 0]; condition: [condition: 0]; config: [config: 0]; context: [context: 0]; conv: [conv: 0];
  cos: [cos: 0]; count: [count: 0]; counts: [counts: 0]; cov: [cov: 0]; current: [current: 0]; d: [d: 0];
  data: [data: 0]; dataFormat: [dataFormat: 0]; dataset: [dataset: 0]; decay: [decay: 0]; decoder: [decoder: 0];
  delay: [delay: 0]; delta: [delta: 0]; dense: [dense: 0]; depth: [depth: 0]; deviation: [deviation: 0];
  diagonal: [diagonal: 0]; dilation: [dilation: 0]; dilations: [dilations: 0]; dim: [dim: 0]; dims: [dims: 0];
  direction: [direction: 0]; distance: [distance: 0]; down: [down: 0]; dropout: [dropout: 0]; dtype: [dtype: 0];
  dx: [dx: 0]; dy: [dy: 0]; e: [e: 0]; edges: [edges: 0]; element: [element: 0]; elements: [elements: 0];
  embedding: [embedding: 0]; embeddings: [embeddings: 0]; encoder: [encoder: 0]; end: [end: 0]; entries: [entries: 0];
  env: [env: 0]; epochs: [epochs: 0]; eps: [eps: 0]; epsilon: [epsilon: 0]; error: [error: 0]; errors: [errors: 0];
  event: [event: 0]; expected: [expected: 0]; f: [f: 0]; factor: [factor: 0]; fanIn: [fanIn: 0]; fanOut: [fanOut: 0];
  features: [features: 0]; feeds: [feeds: 0]; field: [field: 0]; file: [file: 0]; filter: [filter: 0];
  filters: [filters: 0]; filterSize: [filterSize: 0]; first: [first: 0]; flag: [flag: 0]; fn: [fn: 0];
  format: [format: 0]; frame: [frame: 0]; frames: [frames: 0]; from: [from: 0]; func: [func: 0]; g: [g: 0];
  gain: [gain: 0]; gamma: [gamma: 0]; gate: [gate: 0]; generator: [generator: 0]; grad: [grad: 0];
  gradient: [gradient: 0]; gradients: [gradients: 0]; grads: [grads: 0]; graph: [graph: 0]; grid: [grid: 0];
  groups: [groups: 0]; guess: [guess: 0]; h: [h: 0]; handler: [handler: 0]; head: [head: 0]; heads: [heads: 0];
  height: [height: 0]; hi: [hi: 0]; hidden: [hidden: 0]; high: [high: 0]; i: [i: 0]; id: [id: 0]; ids: [ids: 0];
  image: [image: 0]; images: [images: 0]; img: [img: 0]; index: [index: 0]; indices: [indices: 0];
  inFeatures: [inFeatures: 0]; init: [init: 0]; initial: [initial: 0]; input: [input: 0]; inputs: [inputs: 0];
  inputShape: [inputShape: 0]; item: [item: 0]; items: [items: 0]; j: [j: 0]; k: [k: 0]; keep: [keep: 0];
  keepDims: [keepDims: 0]; keepdims: [keepdims: 0]; kernel: [kernel: 0]; kernelSize: [kernelSize: 0]; key: [key: 0];
  keys: [keys: 0]; kind: [kind: 0]; kwargs: [kwargs: 0]; l: [l: 0]; label: [label: 0]; labels: [labels: 0];
  lambda: [lambda: 0]; last: [last: 0]; latent: [latent: 0]; layer: [layer: 0]; layers: [layers: 0];
  learningRate: [learningRate: 0]; left: [left: 0]; length: [length: 0]; level: [level: 0]; lhs: [lhs: 0];
  limit: [limit: 0]; line: [line: 0]; list: [list: 0]; lists: [lists: 0]; lo: [lo: 0]; loc: [loc: 0];
  logits: [logits: 0]; loss: [loss: 0]; low: [low: 0]; lr: [lr: 0]; m: [m: 0]; m1: [m1: 0]; m2: [m2: 0]; map: [map: 0];
  mask: [mask: 0]; masks: [masks: 0]; mat: [mat: 0]; matrices: [matrices: 0]; matrix: [matrix: 0]; max: [max: 0];
  maxval: [maxval: 0]; mean: [mean: 0]; memory: [memory: 0]; message: [message: 0]; method: [method: 0];
  metric: [metric: 0]; min: [min: 0]; minval: [minval: 0]; mode: [mode: 0]; model: [model: 0]; module: [module: 0];
  momentum: [momentum: 0]; mu: [mu: 0]; n: [n: 0]; n1: [n1: 0]; n2: [n2: 0]; name: [name: 0]; nested: [nested: 0];
  net: [net: 0]; next: [next: 0]; node: [node: 0]; nodes: [nodes: 0]; noise: [noise: 0]; norm: [norm: 0]; num: [num: 0];
  numClasses: [numClasses: 0]; numHeads: [numHeads: 0]; o: [o: 0]; obj: [obj: 0]; observation: [observation: 0];
  offset: [offset: 0]; offsets: [offsets: 0]; op: [op: 0]; options: [options: 0]; opts: [opts: 0]; order: [order: 0];
  other: [other: 0]; out: [out: 0]; outFeatures: [outFeatures: 0]; output: [output: 0]; outputs: [outputs: 0];
  outputShape: [outputShape: 0]; p: [p: 0]; pad: [pad: 0]; padding: [padding: 0]; paddings: [paddings: 0];
  pair: [pair: 0]; pairs: [pairs: 0]; param: [param: 0]; params: [params: 0]; parent: [parent: 0]; parts: [parts: 0];
  past: [past: 0]; patches: [patches: 0]; path: [path: 0]; pattern: [pattern: 0]; perm: [perm: 0]; pixels: [pixels: 0];
  point: [point: 0]; points: [points: 0]; pool: [pool: 0]; pos: [pos: 0]; position: [position: 0];
  positions: [positions: 0]; pred: [pred: 0]; predicate: [predicate: 0]; prediction: [prediction: 0];
  predictions: [predictions: 0]; prefix: [prefix: 0]; previous: [previous: 0]; prior: [prior: 0];
  probabilities: [probabilities: 0]; probs: [probs: 0]; projection: [projection: 0]; prompt: [prompt: 0]; q: [q: 0];
  queries: [queries: 0]; query: [query: 0]; r: [r: 0]; radius: [radius: 0]; random: [random: 0]; range: [range: 0];
  rank: [rank: 0]; rate: [rate: 0]; ratio: [ratio: 0]; record: [record: 0]; repeats: [repeats: 0]; reps: [reps: 0];
  request: [request: 0]; residual: [residual: 0]; response: [response: 0]; rest: [rest: 0]; result: [result: 0];
  reward: [reward: 0]; rewards: [rewards: 0]; rhs: [rhs: 0]; right: [right: 0]; rng: [rng: 0]; row: [row: 0];
  rows: [rows: 0]; s: [s: 0]; sample: [sample: 0]; samples: [samples: 0]; scale: [scale: 0]; scores: [scores: 0];
  second: [second: 0]; seed: [seed: 0]; segments: [segments: 0]; self: [self: 0]; sep: [sep: 0];
  separator: [separator: 0]; seq: [seq: 0]; sequence: [sequence: 0]; shape: [shape: 0]; shapes: [shapes: 0];
  shift: [shift: 0]; side: [side: 0]; sigma: [sigma: 0]; signal: [signal: 0]; sin: [sin: 0]; size: [size: 0];
  sizes: [sizes: 0]; slope: [slope: 0]; source: [source: 0]; src: [src: 0]; start: [start: 0]; state: [state: 0];
  states: [states: 0]; std: [std: 0]; step: [step: 0]; steps: [steps: 0]; stop: [stop: 0]; str: [str: 0];
  stride: [stride: 0]; strides: [strides: 0]; sum: [sum: 0]; t: [t: 0]; table: [table: 0]; tag: [tag: 0];
  target: [target: 0]; targets: [targets: 0]; task: [task: 0]; tasks: [tasks: 0]; temperature: [temperature: 0];
  tensor: [tensor: 0]; tensors: [tensors: 0]; test: [test: 0]; text: [text: 0]; theta: [theta: 0];
  threshold: [threshold: 0]; time: [time: 0]; timeout: [timeout: 0]; times: [times: 0]; title: [title: 0]; to: [to: 0];
  token: [token: 0]; tokens: [tokens: 0]; total: [total: 0]; tp: [tp: 0]; train: [train: 0]; training: [training: 0];
  transform: [transform: 0]; tree: [tree: 0]; truth: [truth: 0]; type: [type: 0]; u: [u: 0]; units: [units: 0];
  up: [up: 0]; update: [update: 0]; updates: [updates: 0]; url: [url: 0]; user: [user: 0]; v: [v: 0]; v1: [v1: 0];
  v2: [v2: 0]; val: [val: 0]; value: [value: 0]; values: [values: 0]; variance: [variance: 0]; vec: [vec: 0];
  vector: [vector: 0]; vectors: [vectors: 0]; vocab: [vocab: 0]; vocabulary: [vocabulary: 0]; w: [w: 0]; w1: [w1: 0];
  w2: [w2: 0]; w3: [w3: 0]; weight: [weight: 0]; weights: [weights: 0]; when: [when: 0]; width: [width: 0];
  window: [window: 0]; wk: [wk: 0]; wo: [wo: 0]; word: [word: 0]; words: [words: 0]; wq: [wq: 0]; wv: [wv: 0];
  x: [x: 0]; x0: [x0: 0]; x1: [x1: 0]; x2: [x2: 0]; x3: [x3: 0]; xs: [xs: 0]; y: [y: 0]; y0: [y0: 0]; y1: [y1: 0];
  y2: [y2: 0]; yPred: [yPred: 0]; ys: [ys: 0]; yTrue: [yTrue: 0]; z: [z: 0]; zs: [zs: 0];
}
