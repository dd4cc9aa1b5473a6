// `starshape/tfjs/auto`: shape checking for a whole project, whose imports stay as they are.
//
// A declared module wins over the package of its name. `@tensorflow/tfjs` and `-node` export these two again, and
// `-converter` takes its tensors from the first.

/// <reference path="../types/libraries/tfjs/auto/core.d.ts" />
/// <reference path="../types/libraries/tfjs/auto/classes.d.ts" />
/// <reference path="../types/libraries/tfjs/auto/layers.d.ts" />
