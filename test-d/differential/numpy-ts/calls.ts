// Random calls of numpy-ts, as text. Most are valid, and the rest are slightly off.

import * as numpy from 'numpy-ts'
import { choices, Draw, words } from '../draw.js'

const unary =
  words(`abs absolute fabs negative positive sign signbit reciprocal spacing sqrt cbrt square sinc i0 ceil floor
  fix rint trunc round around degrees radians deg2rad rad2deg real imag conj conjugate logical_not copy nan_to_num exp exp2
  expm1 log log2 log10 log1p isfinite isinf isnan isneginf isposinf isreal iscomplex sin cos tan sinh cosh tanh asin acos
  atan asinh acosh atanh arcsin arccos arctan arcsinh arccosh arctanh zeros_like ones_like empty_like array asarray
  asanyarray ascontiguousarray flatten ravel squeeze transpose matrix_transpose flip flipud fliplr rot90 tril triu sort
  argsort diff diag diagonal trace unstack angle unwrap frexp modf real_if_close sort_complex diagflat ediff1d gradient byteswap
  asfortranarray asarray_chkfinite require isnat`)
export const binary =
  words(`add subtract multiply divide true_divide power pow mod fmod remainder floor_divide divmod maximum
  minimum fmax fmin greater greater_equal less less_equal equal not_equal isclose allclose logical_and logical_or
  logical_xor logaddexp logaddexp2 copysign nextafter`)
export const unstretched = words('hypot arctan2 atan2 heaviside float_power ldexp')
const bitwise = words(
  'bitwise_and bitwise_or bitwise_xor left_shift right_shift bitwise_left_shift bitwise_right_shift',
)
const overAxes = words('sum prod mean median max min amax amin nansum nanprod nanmean nanmax nanmin all any')
const overAxis =
  words(`argmax argmin nanargmax nanargmin ptp nanmedian count_nonzero cumsum cumprod nancumsum nancumprod
  cumulative_sum cumulative_prod sort argsort flip squeeze unstack`)
const decompositions = words(`inv($) pinv($) det($) slogdet($).sign cond($) matrix_rank($) matrix_power($,2) cholesky($)
  qr($).q qr($).r qr($,'complete').q qr($,'complete').r qr($,'r') svd($).u svd($).s svd($).vt svd($,false).u
  svd($,false).vt svd($,true,false) svdvals($) eig($).w eigh($).v eigvals($) eigvalsh($) matrix_transpose($)
  transpose($) diagonal($) trace($) matrix_norm($) matrix_norm($,'fro',true) vector_norm($) vector_norm($,2,0) multi_dot([$])`)

export const json = JSON.stringify
const indices = (shape: number[]): string => `np.zeros(${json(shape)}, 'int32')`
export const ones = (shape: number[]): string => `np.ones(${json(shape)})`

export class CallDraw extends Draw {
  /** As a method, half of the times that the library has one. */
  call = (name: string, array: string, ...rest: unknown[]): string =>
    name in numpy.NDArray.prototype && this.oneIn(2)
      ? `${array}.${name}(${rest.join(', ')})`
      : `np.${name}(${[array, ...rest].join(', ')})`
}

function nested(shape: number[]): unknown {
  return shape.length === 0 ? 1 : Array(shape[0]).fill(nested(shape.slice(1)))
}

function sliceText(d: Draw): string {
  const bound = (): string => d.pick(['', '', '0', '1', '2', '-1', '-2', '7'])
  return d.pick([
    ':',
    `${d.below(4) - 1}`,
    `${bound()}:${bound()}`,
    `${bound()}:${bound()}:${d.pick([2, 3])}`,
    '::-1',
    'newaxis',
    '...',
  ])
}

function einsum(d: Draw): string {
  const sizes: Record<string, number> = { i: d.size(), j: d.size(), k: d.size(), b: d.size() }
  const pattern = d.pick([
    'ij,jk->ik',
    'ij, jk',
    'bij,bjk->bki',
    'ii',
    'ii->i',
    'ji',
    'i,i',
    'i,j->ij',
    'ij,jk,kb->ib',
    'bij->b',
    'ij,ij->',
  ])
  const terms = pattern.split('->')[0].split(',')
  return `np.einsum('${pattern}', ${terms.map((term) => ones(d.near([...term.trim()].map((label) => sizes[label])))).join(', ')})`
}

