// One line on a terminal that shows how far a long run has come.

import { count } from './cli.js'

export class Progress {
  #files = ''
  #isShown = false
  /** @type {NodeJS.Timeout | undefined} */
  #timer

  /** @param {Pick<NodeJS.WriteStream, 'isTTY' | 'write'>} stream */
  constructor(stream) {
    this.stream = stream
    // It first shows after a second, so a short run prints nothing.
    if (stream.isTTY) this.#timer = setInterval(() => this.#draw(), 1000).unref()
  }

  /** @type {(done: number, total: number) => void} */
  update(done, total) {
    this.#files = `${done} of ${count(total, 'file')}, `
  }

  /** @type {() => void} */
  #draw() {
    this.stream.write(`\rChecking: ${this.#files}${Math.round(process.uptime())} s\x1b[K`)
    this.#isShown = true
  }

  /** @type {() => void} Makes room for other output. */
  clear() {
    if (this.#isShown) this.stream.write('\r\x1b[K')
    this.#isShown = false
  }

  /** @type {() => void} */
  stop() {
    clearInterval(this.#timer)
    this.clear()
  }
}
