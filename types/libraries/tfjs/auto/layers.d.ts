// `@tensorflow/tfjs-layers` under `starshape/tfjs/auto`.
