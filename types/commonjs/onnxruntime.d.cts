// The same types for `require`, which under `module: node16` cannot reach an ES module by itself.

export type * from '../../onnxruntime.js' with { 'resolution-mode': 'import' }
