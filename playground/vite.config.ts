import { defineConfig } from 'vite'
import { libraryPlugin } from './library.js'

export default defineConfig({
  // Relative addresses let the built page stand in any folder of any host.
  base: './',
  plugins: [libraryPlugin()],
  worker: { format: 'es', plugins: () => [libraryPlugin()] },
  // Monaco's modules must be loaded once each, and bundling them beforehand finds the workers' too late.
  optimizeDeps: { entries: ['index.html', 'src/worker/typescript.ts', 'src/worker/editor.ts'] },
  build: { chunkSizeWarningLimit: 16_000, reportCompressedSize: false },
})
