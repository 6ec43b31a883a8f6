openapi: 3.1.0
info:
  description: |-
    How much spare capacity New York's grid needs and what it costs, by NYISO's rules.

    Fields carry their unit in their name, and shares are fractions. Instants are ISO 8601 with an offset and come back in New York time. A date is a market day of 23, 24 or 25 hours. Errors are RFC 9457 problems, and a refused request stores nothing.

    The examples are synthetic. Run the POST and PUT examples first, and the GET examples have data.
  title: Headroom
  version: "1"
servers:
- description: This instance
  url: /
paths:
  /api/v1/forecasts:
    get:
      description: "List forecasts. Rows come by hour, component and zone."
      operationId: listForecasts
      parameters:
      - description: "The start: a market day, an instant with its offset, or epoch\
          \ milliseconds."
        example: 2026-07-15
        in: query
        name: from
        required: true
        schema:
          type:
          - string
          - "null"
      - description: "The end. A market day is included; an instant or epoch milliseconds\
          \ is not, unless it equals from."
        example: 2026-07-15
        in: query
        name: to
        required: true
        schema:
          type:
          - string
          - "null"
      - description: Only this zone.
        in: query
        name: zone
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - A
          - B
          - C
          - D
          - E
          - F
          - G
          - H
          - I
          - J
          - K
      - description: Only this component.
        in: query
        name: component
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - NET_LOAD
          - LAND_WIND
          - OFFSHORE_WIND
          - SOLAR
      - description: "The forecasts as they stood at this instant, epoch milliseconds\
          \ or end of a market day. By default, now."
        in: query
        name: asOf
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "The most rows on a page, from 1 to 200,000, which is also the\
          \ default."
        in: query
        name: limit
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: The previous page's nextCursor.
        in: query
        name: cursor
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "csv gives the rows as CSV, as does Accept: text/csv."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageZonalForecast"
            text/csv:
              schema:
                type: string
          description: A page of rows.
          headers:
            Headroom-Next-Cursor:
              description: "With CSV, the page's nextCursor."
              schema:
                type: string
            Headroom-Warning:
              description: "With CSV, one for each of the first few warnings."
              schema:
                type: string
            Headroom-Warning-Count:
              description: "With CSV, how many warnings there are."
              schema:
                type: string
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: List forecasts.
      tags:
      - Forecasts
    post:
      description: "Store forecasts. A row revises its hour, zone and component. The\
        \ earlier value is kept, for asOf."
      operationId: postForecasts
      parameters:
      - description: "Whether 07/01/2026 is month first or day first, where the file's\
          \ other dates do not show it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - MDY
          - DMY
      - description: "Whether 1.234 or 1,234 has decimals, where the file's other\
          \ numbers do not show it."
        in: query
        name: decimalMark
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - description: "The zone of times that have no offset, such as UTC. For CSV\
          \ and xlsx the default is America/New_York."
        in: query
        name: timeZone
        schema:
          type: string
      - description: "For at least 7 days, a retry with this key gets the first answer\
          \ and stores nothing. With another body it is a 409."
        in: header
        name: Idempotency-Key
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            example:
              items:
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: A
                component: NET_LOAD
                forecastMw: 2400
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: B
                component: NET_LOAD
                forecastMw: 1800
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: C
                component: NET_LOAD
                forecastMw: 2500
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: D
                component: NET_LOAD
                forecastMw: 650
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: E
                component: NET_LOAD
                forecastMw: 1250
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: F
                component: NET_LOAD
                forecastMw: 2100
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: G
                component: NET_LOAD
                forecastMw: 2050
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: H
                component: NET_LOAD
                forecastMw: 600
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: I
                component: NET_LOAD
                forecastMw: 1300
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: J
                component: NET_LOAD
                forecastMw: 10200
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: K
                component: NET_LOAD
                forecastMw: 4700
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: D
                component: LAND_WIND
                forecastMw: 420
                capacityMw: 1200
            schema:
              type: object
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/ZonalForecast"
              required:
              - items
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          text/csv:
            example: |
              hourBeginning,zone,component,forecastMw,capacityMw
              2026-07-15T17:00:00-04:00,A,NET_LOAD,2400,
              2026-07-15T17:00:00-04:00,B,NET_LOAD,1800,
              2026-07-15T17:00:00-04:00,C,NET_LOAD,2500,
              2026-07-15T17:00:00-04:00,D,NET_LOAD,650,
              2026-07-15T17:00:00-04:00,E,NET_LOAD,1250,
              2026-07-15T17:00:00-04:00,F,NET_LOAD,2100,
              2026-07-15T17:00:00-04:00,G,NET_LOAD,2050,
              2026-07-15T17:00:00-04:00,H,NET_LOAD,600,
              2026-07-15T17:00:00-04:00,I,NET_LOAD,1300,
              2026-07-15T17:00:00-04:00,J,NET_LOAD,10200,
              2026-07-15T17:00:00-04:00,K,NET_LOAD,4700,
              2026-07-15T17:00:00-04:00,D,LAND_WIND,420,1200
            schema:
              type: string
        description: "Rows as JSON, or as CSV or xlsx with the same column names.\
          \ Up to 256 MB."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
          description: What was stored.
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: Store forecasts.
      tags:
      - Forecasts
  /api/v1/history:
    get:
      description: "List history. Rows come by hour and then component, with their\
        \ latest values."
      operationId: listHistory
      parameters:
      - description: "The start: a market day, an instant with its offset, or epoch\
          \ milliseconds."
        example: 2026-07-15
        in: query
        name: from
        required: true
        schema:
          type:
          - string
          - "null"
      - description: "The end. A market day is included; an instant or epoch milliseconds\
          \ is not, unless it equals from."
        example: 2026-07-15
        in: query
        name: to
        required: true
        schema:
          type:
          - string
          - "null"
      - description: Only this component.
        in: query
        name: component
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - NET_LOAD
          - LAND_WIND
          - OFFSHORE_WIND
          - SOLAR
      - description: "The most rows on a page, from 1 to 200,000, which is also the\
          \ default."
        in: query
        name: limit
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: The previous page's nextCursor.
        in: query
        name: cursor
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "csv gives the rows as CSV, as does Accept: text/csv."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageHistoryHour"
            text/csv:
              schema:
                type: string
          description: A page of rows.
          headers:
            Headroom-Next-Cursor:
              description: "With CSV, the page's nextCursor."
              schema:
                type: string
            Headroom-Warning:
              description: "With CSV, one for each of the first few warnings."
              schema:
                type: string
            Headroom-Warning-Count:
              description: "With CSV, how many warnings there are."
              schema:
                type: string
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: List history.
      tags:
      - History
    post:
      description: "Store history. A row fills or replaces the values that it gives\
        \ for its hour and component, and leaves the others."
      operationId: postHistory
      parameters:
      - description: "Whether 07/01/2026 is month first or day first, where the file's\
          \ other dates do not show it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - MDY
          - DMY
      - description: "Whether 1.234 or 1,234 has decimals, where the file's other\
          \ numbers do not show it."
        in: query
        name: decimalMark
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - description: "The zone of times that have no offset, such as UTC. For CSV\
          \ and xlsx the default is America/New_York."
        in: query
        name: timeZone
        schema:
          type: string
      - description: "For at least 7 days, a retry with this key gets the first answer\
          \ and stores nothing. With another body it is a 409."
        in: header
        name: Idempotency-Key
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            example:
              items:
              - hourBeginning: 2024-07-15T16:00:00-04:00
                component: NET_LOAD
                dayAheadMw: 27100
                ahead60Mw: 27420
                ahead30Mw: 27480
                actualMw: 27510
              - hourBeginning: 2024-07-15T17:00:00-04:00
                component: NET_LOAD
                dayAheadMw: 27600
                ahead60Mw: 27390
                ahead30Mw: 27350
                actualMw: 27300
              - hourBeginning: 2024-07-15T18:00:00-04:00
                component: NET_LOAD
                dayAheadMw: 27200
                ahead60Mw: 27650
                ahead30Mw: 27700
                actualMw: 27760
              - hourBeginning: 2024-07-15T17:00:00-04:00
                component: LAND_WIND
                dayAheadMw: 640
                ahead60Mw: 590
                ahead30Mw: 575
                actualMw: 560
                capacityMw: 2500
            schema:
              type: object
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/HistoryHour"
              required:
              - items
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          text/csv:
            example: |
              hourBeginning,component,dayAheadMw,ahead60Mw,ahead30Mw,actualMw,capacityMw
              2024-07-15T16:00:00-04:00,NET_LOAD,27100,27420,27480,27510,
              2024-07-15T17:00:00-04:00,NET_LOAD,27600,27390,27350,27300,
              2024-07-15T18:00:00-04:00,NET_LOAD,27200,27650,27700,27760,
              2024-07-15T17:00:00-04:00,LAND_WIND,640,590,575,560,2500
            schema:
              type: string
        description: "Rows as JSON, or as CSV or xlsx with the same column names.\
          \ Up to 256 MB."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
          description: What was stored.
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: Store history.
      tags:
      - History
  /api/v1/imports/nyiso:
    post:
      description: |-
        Import NYISO's load files. Takes an isolf, palIntegrated or pal file, or a zip of them, in any order. The first day of
         isolf becomes the zonal load forecasts and the statewide day-ahead history; the other two give the actual.
      operationId: importNyiso
      parameters:
      - description: "Whether 07/01/2026 is month first or day first, where the file's\
          \ other dates do not show it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - MDY
          - DMY
      - description: "Whether 1.234 or 1,234 has decimals, where the file's other\
          \ numbers do not show it."
        in: query
        name: decimalMark
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - description: "The zone of times that have no offset, such as UTC. For CSV\
          \ and xlsx the default is America/New_York."
        in: query
        name: timeZone
        schema:
          type: string
      - description: "For at least 7 days, a retry with this key gets the first answer\
          \ and stores nothing. With another body it is a 409."
        in: header
        name: Idempotency-Key
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/zip:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          text/csv:
            example: |
              "Time Stamp","Capitl","Centrl","Dunwod","Genese","Hud Vl","Longil","Mhk Vl","Millwd","N.Y.C.","North","West","NYISO"
              "07/15/2026 00:00",1500,1800,800,1200,1300,2900,850,380,7000,600,1800,20130
            schema:
              type: string
        description: "A file, or a zip of files. Up to 256 MB."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportReceipt"
          description: "What was read from each file, and what was stored."
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: Import NYISO's load files.
      tags:
      - Imports
  /api/v1/requirements:
    get:
      description: |-
        List requirements. Rows come by hour, region and product. A row that lacks load or statistics is withheld and the
         warnings say why; if none is left the answer is 422.
      operationId: listRequirements
      parameters:
      - description: "The start: a market day, an instant with its offset, or epoch\
          \ milliseconds."
        example: 2026-07-15
        in: query
        name: from
        required: true
        schema:
          type:
          - string
          - "null"
      - description: "The end. A market day is included; an instant or epoch milliseconds\
          \ is not, unless it equals from."
        example: 2026-07-15
        in: query
        name: to
        required: true
        schema:
          type:
          - string
          - "null"
      - description: "The share of hours whose error should be covered, as a fraction.\
          \ By default 0.95."
        in: query
        name: percentile
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - description: Only these regions. Repeat it for several.
        in: query
        name: region
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - NYCA
            - EAST
            - SENY
            - NYC
            - LI
      - description: Only these products. Repeat it for several.
        in: query
        name: product
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - DAY_AHEAD_30
            - REAL_TIME_30
            - REAL_TIME_10
      - description: "The year whose newest statistics to use. By default, the year\
          \ before each hour's."
        in: query
        name: statisticsYear
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: "Answer as the service would have at this instant, epoch milliseconds\
          \ or end of a market day. By default, now."
        in: query
        name: asOf
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "The most rows on a page, from 1 to 200,000, which is also the\
          \ default."
        in: query
        name: limit
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: The previous page's nextCursor.
        in: query
        name: cursor
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "csv gives the rows as CSV, as does Accept: text/csv."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRequirementRow"
            text/csv:
              schema:
                type: string
          description: A page of rows.
          headers:
            Headroom-Next-Cursor:
              description: "With CSV, the page's nextCursor."
              schema:
                type: string
            Headroom-Warning:
              description: "With CSV, one for each of the first few warnings."
              schema:
                type: string
            Headroom-Warning-Count:
              description: "With CSV, how many warnings there are."
              schema:
                type: string
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: List requirements.
      tags:
      - Requirements
  /api/v1/requirements/what-if:
    post:
      description: |-
        Try a forecast. Gives the requirements for the posted hours from the posted rows alone and the stored statistics. It
         stores nothing.
      operationId: tryForecast
      parameters:
      - description: "The share of hours whose error should be covered, as a fraction.\
          \ By default 0.95."
        in: query
        name: percentile
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - description: Only these regions. Repeat it for several.
        in: query
        name: region
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - NYCA
            - EAST
            - SENY
            - NYC
            - LI
      - description: Only these products. Repeat it for several.
        in: query
        name: product
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - DAY_AHEAD_30
            - REAL_TIME_30
            - REAL_TIME_10
      - description: "The year whose newest statistics to use. By default, the year\
          \ before each hour's."
        in: query
        name: statisticsYear
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: "Answer as the service would have at this instant, epoch milliseconds\
          \ or end of a market day. By default, now."
        in: query
        name: asOf
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "The most rows on a page, from 1 to 200,000, which is also the\
          \ default."
        in: query
        name: limit
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: The previous page's nextCursor.
        in: query
        name: cursor
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "Whether 07/01/2026 is month first or day first, where the file's\
          \ other dates do not show it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - MDY
          - DMY
      - description: "Whether 1.234 or 1,234 has decimals, where the file's other\
          \ numbers do not show it."
        in: query
        name: decimalMark
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - description: "The zone of times that have no offset, such as UTC. For CSV\
          \ and xlsx the default is America/New_York."
        in: query
        name: timeZone
        schema:
          type: string
      - description: "csv gives the rows as CSV, as does Accept: text/csv."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            example:
              items:
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: A
                component: NET_LOAD
                forecastMw: 2400
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: B
                component: NET_LOAD
                forecastMw: 1800
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: C
                component: NET_LOAD
                forecastMw: 2500
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: D
                component: NET_LOAD
                forecastMw: 650
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: E
                component: NET_LOAD
                forecastMw: 1250
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: F
                component: NET_LOAD
                forecastMw: 2100
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: G
                component: NET_LOAD
                forecastMw: 2050
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: H
                component: NET_LOAD
                forecastMw: 600
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: I
                component: NET_LOAD
                forecastMw: 1300
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: J
                component: NET_LOAD
                forecastMw: 10200
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: K
                component: NET_LOAD
                forecastMw: 4700
              - hourBeginning: 2026-07-15T17:00:00-04:00
                zone: D
                component: LAND_WIND
                forecastMw: 420
                capacityMw: 1200
            schema:
              type: object
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/ZonalForecast"
              required:
              - items
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          text/csv:
            example: |
              hourBeginning,zone,component,forecastMw,capacityMw
              2026-07-15T17:00:00-04:00,A,NET_LOAD,2400,
              2026-07-15T17:00:00-04:00,B,NET_LOAD,1800,
              2026-07-15T17:00:00-04:00,C,NET_LOAD,2500,
              2026-07-15T17:00:00-04:00,D,NET_LOAD,650,
              2026-07-15T17:00:00-04:00,E,NET_LOAD,1250,
              2026-07-15T17:00:00-04:00,F,NET_LOAD,2100,
              2026-07-15T17:00:00-04:00,G,NET_LOAD,2050,
              2026-07-15T17:00:00-04:00,H,NET_LOAD,600,
              2026-07-15T17:00:00-04:00,I,NET_LOAD,1300,
              2026-07-15T17:00:00-04:00,J,NET_LOAD,10200,
              2026-07-15T17:00:00-04:00,K,NET_LOAD,4700,
              2026-07-15T17:00:00-04:00,D,LAND_WIND,420,1200
            schema:
              type: string
        description: "Rows as JSON, or as CSV or xlsx with the same column names.\
          \ Up to 256 MB."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRequirementRow"
            text/csv:
              schema:
                type: string
          description: A page of rows.
          headers:
            Headroom-Next-Cursor:
              description: "With CSV, the page's nextCursor."
              schema:
                type: string
            Headroom-Warning:
              description: "With CSV, one for each of the first few warnings."
              schema:
                type: string
            Headroom-Warning-Count:
              description: "With CSV, how many warnings there are."
              schema:
                type: string
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: Try a forecast.
      tags:
      - Requirements
  /api/v1/statistics:
    get:
      description: "List versions of statistics. Every year's are given, oldest first."
      operationId: listStatistics
      parameters:
      - description: "The most rows on a page, from 1 to 200,000, which is also the\
          \ default."
        in: query
        name: limit
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: The previous page's nextCursor.
        in: query
        name: cursor
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "csv gives the rows as CSV, as does Accept: text/csv."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageStatisticsSummary"
            text/csv:
              schema:
                type: string
          description: A page of rows.
          headers:
            Headroom-Next-Cursor:
              description: "With CSV, the page's nextCursor."
              schema:
                type: string
            Headroom-Warning:
              description: "With CSV, one for each of the first few warnings."
              schema:
                type: string
            Headroom-Warning-Count:
              description: "With CSV, how many warnings there are."
              schema:
                type: string
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: List versions of statistics.
      tags:
      - Statistics
    post:
      description: Compute a year's statistics. They are measured from the stored
        history and become the year's newest version.
      operationId: computeStatistics
      parameters:
      - description: "For at least 7 days, a retry with this key gets the first answer\
          \ and stores nothing. With another body it is a 409."
        in: header
        name: Idempotency-Key
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            example:
              year: 2024
            schema:
              $ref: "#/components/schemas/StatisticsRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statistics"
          description: The new version.
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: Compute a year's statistics.
      tags:
      - Statistics
  /api/v1/statistics/{year}:
    get:
      description: "Get a year's statistics. As CSV it gives the items, in the form\
        \ that PUT takes."
      operationId: getStatistics
      parameters:
      - description: The calendar year that they describe.
        example: 2025
        in: path
        name: year
        required: true
        schema:
          type: integer
          format: int32
      - description: "By default, the newest."
        in: query
        name: version
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - description: "csv gives the rows as CSV, as does Accept: text/csv."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statistics"
            text/csv:
              schema:
                type: string
          description: The version.
          headers:
            Headroom-Next-Cursor:
              description: "With CSV, the page's nextCursor."
              schema:
                type: string
            Headroom-Warning:
              description: "With CSV, one for each of the first few warnings."
              schema:
                type: string
            Headroom-Warning-Count:
              description: "With CSV, how many warnings there are."
              schema:
                type: string
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: Get a year's statistics.
      tags:
      - Statistics
    put:
      description: "Enter a year's statistics as published. The rows are the whole\
        \ of a new version, unless they equal the newest."
      operationId: enterStatistics
      parameters:
      - description: The calendar year that they describe.
        example: 2025
        in: path
        name: year
        required: true
        schema:
          type: integer
          format: int32
      - description: "Whether 07/01/2026 is month first or day first, where the file's\
          \ other dates do not show it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - MDY
          - DMY
      - description: "Whether 1.234 or 1,234 has decimals, where the file's other\
          \ numbers do not show it."
        in: query
        name: decimalMark
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - description: "The zone of times that have no offset, such as UTC. For CSV\
          \ and xlsx the default is America/New_York."
        in: query
        name: timeZone
        schema:
          type: string
      - description: "For at least 7 days, a retry with this key gets the first answer\
          \ and stores nothing. With another body it is a 409."
        in: header
        name: Idempotency-Key
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - description: "csv gives the rows as CSV, as does Accept: text/csv."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            example:
              items:
              - component: NET_LOAD
                horizon: DAY_AHEAD
                mean: 0.002
                standardDeviation: 0.022
              - component: LAND_WIND
                horizon: DAY_AHEAD
                binUpTo: 0.2
                mean: 0.15
                standardDeviation: 0.45
              - component: LAND_WIND
                horizon: DAY_AHEAD
                binUpTo: 0.4
                mean: 0.05
                standardDeviation: 0.3
              - component: LAND_WIND
                horizon: DAY_AHEAD
                binUpTo: 0.6
                mean: 0.02
                standardDeviation: 0.2
              - component: LAND_WIND
                horizon: DAY_AHEAD
                mean: 0.02
                standardDeviation: 0.12
            schema:
              type: object
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/ErrorStatistic"
              required:
              - items
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          text/csv:
            example: |
              component,horizon,binUpTo,mean,standardDeviation
              NET_LOAD,DAY_AHEAD,,0.002,0.022
              LAND_WIND,DAY_AHEAD,0.2,0.15,0.45
              LAND_WIND,DAY_AHEAD,0.4,0.05,0.3
              LAND_WIND,DAY_AHEAD,0.6,0.02,0.2
              LAND_WIND,DAY_AHEAD,,0.02,0.12
            schema:
              type: string
        description: "Rows as JSON, or as CSV or xlsx with the same column names.\
          \ Up to 256 MB."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statistics"
            text/csv:
              schema:
                type: string
          description: The year's newest version.
          headers:
            Headroom-Next-Cursor:
              description: "With CSV, the page's nextCursor."
              schema:
                type: string
            Headroom-Warning:
              description: "With CSV, one for each of the first few warnings."
              schema:
                type: string
            Headroom-Warning-Count:
              description: "With CSV, how many warnings there are."
              schema:
                type: string
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: "Refused, with nothing stored: 400 unreadable, 404, 409, 413\
            \ too large, or 422 readable but wrong."
      summary: Enter a year's statistics as published.
      tags:
      - Statistics
