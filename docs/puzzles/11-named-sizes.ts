// Predict the size that stands for the -1.

import type { Dim, Reshape } from 'starshape'
import type { Same, Solved } from './solved.js'

type Flat = Reshape<[Dim<'B'>, Dim<'T'>, 768], [-1, 384]>

// Your answer:
type Answer = [Dim<'B*T'>, 384]

export type Verdict = Solved<Same<Flat, Answer>>
