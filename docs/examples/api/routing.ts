// Serves @api-ts/io-ts-http routes from Express: decode the request, encode the response.
import type * as h from '@api-ts/io-ts-http'
import { type Issue, issuesOf } from 'branded-uuid'
import type { ErrorRequestHandler, Express, Response } from 'express'
import * as E from 'fp-ts/lib/Either.js'
import type * as t from 'io-ts'

type Reply<R extends h.HttpRoute> = {
  [Status in keyof R['response'] & number]: [Status, t.TypeOf<R['response'][Status]>]
}[keyof R['response'] & number]

const sendErrors = (response: Response, status: number, errors: Array<Issue>): void =>
  void response.status(status).json({ errors })

export const serve =
  <R extends h.HttpRoute>(app: Express, route: R) =>
  (handle: (request: t.TypeOf<R['request']>) => Promise<Reply<R>>): void => {
    const method = route.method.toLowerCase() as h.Method
    app[method](
      route.path.replace(/{(\w+)}/g, ':$1'),
      async ({ params, query, body }, response) => {
        const request = route.request.decode({ params, query, body })
        if (E.isLeft(request)) return sendErrors(response, 400, issuesOf(request.left))
        const [status, payload] = await handle(request.right)
        response.status(status).json(route.response[status].encode(payload))
      },
    )
  }

export const onError: ErrorRequestHandler = (error, _request, response, next) => {
  if (response.headersSent) return next(error)
  if (error.status < 500)
    return sendErrors(response, error.status, [{ path: [], message: error.message }])
  console.error(error)
  sendErrors(response, 500, [{ path: [], message: 'internal error' }])
}