components:
  schemas:
    Changes:
      type: object
      description: What a post did. Posting the same thing again leaves everything
        unchanged.
      properties:
        added:
          type: integer
          format: int32
          description: Rows that were new.
        revised:
          type: integer
          format: int32
          description: Rows that filled or replaced values of a stored row.
        unchanged:
          type: integer
          format: int32
          description: Rows that were already stored.
      required:
      - added
      - revised
      - unchanged
    ErrorStatistic:
      type: object
      description: "The forecast error of one component, at one horizon, in one bin."
      properties:
        binAbove:
          type: number
          format: double
          description: |-
            The bin's lower edge, as a share of capacity. Absent for the lowest bin and for net load. On input it
                 defaults to the next lower binUpTo.
        binUpTo:
          type: number
          format: double
          description: "The bin's upper edge, which belongs to it, as a share of capacity.\
            \ Absent for the top bin and for net load."
        component:
          type: string
          description: What was forecast.
          enum:
          - NET_LOAD
          - LAND_WIND
          - OFFSHORE_WIND
          - SOLAR
        count:
          type: integer
          format: int32
          description: "The hours measured, where known."
        horizon:
          type: string
          description: How long before the hour the forecast was made.
          enum:
          - DAY_AHEAD
          - AHEAD_60
          - AHEAD_30
        mean:
          type: number
          format: double
          description: "The mean error, as a fraction of the day-ahead forecast. Positive\
            \ is more load or less output than forecast."
        standardDeviation:
          type: number
          format: double
          description: "The error's sample standard deviation, as a fraction of the\
            \ day-ahead forecast."
      required:
      - component
      - horizon
      - mean
      - standardDeviation
    Fault:
      type: object
      description: "One thing that is wrong with a request, and where."
      properties:
        column:
          type: string
          description: "The column, as the file's header spells it."
        detail:
          type: string
          description: "What is wrong, and the remedy."
        file:
          type: string
          description: The file inside a zip.
        pointer:
          type: string
          description: "JSON Pointer into the body, or a slash and a parameter's name.\
            \ Empty for the request as a whole."
        row:
          type: integer
          format: int64
          description: "The row of a CSV or xlsx file, counting from 1 as a spreadsheet\
            \ does."
      required:
      - detail
    HistoryHour:
      type: object
      description: One component's statewide forecasts and outcome in one hour. Any
        value may be absent and be posted later.
      properties:
        actualMw:
          type: number
          format: double
          description: "The hour's average load or output, in MW. Wind and solar may\
            \ be negative."
        ahead30Mw:
          type: number
          format: double
          description: "The forecast made 30 minutes ahead, in MW."
        ahead60Mw:
          type: number
          format: double
          description: "The forecast made 60 minutes ahead, in MW."
        capacityMw:
          type: number
          format: double
          description: "Installed wind or solar capacity, in MW. Net load needs none."
        component:
          type: string
          description: What was forecast. NET_LOAD is load less behind-the-meter solar.
          enum:
          - NET_LOAD
          - LAND_WIND
          - OFFSHORE_WIND
          - SOLAR
        dayAheadMw:
          type: number
          format: double
          description: "The day-ahead forecast, in MW."
        hourBeginning:
          type: string
          format: date-time
          description: The start of the hour.
      required:
      - component
      - hourBeginning
    HoursLeftOut:
      type: object
      description: Hours of the year that a component's statistics at one horizon
        could not use.
      properties:
        component:
          type: string
          description: What was forecast.
          enum:
          - NET_LOAD
          - LAND_WIND
          - OFFSHORE_WIND
          - SOLAR
        horizon:
          type: string
          description: How long before the hour the forecast was made.
          enum:
          - DAY_AHEAD
          - AHEAD_60
          - AHEAD_30
        hours:
          type: integer
          format: int32
          description: How many hours.
        reason:
          type: string
          description: The first reason that applied. SMALL_FORECAST is under minForecastShare
            of capacity.
          enum:
          - NO_HISTORY
          - NO_DAY_AHEAD_FORECAST
          - NO_REAL_TIME_FORECAST
          - NO_ACTUAL
          - ZERO_FORECAST
          - NO_CAPACITY
          - SMALL_FORECAST
          - ALONE_IN_BIN
      required:
      - component
      - horizon
      - hours
      - reason
    ImportReceipt:
      type: object
      description: What an import read and stored.
      properties:
        files:
          type: array
          description: Each file that was read.
          items:
            $ref: "#/components/schemas/ImportedFile"
        forecasts:
          $ref: "#/components/schemas/Changes"
          description: "What happened to the zonal forecasts, in rows of one hour\
            \ and zone."
        history:
          $ref: "#/components/schemas/Changes"
          description: "What happened to the statewide history, in hours."
        warnings:
          type: array
          description: "Hours that were left out, and other oddities."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - files
      - forecasts
      - history
      - warnings
    ImportedFile:
      type: object
      description: What was read from one file.
      properties:
        firstHour:
          type: string
          format: date-time
          description: The beginning of the first such hour.
        hours:
          type: integer
          format: int32
          description: "The hours that got a statewide value: a day-ahead forecast\
            \ from ISOLF, an actual from the others."
        kind:
          type: string
          description: "Which of NYISO's files it is, going by its columns."
          enum:
          - ISOLF
          - PAL_INTEGRATED
          - PAL
        lastHour:
          type: string
          format: date-time
          description: The beginning of the last such hour.
        name:
          type: string
          description: "The file's name, where it had one."
        rows:
          type: integer
          format: int32
          description: The rows that it holds.
      required:
      - hours
      - kind
      - rows
    PageHistoryHour:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The rows.
          items:
            $ref: "#/components/schemas/HistoryHour"
        nextCursor:
          type: string
          description: Present when more rows follow. Repeat the request with it as
            cursor.
        warnings:
          type: array
          description: "What the reader of these rows should know, such as rows that\
            \ were withheld."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - items
      - warnings
    PageRequirementRow:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The rows.
          items:
            $ref: "#/components/schemas/RequirementRow"
        nextCursor:
          type: string
          description: Present when more rows follow. Repeat the request with it as
            cursor.
        warnings:
          type: array
          description: "What the reader of these rows should know, such as rows that\
            \ were withheld."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - items
      - warnings
    PageStatisticsSummary:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The rows.
          items:
            $ref: "#/components/schemas/StatisticsSummary"
        nextCursor:
          type: string
          description: Present when more rows follow. Repeat the request with it as
            cursor.
        warnings:
          type: array
          description: "What the reader of these rows should know, such as rows that\
            \ were withheld."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - items
      - warnings
    PageZonalForecast:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The rows.
          items:
            $ref: "#/components/schemas/ZonalForecast"
        nextCursor:
          type: string
          description: Present when more rows follow. Repeat the request with it as
            cursor.
        warnings:
          type: array
          description: "What the reader of these rows should know, such as rows that\
            \ were withheld."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - items
      - warnings
    Problem:
      type: object
      description: An RFC 9457 problem. A refused request has stored nothing.
      properties:
        detail:
          type: string
          description: "The first error in words, and how many more there are."
        errors:
          type: array
          description: "Each thing that is wrong, up to 100."
          items:
            $ref: "#/components/schemas/Fault"
        instance:
          type: string
          description: The path that was asked for.
        status:
          type: integer
          format: int32
          description: The HTTP status.
        title:
          type: string
          description: "The kind of problem, in words."
        type:
          type: string
          description: "Stable name of the kind of problem, such as urn:headroom:problem:invalid."
      required:
      - detail
      - errors
      - instance
      - status
      - title
      - type
    Receipt:
      type: object
      description: What a post of rows did. Posting the same rows again leaves them
        all unchanged.
      properties:
        added:
          type: integer
          format: int32
          description: Rows that were new.
        revised:
          type: integer
          format: int32
          description: Rows that filled or replaced values of a stored row.
        rows:
          type: integer
          format: int32
          description: Rows read. A row that repeats another counts here and only
            once below.
        unchanged:
          type: integer
          format: int32
          description: Rows that were already stored.
        warnings:
          type: array
          description: "What was assumed, or looks wrong but was stored."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - added
      - revised
      - rows
      - unchanged
      - warnings
    RequirementRow:
      type: object
      description: |-
        The uncertainty reserve for one hour, region and product, and how it was reached. The four contributions add up to the
         requirement, unless that was floored at zero. A bin is absent where the region has no forecast of the component.
      properties:
        hourBeginning:
          type: string
          format: date-time
          description: The start of the hour.
        landWindBin:
          type: string
          description: "The bin that the statewide share of capacity fell in, such\
            \ as \"0.2 to 0.4\"."
        landWindContributionMw:
          type: number
          format: double
          description: "Land wind's part of the requirement, in MW."
        landWindForecastMw:
          type: number
          format: double
          description: "The region's day-ahead land wind, in MW."
        meanErrorMw:
          type: number
          format: double
          description: "The components' expected errors, summed, in MW."
        netLoadContributionMw:
          type: number
          format: double
          description: "Net load's part of the requirement, in MW."
        netLoadForecastMw:
          type: number
          format: double
          description: "The region's day-ahead net load, in MW."
        offshoreWindBin:
          type: string
          description: The bin that the statewide share of capacity fell in.
        offshoreWindBorrowed:
          type: boolean
          description: Whether land wind's statistics stood in for offshore wind's.
        offshoreWindContributionMw:
          type: number
          format: double
          description: "Offshore wind's part of the requirement, in MW."
        offshoreWindForecastMw:
          type: number
          format: double
          description: "The region's day-ahead offshore wind, in MW."
        percentile:
          type: number
          format: double
          description: The share of hours whose error it is meant to cover.
        product:
          type: string
          description: The reserve product.
          enum:
          - DAY_AHEAD_30
          - REAL_TIME_30
          - REAL_TIME_10
        region:
          type: string
          description: The reserve region.
          enum:
          - NYCA
          - EAST
          - SENY
          - NYC
          - LI
        requirementMw:
          type: number
          format: double
          description: "meanErrorMw plus the percentile's z-score times standardDeviationMw,\
            \ and at least zero, in MW."
        solarBin:
          type: string
          description: The bin that the statewide share of capacity fell in.
        solarContributionMw:
          type: number
          format: double
          description: "Solar's part of the requirement, in MW."
        solarForecastMw:
          type: number
          format: double
          description: "The region's day-ahead solar, in MW."
        standardDeviationMw:
          type: number
          format: double
          description: "The standard deviation of that sum, in MW."
        statisticsVersion:
          type: integer
          format: int32
          description: Their version.
        statisticsYear:
          type: integer
          format: int32
          description: The year of the statistics used.
      required:
      - hourBeginning
      - landWindContributionMw
      - landWindForecastMw
      - meanErrorMw
      - netLoadContributionMw
      - netLoadForecastMw
      - offshoreWindBorrowed
      - offshoreWindContributionMw
      - offshoreWindForecastMw
      - percentile
      - product
      - region
      - requirementMw
      - solarContributionMw
      - solarForecastMw
      - standardDeviationMw
      - statisticsVersion
      - statisticsYear
    Statistics:
      type: object
      description: One version of a year's statistics. It never changes.
      properties:
        hoursLeftOut:
          type: array
          description: "The hours not used. With the counts in items, they add up\
            \ to the year."
          items:
            $ref: "#/components/schemas/HoursLeftOut"
        items:
          type: array
          description: "The figures, by component, horizon and bin. A bin with under\
            \ two hours is absent."
          items:
            $ref: "#/components/schemas/ErrorStatistic"
        minForecastShare:
          type: number
          format: double
          description: The share of capacity under which wind and solar hours were
            left out.
        recordedAt:
          type: string
          format: date-time
          description: When it was stored.
        source:
          type: string
          description: Whether it was computed from history or entered as published.
          enum:
          - COMPUTED
          - PUBLISHED
        version:
          type: integer
          format: int32
          description: Counts from 1 within the year.
        warnings:
          type: array
          description: "Thin bins, part years and suspect hours."
          items:
            $ref: "#/components/schemas/Warning"
        year:
          type: integer
          format: int32
          description: The calendar year that it describes. By default it serves the
            year after.
      required:
      - hoursLeftOut
      - items
      - recordedAt
      - source
      - version
      - warnings
      - year
    StatisticsRequest:
      type: object
      description: Which statistics to compute.
      properties:
        binEdges:
          type: object
          additionalProperties:
            type: array
            items:
              type: number
              format: double
          description: |-
            Rising shares of capacity at which a component's bins meet. By default NYISO's: 0.2, 0.4 and 0.6 for wind,
                 and 0.3 and 0.45 for solar.
        minForecastShare:
          type: number
          format: double
          description: Wind and solar hours forecast under this share of capacity
            are left out. By default 0.01.
        year:
          type: integer
          format: int32
          description: "The calendar year, in New York time."
      required:
      - year
    StatisticsSummary:
      type: object
      description: "A stored version, without its figures."
      properties:
        recordedAt:
          type: string
          format: date-time
          description: When it was stored.
        source:
          type: string
          description: Whether it was computed from history or entered as published.
          enum:
          - COMPUTED
          - PUBLISHED
        version:
          type: integer
          format: int32
          description: Counts from 1 within the year.
        year:
          type: integer
          format: int32
          description: The calendar year that it describes.
      required:
      - recordedAt
      - source
      - version
      - year
    Warning:
      type: object
      description: Something that did not stop the answer but that its reader should
        know.
      properties:
        code:
          type: string
          description: "Stable name of the kind of warning, for programs."
        detail:
          type: string
          description: "What happened and what to do about it, for people."
      required:
      - code
      - detail
    ZonalForecast:
      type: object
      description: One component's day-ahead forecast for one zone and hour.
      properties:
        capacityMw:
          type: number
          format: double
          description: |-
            The zone's installed wind or solar capacity, in MW, which picks the bin. Net load needs none. A
                 revision that leaves it out keeps the stored value.
        component:
          type: string
          description: What is forecast. NET_LOAD is load less behind-the-meter solar.
          enum:
          - NET_LOAD
          - LAND_WIND
          - OFFSHORE_WIND
          - SOLAR
        forecastMw:
          type: number
          format: double
          description: "The forecast, in MW."
        hourBeginning:
          type: string
          format: date-time
          description: The start of the hour.
        zone:
          type: string
          description: "A to K. NYISO's names, such as N.Y.C., are accepted too."
          enum:
          - A
          - B
          - C
          - D
          - E
          - F
          - G
          - H
          - I
          - J
          - K
      required:
      - component
      - forecastMw
      - hourBeginning
      - zone
