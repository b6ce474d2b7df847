// PGlite loads its parts with `import()`, which jest's sandbox lacks. So it runs in a thread.
const { once } = require('node:events')
const { isMainThread, parentPort, Worker } = require('node:worker_threads')

/** An empty Postgres in memory, with PGlite's `exec`, and a `query` that gives the rows. */
exports.startPglite = () => {
  const worker = new Worker(__filename)
  const call = async (...message) => {
    worker.postMessage(message)
    const [{ rows, error }] = await once(worker, 'message')
    if (error) throw Object.assign(new Error(), error)
    return JSON.parse(rows)
  }
  return {
    exec: (sql) => call('exec', sql),
    query: (sql, values) => call('query', sql, values),
    stop: () => worker.terminate(),
  }
}

if (!isMainThread) {
  const db = new (require('@electric-sql/pglite').PGlite)()
  parentPort.on('message', ([method, ...args]) =>
    db[method](...args).then(
      ({ rows = null }) => parentPort.postMessage({ rows: JSON.stringify(rows) }),
      ({ code, message }) => parentPort.postMessage({ error: { code, message } }),
    ),
  )
}