/** Each is given a shape `s` and an array `x` of it. */
export const kinds: ((d: CallDraw, s: number[], x: string) => string)[] = [
  (d, s) => `np.${d.pick(['zeros', 'empty', 'random.random', 'random.standard_normal'])}(${json(s)})`,
  (d, s) =>
    d.pick([
      `np.full(${json(s)}, 2)`,
      `np.random.normal(0, 1, ${json(s)})`,
      `np.random.randn(${s})`,
      `np.random.default_rng(1).integers(0, 3, ${json(s)})`,
    ]),
  (_, s) => `np.array(${json(nested(s.slice(0, 2)))})`,
  (d) => `np.arange(${d.list(1 + d.below(3), () => d.pick([1, 2, 3, 7, 10, -2]))})`,
  (d) =>
    d.pick([
      `np.${d.pick(['eye', 'tri'])}(${d.shape(1, 2)})`,
      `np.identity(${d.size()})`,
      `np.${d.pick(['linspace', 'geomspace', 'logspace'])}(1, 2, ${d.size()})`,
      `np.vander(${ones([d.size()])}, ${d.size()})`,
    ]),

  (d, _, x) => d.call(d.pick(unary), x),
  (d, _, x) => d.call(d.pick(unary), x),
  (d, s) => d.call(d.pick(binary), ones(d.stretchable(s)), ones(d.stretchable(s))),
  (d, s, x) => d.call(d.pick(binary), x, d.pick([2, ones(d.stretchable(s))])),
  (d, _, x) => d.call(d.pick(unstretched), x, d.pick([2, x])),
  (d, s, x) => d.call(d.pick(bitwise), `${x}.astype('int32')`, `${ones(d.stretchable(s))}.astype('int32')`),
  (d, _, x) => d.call('clip', x, d.pick([0, 'null', x]), 1),
  (d, s, x) => `np.where(${ones(d.stretchable(s))}, ${d.pick([x, 1])}, ${ones(d.stretchable(s))})`,

  (d, s, x) =>
    d.call(d.pick(overAxes), x, d.pick(['undefined', d.axis(s.length), json(d.order(s.length).slice(1))]), d.oneIn(2)),
  (d, s, x) => d.call(d.pick(overAxes), x, d.axis(s.length)),
  // From 32 elements up the library takes other paths.
  (d) => d.call(d.pick([...overAxes, ...overAxis]), ones([40]), 0),
  (d) => d.call(d.pick(binary), ones([40, 1]), ones([1, d.pick([40, 3])])),
  (d, s, x) => d.call(d.pick(overAxis), x, d.axis(s.length)),
  (d, s, x) => `np.${d.pick(['argmax', 'argmin', 'ptp', 'nanmedian'])}(${x}, ${d.axis(s.length)}, true)`,
  (d, s, x) =>
    d.call(
      d.pick(['std', 'var', 'variance', 'nanstd', 'nanvar']),
      x,
      d.pick(['undefined', d.axis(s.length)]),
      0,
      d.oneIn(2),
    ),
  (d, s, x) =>
    d.call(d.pick(['quantile', 'percentile', 'nanquantile', 'nanpercentile']), x, 0.5, d.axis(s.length), d.oneIn(2)),
  (d, s, x) => d.call('diff', x, 1 + d.below(2), d.axis(s.length)),

  (d, s, x) => d.call('reshape', x, json(d.pick([[-1], [d.size(), -1], d.near([...s].reverse())]))),
  (d, _, x) => `${x}.reshape(-1, ${d.size()}).T`,
  (d, s, x) => d.call(d.pick(['transpose', 'permute_dims']), x, json(d.order(s.length).slice(+d.oneIn(8)))),
  (d, s, x) => d.call(d.pick(['swapaxes', 'moveaxis']), x, d.axis(s.length), d.axis(s.length)),
  (d, s, x) => d.call('expand_dims', x, d.axis(s.length + 1)),
  (d, s) => `np.broadcast_to(${ones(d.stretchable(s))}, ${json(s)})`,
  (d, _, x) => d.pick([`np.tile(${x}, ${json(d.pick([2, d.shape(1, 3)]))})`, d.call('resize', x, json(d.shape(1, 3)))]),
  (d, s, x) =>
    d.call('repeat', x, json(d.pick([2, d.list(s[0] ?? 1, d.size)])), d.pick(['undefined', 0, d.axis(s.length)])),
  (d, s, x) => `np.pad(${x}, ${json(d.pick([2, [1], [1, 2], [[1, 2]], s.map(() => d.shape(2, 2)), s.map(d.size)]))})`,
  (d, s, x) => d.pick([`np.roll(${x}, 1, ${d.axis(s.length)})`, `np.rot90(${x}, ${d.below(5) - 1})`]),

  (d, s, x) => `np.${d.pick(['concatenate', 'concat', 'stack'])}([${x}, ${ones(d.near(s))}], ${d.axis(s.length)})`,
  (d, s, x) => `np.${d.pick(['vstack', 'hstack', 'dstack', 'column_stack'])}([${x}, ${ones(d.near(s))}, ${x}])`,
  (d, s, x) => `np.append(${x}, ${ones(d.near(s))}, ${d.pick(['undefined', d.axis(s.length)])})`,
  (d, s, x) =>
    `np.${d.pick(['split', 'array_split'])}(${x}, ${json(d.pick([1, 2, 3, [1], [1, 2], [2, 1], [-1]]))}, ${d.axis(s.length)})`,
  (d, _, x) => `np.${d.pick(['vsplit', 'hsplit', 'dsplit'])}(${x}, ${json(d.pick([1, 2, [1]]))})`,

  (d, s, x) => `${x}.slice(${d.list(1 + d.below(s.length + 1), () => `'${sliceText(d)}'`).join(', ')})`,
  (d, _, x) => `${x}.${d.pick([`row(${d.below(3)})`, `col(${d.below(3) - 1})`, 'rows(0, 2)', 'cols(1, 3)'])}`,
  (d, s, x) =>
    `np.take(${x}, ${d.pick(['[0, 0]', `np.zeros(${json(d.shape(1, 2))}, 'int32')`])}, ${d.pick(['undefined', d.axis(s.length)])})`,
  (d, s, x) =>
    d.pick([
      `${x}.take([0, 0, 0], ${d.axis(s.length)})`,
      `np.take_along_axis(${x}, np.argsort(${x}, 0), ${d.axis(s.length)})`,
    ]),
  (d, _, x) => d.pick([`np.isin(${x}, np.arange(2))`, `np.searchsorted(np.arange(3), ${x})`]),

  (d, _, x) => `np.atleast_${1 + d.below(3)}d(${d.pick([x, `${x}, ${ones(d.shape())}`])})`,
  (d, s, x) => `np.broadcast_arrays(${x}, ${ones(d.near(d.stretchable(s)))})`,
  (d) => {
    const axes = d.list(1 + d.below(3), () => ones(d.shape(1, 1)))
    return `np.meshgrid(${axes.join(', ')}${d.pick(['', ", { indexing: 'ij' }", ', { copy: false }'])})`
  },
  (d) => `np.${d.pick(['cov', 'corrcoef'])}(${ones(d.shape(1, 2))}${d.pick(['', ', undefined, false'])})`,
  (d, s, x) => d.pick([`np.average(${x})`, `np.average(${x}, ${d.axis(s.length)}, undefined, ${d.oneIn(2)})`]),
  (d) => `np.histogram(np.arange(9)${d.pick(['', `, ${1 + d.below(5)}`, ', [0, 2, 9]'])})`,

  (d, s, x) => d.call('matmul', x, ones(d.near([...d.stretchable(s.slice(0, -2)), ...s.slice(-1), ...d.shape(0, 1)]))),
  (d, s, x) =>
    d.call(
      d.pick(['dot', 'linalg.dot', 'linalg.matmul']),
      x,
      ones(d.near([...d.shape(0, 1), ...s.slice(-1), ...d.shape(0, 1)])),
    ),
  (d, s, x) => d.call('inner', x, ones(d.near([...d.shape(0, 2), ...s.slice(-1)]))),
  (d, s, x) => d.call(d.pick(['outer', 'kron', 'vdot', 'linalg.outer']), x, ones(d.pick([s, d.shape(1, 2)]))),
  (d, s, x) =>
    d.call(
      'tensordot',
      x,
      ones(d.near([...s.slice(-2), ...d.shape(0, 1)])),
      json(d.pick([0, 1, 2, [[0], [0]], [[-1], [1]]])),
    ),
  einsum,
  (d, s, x) =>
    `np.${d.pick(['diagonal', 'trace'])}(${x}, ${d.below(5) - 2}, ${d.order(Math.max(s.length, 2)).slice(0, 2)})`,
  (d) => `np.diag(${ones(d.shape(1, 2))}, ${d.below(5) - 2})`,

  (d) => {
    const [rows, columns] = d.shape(2, 2)
    const matrices = `np.eye(${rows}, ${d.pick([rows, rows, columns])}).add(np.zeros(${json([...d.shape(0, 1), rows, 1])}))`
    return `np.linalg.${d.pick(decompositions).replace('$', matrices)}`
  },
  (d) => {
    const [rows, columns] = d.shape(2, 2)
    const values = ones(d.near([rows, ...d.shape(0, 1)]))
    return d.pick([
      `np.linalg.solve(np.eye(${rows}), ${values})`,
      `np.linalg.lstsq(np.eye(${rows}, ${columns}), ${values}).${d.pick(['x', 's'])}`,
    ])
  },
  (d, s) =>
    `np.fft.${d.pick(['fft', 'ifft', 'rfft', 'irfft', 'hfft', 'ihfft'])}(${ones([...s, 4])}, ${d.pick(['undefined', d.size()])}, ${d.order(s.length + 1)[0]})`,
  (d) => {
    const name = `${d.pick(['', 'i', 'r', 'ir'])}fft${d.pick(['2', 'n'])}`
    const settings = d.pick(['', `, ${json(d.shape(2, 2))}`, ', undefined, [1, 0]', ', [3, 4], [0, -1]'])
    return `np.fft.${name}(${ones(d.shape(2).map((size) => size + 1))}${settings})`
  },
  (d, _, x) =>
    d.pick([`np.fft.fftshift(${x})`, `np.fft.ifftshift(${x}, 0)`, `np.fft.${d.pick(['', 'r'])}fftfreq(${d.size()})`]),

  (d, s, x) => {
    const entry = (): string =>
      d.pick(['0', "':'", "'1:'", "'0'", "'...'", "'newaxis'", '[0, 0]', '[0]', indices(d.shape(1, 2))])
    return `np.vindex(${[x, ...d.list(1 + d.below(s.length || 1), entry)].join(', ')})`
  },
  (d, s, x) => d.call('iindex', x, d.pick(['[0, 0]', '[[0], [0], [0]]']), d.axis(s.length)),
  (d, s, x) =>
    d.pick([
      d.call('choose', indices(s), `[${x}, ${ones(d.stretchable(s))}]`),
      `np.unravel_index(${indices(s)}, ${json(d.shape(1, 3))})`,
      `np.ravel_multi_index([${indices(s)}, ${indices(s)}], [2, 2])`,
      `np.indices(${json(d.shape(1, 3))})`,
      `np.diag_indices(${d.shape(1, 2)})`,
      `np.lexsort([${ones([d.size()])}])`,
    ]),
  (d, s, x) =>
    d.pick([
      `np.delete(${x}, 0, ${d.pick(['undefined', d.axis(s.length)])})`,
      `np.insert(${x}, ${d.pick(['0, 1', '0, [1, 2]', '[0, 0], 1'])})`,
      `np.append(${x}, ${d.pick([5, '[1, 2]'])}, ${d.pick(['undefined', 0])})`,
      `np.rollaxis(${x}, ${d.axis(s.length)})`,
      `np.row_stack([${x}, ${ones(d.near(s))}])`,
    ]),
  (d, s, x) => d.call('moveaxis', x, json(d.order(s.length).slice(-2)), json(d.order(s.length).slice(-2))),
  (d, s, x) => d.call(d.pick(['partition', 'argpartition']), x, 0, d.axis(s.length)),
  (d, s, x) =>
    d.pick([
      `np.trapezoid(${x}, undefined, 1, ${d.axis(s.length)})`,
      `np.diff(${x}, 1, ${d.axis(s.length)}, ${d.pick([0, x])})`,
      `np.${d.pick(['packbits', 'unpackbits'])}(${x}.astype('uint8'), ${d.axis(s.length)})`,
      `np.digitize(${x}, [0, 1])`,
      `np.interp(${x}, np.arange(2), np.arange(2))`,
      `np.polyval([1, 2], ${x})`,
      `np.argmax(${x}, undefined, true)`,
      `${x}.average(undefined, ${d.axis(s.length)})`,
    ]),
  (d) =>
    `np.${d.pick(['convolve', 'correlate'])}(${ones([d.size()])}, ${ones([d.size()])}${d.pick(['', ", 'same'", ", 'full'", ", 'valid'"])})`,
  (d, s, x) =>
    d.pick([
      `np.matvec(${x}, ${ones(d.near(s.slice(-1)))})`,
      `np.vecmat(${x}, ${ones(d.near([...s.slice(-1), d.size()]))})`,
      `np.${d.pick(['', 'linalg.'])}vecdot(${x}, ${ones([...s.slice(d.below(2), -1), ...d.near(s.slice(-1))])})`,
      `np.cross(${ones([...s.slice(3), 3])}, ${ones([...s.slice(3), 3])})`,
    ]),
  (d) => `np.${d.pick(['cov', 'corrcoef'])}(${ones([...d.shape(0, 1), 4])}, ${ones([4])})`,
  (d, s) =>
    `np.random.${d
      .pick(
        words(`gamma(1,1,$) beta(1,1,$) poisson(1,$) randint(0,3,$) choice(3,$) zipf(2,$) triangular(0,1,2,$)
      multinomial(3,[0.5,0.5],$) dirichlet([1,1,1],$) standard_t(2,$) geometric(0.5,$)`),
      )
      .replace('$', json(s))}`,
  (d, s, x) => `np.linalg.norm(${x}, undefined, ${d.pick(['undefined', d.axis(s.length), '[0, 1]'])}, ${d.oneIn(2)})`,
]

export function drawCalls(count: number, seed: number): string[] {
  return choices(count, seed).map((numbers, index) => {
    const draw = new CallDraw(numbers)
    const shape = draw.shape()
    return kinds[index % kinds.length](draw, shape, ones(shape))
  })
}
