// `starshape/tfjs/strict`: `starshape/tfjs/auto` with `strict` on.

/// <reference path="./auto.d.ts" />

import '../types/libraries/tfjs/overlay.js'

declare module '../types/libraries/tfjs/overlay.js' {
  interface ProjectOptions {
    strict: true
  }
}
