// NestJS validates by a Standard Schema, and its Swagger module describes that.
import 'reflect-metadata'
import * as nest from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ApiOkResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { jsonSchemaOf, standard } from 'branded-uuid'
import type * as t from 'io-ts'
import { create, find, NewOrder, Order, Params } from './orders.js'

const GivesOrder = ApiOkResponse({ schema: jsonSchemaOf(Order, { target: 'openapi-3.0' }) })

@nest.Controller('orders')
class Orders {
  @nest.Post()
  @nest.HttpCode(200)
  @GivesOrder
  create(@nest.Body({ schema: standard(NewOrder) }) body: t.TypeOf<typeof NewOrder>) {
    return create(body)
  }

  @nest.Get(':id')
  @GivesOrder
  find(@nest.Param({ schema: standard(Params) }) { id }: t.TypeOf<typeof Params>) {
    const order = find(id)
    if (order === undefined) throw new nest.NotFoundException()
    return order
  }
}

@nest.Module({ controllers: [Orders] })
class AppModule {}

export const app = await NestFactory.create(AppModule, { logger: ['error'] })
app.useGlobalPipes(new nest.StandardSchemaValidationPipe())

export const document = SwaggerModule.createDocument(app, new DocumentBuilder().build())
