// Recurrent layers. Each gives a list of shapes: its output, and then its states if it returns them.

import type { Mul } from '../../../../arithmetic/size.js'
import type { Fail } from '../../../../support/fail.js'
import type { After, Refuse } from '../../../common/guard.js'
import type { Option } from '../config.js'
import type { Differ, Print, PrintAll, Sizes, WithAxes } from '../sizes.js'
import type { Spec } from '../spec.js'
import type { Count } from './core.js'
import type { Convolved, FormatOf, IfChannelsLast } from './spatial.js'

type NoTimeAxis = 'put the steps in inputShape, or give the recurrent layer before it returnSequences: true'

/** The widths of a cell's states, that of its output first. A stack lists its cells from the last. */
export type StateWidths<Cell> =
  Cell extends Spec<infer Name, infer Config>
    ? Name extends 'lstm' | 'lstmCell'
      ? [Count<Config, 'units'>, Count<Config, 'units'>]
      : Name extends 'gru' | 'gruCell' | 'simpleRNN' | 'simpleRNNCell'
        ? [Count<Config, 'units'>]
        : Name extends 'rnn' | 'stackedRNNCells'
          ? StateWidths<Option<Config, Name extends 'rnn' ? 'cell' : 'cells'>>
          : number[]
    : Cell extends [...infer Lower, infer Top]
      ? [...StateWidths<Top>, ...StateWidths<Lower>]
      : Cell extends []
        ? []
        : number[]

/** `Inputs` are the sequences, and then the initial states if there are any. */
export type Recurrent<Inputs extends Sizes[], Name extends string, Config, Widths = StateWidths<[Name, Config]>> =
  WithAxes<Inputs[0], ['batch', 'time', 'features'], Name, NoTimeAxis> extends infer Of
    ? Of extends [infer Batch, infer Time, infer Features]
      ? Features extends string
        ? Refuse<`${Name} needs the number of features, but is given ${Print<Of>}`>
        : Widths extends number[]
          ? Unrolled<
              Inputs,
              Name,
              Config,
              Time,
              [Batch, Widths[0]],
              { [Index in keyof Widths]: [Batch, Widths[Index]] }
            >
          : Extract<Extract<Widths, unknown[]>[number], Fail>
      : Of
    : never

export type ConvolvedInTime<Inputs extends Sizes[], Config, Name extends string = 'convLstm2d'> =
  WithAxes<Inputs[0], FrameAxes<FormatOf<Config>>, Name, NoTimeAxis> extends infer Of
    ? Of extends [infer Batch extends Sizes[0], infer Time, ...infer Frame extends Sizes]
      ? IfChannelsLast<Convolved<[Batch, ...Frame], Name, 2, Config>, Config> extends infer State
        ? State extends Fail
          ? State
          : Unrolled<Inputs, Name, Config, Time, State, [State, State]>
        : never
      : Of
    : never

type FrameAxes<Format> = Format extends 'channelsFirst'
  ? ['batch', 'time', 'channels', 'height', 'width']
  : ['batch', 'time', 'height', 'width', 'channels']

type Unrolled<Inputs, Name extends string, Config, Time, Step, States extends unknown[]> = After<
  InitialStates<Inputs, Name, States>,
  WithStates<[OverTime<Step, Time, Option<Config, 'returnSequences', false>>], States, Config>
>

type OverTime<Step, Time, IsSequence> = IsSequence extends false
  ? Step
  : Step extends [infer Batch, ...infer Rest]
    ? IsSequence extends true
      ? [Batch, Time, ...Rest]
      : [Batch, ...number[], ...Rest]
    : never

type WithStates<Outputs extends unknown[], States extends unknown[], Config> =
  Option<Config, 'returnState', false> extends false
    ? Outputs
    : Option<Config, 'returnState'> extends true
      ? [...Outputs, ...States]
      : [...Outputs, ...number[][]]

type InitialStates<Inputs, Name extends string, States extends unknown[]> = Inputs extends [unknown, ...infer Given]
  ? Given extends []
    ? []
    : number extends Given['length'] | States['length']
      ? []
      : true extends Misfits<Given, States>
        ? Refuse<`the initial state of ${Name} is ${PrintAll<States>}, but it is given ${PrintAll<Given>}`>
        : []
  : []

type Misfits<Given extends unknown[], States extends unknown[]> = Given['length'] extends States['length']
  ? {
      [Index in keyof Given]: Differ<Extract<Given[Index], Sizes>, Extract<States[Index & keyof States], Sizes>>
    }[number]
  : true

/** `OneWay` is what the wrapped layer gives. A `mergeMode` of `null` keeps the two directions apart. */
export type BothWays<Inputs, OneWay, Config> = OneWay extends [infer Output, ...infer States]
  ? After<
      States extends [] ? [] : InitialStates<Inputs, 'bidirectional', [...States, ...States]>,
      [...Directions<Output, MergeMode<Config>>, ...States, ...States]
    >
  : OneWay

type MergeMode<Config> = 'mergeMode' extends keyof Config
  ? [Config['mergeMode']] extends [undefined]
    ? 'concat'
    : Config['mergeMode']
  : Option<Config, 'mergeMode', 'concat'>

type Directions<Output, Mode> = Mode extends null
  ? [Output, Output]
  : Mode extends 'sum' | 'mul' | 'ave'
    ? [Output]
    : Output extends [...infer Front, infer Width]
      ? [[...Front, Mode extends 'concat' ? Mul<Width, 2> : number]]
      : [Output]
