// Fourier transforms, which work on the last axis, and the framing of signals.

import type { Compare, Mul, Sub } from '../../../arithmetic/size.js'
import type { After, Checked, IsLiteral, Ranked } from '../../../shapes/arrays/checks.js'
import type { Fft } from '../../../shapes/arrays/fourier.js'
import type { Divided, Places } from '../../../shapes/arrays/window.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Opaque } from '../../../support/opaque.js'
import type { AtLeast } from '../../common/rules.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { AnyTensor, DataShape, Given, Omitted, Takes } from '../operands.js'
import type { Amount, IfFloat, Matching, SizeIn } from './parts.js'

type Points<Length, Default = undefined> = 0 extends 1 & Length ? number : Length extends Omitted ? Default : Length

// Only three axes come back as they were. Any other batch becomes one axis, even an empty one.
type RealSignal<Of> = Of extends readonly [...infer Batch, infer Bins]
  ? Checked<[...(Batch extends [unknown, unknown] ? Batch : [Size<Batch>]), SamplesFor<Bins>]>
  : After<Of, number[]>

// One bin stays one sample.
type SamplesFor<Bins> = Bins extends 1 ? 1 : IsLiteral<Bins> extends true ? Mul<2, Sub<Bins, 1>> : number

export interface Spectral extends Table {
  /** The Fourier transform along the last axis. */
  fft(input: AnyTensor): Made<Fft<Takes<this[0], 'complex64'>, 'complex'>, 'complex64'>
  /** The inverse Fourier transform along the last axis. */
  ifft: this['fft']
  /** The Fourier transform of real values along the last axis, without its mirrored half. */
  rfft(input: AnyTensor, fftLength?: number): Made<Fft<Takes<this[0], 'float32'>, 'real', Points<this[1]>>, 'complex64'>
  /** The inverse of `rfft`. */
  irfft(input: AnyTensor): Made<RealSignal<Ranked<Takes<this[0], 'complex64'>>>, 'float32'>
}

type Framed<Of, Length, Step, PadsEnd> = After<
  After<Matching<Of, [number], 'the signal'>, On<2, AtLeast<Step, 1, 'the step'>>>,
  On<1, Checked<[Opaque<FrameCount<SizeIn<Of, 0>, Length, Step, PadsEnd>>, Length]>>
>

type FrameCount<Samples, Length, Step, PadsEnd> = [PadsEnd] extends [true]
  ? Divided<Samples, Step, 'ceil'>
  : [PadsEnd, Compare<Samples, Length>] extends [false, 'less']
    ? 0
    : [PadsEnd, Compare<Samples, Length>] extends [false, 'equal' | 'greater']
      ? Places<Samples, 0, Length, Step>
      : number

type PowerOfTwoFrom<Least> = IsLiteral<Least> extends true ? FirstAtLeast<Least, 1> : number

type FirstAtLeast<Least, Power> =
  Compare<Power, Least> extends infer Order
    ? Order extends 'less'
      ? FirstAtLeast<Least, Mul<Power, 2>>
      : Power
    : never

type Window<Length> = Made<Checked<[Amount<Length>]>, 'float32'>

export interface Windows extends Table {
  /** A window of the form `a - b * cos(…)`. */
  cosineWindow(windowLength: number, a: number, b: number): Window<this[0]>
}

/** `tf.signal`. */
export interface Signal extends Table {
  /** A Hann window of this length. */
  hannWindow(windowLength: number): Window<this[0]>
  /** A Hamming window of this length. */
  hammingWindow: this['hannWindow']
  /** Cuts a signal into frames `[count, frameLength]`. */
  frame(
    signal: AnyTensor,
    frameLength: number,
    frameStep: number,
    padEnd?: boolean,
    padValue?: number,
  ): Made<Framed<DataShape<this[0]>, Amount<this[1]>, Amount<this[2]>, Given<this[3], false>>, IfFloat<this[0]>>
  /** The short-time Fourier transform: `rfft` of each frame of a signal. */
  stft(
    signal: AnyTensor,
    frameLength: number,
    frameStep: number,
    fftLength?: number,
    windowFn?: (length: number) => AnyTensor,
  ): Made<
    Fft<
      Framed<DataShape<this[0]>, Amount<this[1]>, Amount<this[2]>, false>,
      'real',
      Points<this[3], PowerOfTwoFrom<Amount<this[1]>>>
    >,
    'complex64'
  >
}
