// `numpy.fft`. A transform may crop or pad its axes, and a real one keeps half of the last.

import type { Add, FloorDiv, Mul, Sub } from '../../arithmetic/size.js'
import type { ShapeFail } from '../errors.js'
import type { ReplaceAxis, SizeAt } from '../operations/edit.js'
import type { After, Checked, Ranked } from './checks.js'

/** `'real'` is `rfft` and `ihfft`. `'inverse real'` is `irfft` and `hfft`. */
export type Transform = 'complex' | 'real' | 'inverse real'

/** A transform along one axis, of `Points` points if that is given. */
export type Fft<Of, Kind, Points = undefined, Axis = -1> = After<
  SizeAt<Of, Axis>,
  Checked<ReplaceAxis<Of, Axis, OutputSize<Kind, PointCount<Kind, SizeAt<Of, Axis>, Points>>>>
>

type PointCount<Kind, Length, Points> = Points extends undefined
  ? Kind extends 'inverse real'
    ? Mul<2, Sub<Length, 1>>
    : Length
  : Points

type OutputSize<Kind, Points> = Points extends 0
  ? ShapeFail<'a Fourier transform needs at least one point'>
  : Kind extends 'real'
    ? Add<FloorDiv<Points, 2>, 1>
    : Points

/** A transform along several axes: those given, else the last ones that `Points` has sizes for, else all. */
export type FftN<Of, Kind, Points = undefined, Axes = undefined> = Axes extends undefined
  ? Points extends undefined
    ? Kind extends 'complex'
      ? Checked<Of>
      : Fft<Of, Kind>
    : EachAxis<Of, Kind, Points, LastAxes<Points, []>>
  : EachAxis<Of, Kind, Points, Axes>

type LastAxes<Points, Done extends unknown[]> = Points extends readonly [unknown, ...infer Rest]
  ? LastAxes<Rest, [Sub<-1, Done['length']>, ...Done]>
  : Points extends readonly []
    ? Done
    : number[]

// Only the last axis is halved or doubled.
type EachAxis<Of, Kind, Points, Axes> = Axes extends readonly [...infer Earlier, infer Axis]
  ? Points extends undefined
    ? EachAxis<Fft<Of, Kind, undefined, Axis>, 'complex', undefined, Earlier>
    : Points extends readonly [...infer Others, infer Count]
      ? EachAxis<Fft<Of, Kind, Count extends -1 ? SizeAt<Of, Axis> : Count, Axis>, 'complex', Others, Earlier>
      : Points extends readonly []
        ? Unpaired
        : EachAxis<Fft<Of, Kind, number, Axis>, 'complex', Points, Earlier>
  : Axes extends readonly []
    ? Points extends undefined
      ? Of
      : Points extends readonly [unknown, ...unknown[]]
        ? Unpaired
        : Of
    : ReplaceAxis<Ranked<Of>, number, number>

type Unpaired = ShapeFail<'a Fourier transform needs one size for each of its axes'>
