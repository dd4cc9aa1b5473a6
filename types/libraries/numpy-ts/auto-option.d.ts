// Tells the tables that `starshape/numpy-ts/auto` is on. Only a module can add to another, and that entry is none.

import './operands.js'

declare module './operands.js' {
  interface ProjectOptions {
    auto: true
  }
}
