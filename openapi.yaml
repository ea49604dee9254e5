info:
  description: Send a block model and the stope design rules. Get the most valuable stopes, with a proven bound.
  title: openstope
  version: 0.2.0
paths:
  /v1/block-models:
    post:
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockModel'
          headers:
            Location:
              description: The path of what was made.
              required: true
              schema:
                type: string
        '202':
          description: 'With `Prefer: respond-async`: the file has arrived, and is being read.'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          headers:
            Location:
              description: The path of what was made.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BAD_REQUEST'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '413':
          $ref: '#/components/responses/REQUEST_ENTITY_TOO_LARGE'
        '415':
          $ref: '#/components/responses/UNSUPPORTED_MEDIA_TYPE'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Upload a block model, and see how it was read
      tags:
      - Block models
      operationId: uploadBlockModel
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: string
                  format: binary
                options:
                  $ref: '#/components/schemas/ReadOptions'
              additionalProperties: false
            encoding:
              options:
                contentType: application/json
      security:
      - key: []
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A retry with the same key and body gets the first answer. With another body it gets 422.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, the answer is a 202 as soon as the file has arrived.
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 50
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      - in: query
        name: sha256
        description: Only the models that were read from the file with this digest.
        schema:
          type: string
          pattern: ^[0-9a-f]{64}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockModelPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: List uploaded block models
      tags:
      - Block models
      operationId: listBlockModels
      security:
      - key: []
  /v1/block-models/{model_id}:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockModel'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read a block model's summary
      tags:
      - Block models
      operationId: getBlockModel
      security:
      - key: []
    parameters:
    - in: path
      name: model_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      responses:
        '204':
          description: No Content
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Delete a block model that no unfinished job needs
      tags:
      - Block models
      operationId: deleteBlockModel
      security:
      - key: []
  /v1/block-models/{model_id}/preview:
    get:
      parameters:
      - in: query
        name: column
        description: A grade or a value, or a mean that the model's `likely.realisations` names. The default is the first
          of its `likely.columns`.
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: false
      - in: query
        name: cutoff
        description: The default is a guess from the grades, knowing no price.
        schema:
          type: number
          minimum: -1.0e+18
          maximum: 1.0e+18
        required: false
      - in: query
        name: density_column
        description: The default is the model's `likely.density`. Empty for none.
        schema:
          type: string
          maxLength: 200
        required: false
      - in: query
        name: density
        description: For the cells that have no density.
        schema:
          type: number
          minimum: 0.0
          maximum: 1000000.0
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: 'See the ore above a cut-off: its grade-tonnage curve, its attitude, and a design to start from'
      tags:
      - Preview
      operationId: previewOre
      security:
      - key: []
    parameters:
    - in: path
      name: model_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/solids:
    post:
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Solids'
          headers:
            Location:
              description: The path of what was made.
              required: true
              schema:
                type: string
        '202':
          description: 'With `Prefer: respond-async`: the file has arrived, and is being read.'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          headers:
            Location:
              description: The path of what was made.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BAD_REQUEST'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '413':
          $ref: '#/components/responses/REQUEST_ENTITY_TOO_LARGE'
        '415':
          $ref: '#/components/responses/UNSUPPORTED_MEDIA_TYPE'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Upload closed solids or an open surface, as DXF, OBJ, STL or OMF
      tags:
      - Solids
      operationId: uploadSolids
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: string
                  format: binary
                options:
                  $ref: '#/components/schemas/SolidsOptions'
              additionalProperties: false
            encoding:
              options:
                contentType: application/json
      security:
      - key: []
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A retry with the same key and body gets the first answer. With another body it gets 422.
      - in: header
        name: Prefer
        schema:
          type: string
        description: With `respond-async`, the answer is a 202 as soon as the file has arrived.
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 50
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SolidsPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: List uploaded files of solids
      tags:
      - Solids
      operationId: listSolids
      security:
      - key: []
  /v1/solids/{solids_id}:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Solids'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read the summary of a file of solids
      tags:
      - Solids
      operationId: getSolids
      security:
      - key: []
    parameters:
    - in: path
      name: solids_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      responses:
        '204':
          description: No Content
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Delete solids that no unfinished job needs
      tags:
      - Solids
      operationId: deleteSolids
      security:
      - key: []
  /v1/solids/{solids_id}/mesh:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Mesh'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read the solids as they were mended
      tags:
      - Solids
      operationId: getSolidsMesh
      security:
      - key: []
    parameters:
    - in: path
      name: solids_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/uploads/{upload_id}:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: See how the reading of a file is going. It is kept for a day
      tags:
      - Uploads
      operationId: getUpload
      security:
      - key: []
    parameters:
    - in: path
      name: upload_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs:
    post:
      parameters:
      - in: query
        name: validate_only
        description: Check the job and show its effective design.
        schema:
          type: boolean
          default: false
        required: false
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A retry with the same key and body gets the first answer. With another body it gets 422.
      responses:
        '200':
          description: With `validate_only`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Validation'
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The path of what was made.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BAD_REQUEST'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '413':
          $ref: '#/components/responses/REQUEST_ENTITY_TOO_LARGE'
        '415':
          $ref: '#/components/responses/UNSUPPORTED_MEDIA_TYPE'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Submit a job
      tags:
      - Jobs
      operationId: submitJob
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JobRequest'
            example:
              name: six blocks
              block_model:
                block_size:
                - 10
                - 10
                - 10
                shape:
                - 6
                - 1
                - 1
                columns:
                  value:
                  - -9
                  - 5
                  - -2
                  - 4
                  - -1
                  - -7
              economics:
                kind: block_value
                column: value
              design:
                min_size:
                - 30
                - 10
                - 10
      security:
      - key: []
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 50
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      - in: query
        name: state
        schema:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        required: false
      - in: query
        name: name
        description: A part of the name, in either case.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: created_after
        description: At or after.
        schema:
          type: string
          format: date-time
        required: false
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
        required: false
      - in: query
        name: layout
        schema:
          type: string
          enum:
          - freeform
          - boxes
          - slices
          - panels
        required: false
      - in: query
        name: model_id
        schema:
          type: string
          pattern: ^[A-Za-z0-9_]{1,100}$
        required: false
      - in: query
        name: study_id
        schema:
          type: string
          pattern: ^[A-Za-z0-9_]{1,100}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: List jobs
      tags:
      - Jobs
      operationId: listJobs
      security:
      - key: []
  /v1/jobs/{job_id}:
    get:
      parameters:
      - in: query
        name: wait
        description: Seconds to wait for the job to end, before answering.
        schema:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 55.0
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      tags:
      - Jobs
      operationId: getJob
      summary: Read a job, without its result
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      responses:
        '204':
          description: No Content
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      tags:
      - Jobs
      operationId: deleteJob
      summary: Remove a finished job and its data
      security:
      - key: []
  /v1/jobs/{job_id}/result:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Result'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read the result, or the best so far
      tags:
      - Jobs
      operationId: getResult
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs/{job_id}/progress:
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 1000
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProgressPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read the objective and bound over time
      description: Oldest first. `next` is where to read on from, and is null once the work has ended and nothing is left.
      tags:
      - Jobs
      operationId: getProgress
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs/{job_id}/stop:
    post:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: End now, and keep the best so far
      description: It is still `running` in this answer, and succeeds a moment later.
      tags:
      - Jobs
      operationId: stopJob
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs/{job_id}/cancel:
    post:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: End now, with no result
      tags:
      - Jobs
      operationId: cancelJob
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs/{job_id}/deliveries:
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 50
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      tags:
      - Jobs
      operationId: listDeliveries
      summary: List the tries at the job's webhook
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
    post:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BAD_REQUEST'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '413':
          $ref: '#/components/responses/REQUEST_ENTITY_TOO_LARGE'
        '415':
          $ref: '#/components/responses/UNSUPPORTED_MEDIA_TYPE'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Send the webhook again, once the work has ended
      description: The service erases a secret once its webhook is settled, so it must be given again.
      tags:
      - Jobs
      operationId: sendWebhookAgain
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendAgain'
            example:
              secret: whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
      security:
      - key: []
  /v1/jobs/{job_id}/exports/{name}:
    get:
      responses:
        '200':
          description: The file.
          content:
            text/csv:
              schema:
                type: string
            image/vnd.dxf:
              schema:
                type: string
            model/obj:
              schema:
                type: string
            model/stl:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
            text/html:
              schema:
                type: string
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Download the result as a table, as solids or as a report
      tags:
      - Exports
      operationId: getExport
      security:
      - key: []
    parameters:
    - in: path
      name: name
      schema:
        type: string
        enum:
        - stopes.csv
        - blocks.csv
        - classes.csv
        - levels.csv
        - reserve.csv
        - reconciliation.csv
        - realisations.csv
        - stopes.dxf
        - stopes-3dface.dxf
        - stopes.obj
        - stopes.stl
        - stopes.omf
        - stopes-named.dxf
        - stopes-named.obj
        - stopes-named.stl
        - report.html
      required: true
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/studies:
    post:
      parameters:
      - in: query
        name: validate_only
        description: Check every run and show its effective design.
        schema:
          type: boolean
          default: false
        required: false
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A retry with the same key and body gets the first answer. With another body it gets 422.
      responses:
        '200':
          description: With `validate_only`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StudyValidation'
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          headers:
            Location:
              description: The path of what was made.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BAD_REQUEST'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '413':
          $ref: '#/components/responses/REQUEST_ENTITY_TOO_LARGE'
        '415':
          $ref: '#/components/responses/UNSUPPORTED_MEDIA_TYPE'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Run one job over varied parameters
      tags:
      - Studies
      operationId: submitStudy
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StudyRequest'
            example:
              job:
                name: six blocks
                block_model:
                  block_size:
                  - 10
                  - 10
                  - 10
                  shape:
                  - 6
                  - 1
                  - 1
                  columns:
                    value:
                    - -9
                    - 5
                    - -2
                    - 4
                    - -1
                    - -7
                economics:
                  kind: block_value
                  column: value
                design:
                  min_size:
                  - 30
                  - 10
                  - 10
              vary:
                /design/min_size/0:
                - 10
                - 20
                - 30
      security:
      - key: []
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 50
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StudyPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: List studies
      tags:
      - Studies
      operationId: listStudies
      security:
      - key: []
  /v1/studies/{study_id}:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read a study and its runs
      tags:
      - Studies
      operationId: getStudy
      security:
      - key: []
    parameters:
    - in: path
      name: study_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      responses:
        '204':
          description: No Content
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Remove a finished study and its runs
      tags:
      - Studies
      operationId: deleteStudy
      security:
      - key: []
  /v1/studies/{study_id}/cancel:
    post:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Cancel every run that has not ended
      tags:
      - Studies
      operationId: cancelStudy
      security:
      - key: []
    parameters:
    - in: path
      name: study_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/studies/{study_id}/exports/runs.csv:
    get:
      responses:
        '200':
          description: The table.
          content:
            text/csv:
              schema:
                type: string
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Download one row for each run
      tags:
      - Studies
      operationId: exportStudyRuns
      security:
      - key: []
    parameters:
    - in: path
      name: study_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/studies/{study_id}/frequency:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Frequency'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: See how often each block is mined
      tags:
      - Studies
      operationId: getStudyFrequency
      security:
      - key: []
    parameters:
    - in: path
      name: study_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/studies/{study_id}/exports/frequency.csv:
    get:
      responses:
        '200':
          description: The table.
          content:
            text/csv:
              schema:
                type: string
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Download one row for each block that any run mines
      tags:
      - Studies
      operationId: exportStudyFrequency
      security:
      - key: []
    parameters:
    - in: path
      name: study_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules:
    post:
      parameters:
      - in: query
        name: validate_only
        description: Check the schedule and count its network.
        schema:
          type: boolean
          default: false
        required: false
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A retry with the same key and body gets the first answer. With another body it gets 422.
      responses:
        '200':
          description: With `validate_only`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleValidation'
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
          headers:
            Location:
              description: The path of what was made.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BAD_REQUEST'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '413':
          $ref: '#/components/responses/REQUEST_ENTITY_TOO_LARGE'
        '415':
          $ref: '#/components/responses/UNSUPPORTED_MEDIA_TYPE'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Schedule a finished job, or a network of activities
      tags:
      - Schedules
      operationId: submitSchedule
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScheduleRequest'
            example:
              periods: 12
              periods_per_year: 12
              discount_rate: 0.1
              capacity:
                tonnes: 5000
              activities:
              - id: drive
                value: -200000
                duration: 2
              - id: north
                value: 500000
                duration: 3
                uses:
                  tonnes: 4000
                after:
                - drive
              - id: south
                value: 900000
                duration: 4
                uses:
                  tonnes: 4000
                after:
                - drive
      security:
      - key: []
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 50
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      - in: query
        name: state
        schema:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        required: false
      - in: query
        name: name
        description: A part of the name, in either case.
        schema:
          type: string
          minLength: 1
          maxLength: 500
        required: false
      - in: query
        name: created_after
        description: At or after.
        schema:
          type: string
          format: date-time
        required: false
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchedulePage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: List schedules
      tags:
      - Schedules
      operationId: listSchedules
      security:
      - key: []
  /v1/schedules/{schedule_id}:
    get:
      parameters:
      - in: query
        name: wait
        description: Seconds to wait for the job to end, before answering.
        schema:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 55.0
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      tags:
      - Schedules
      operationId: getSchedule
      summary: Read a schedule, without its result
      security:
      - key: []
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      responses:
        '204':
          description: No Content
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      tags:
      - Schedules
      operationId: deleteSchedule
      summary: Remove a finished schedule and its data
      security:
      - key: []
  /v1/schedules/{schedule_id}/result:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleResult'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read the result, or the best so far
      tags:
      - Schedules
      operationId: getScheduleResult
      security:
      - key: []
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/progress:
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 1000
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProgressPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read the objective and bound over time
      description: Oldest first. `next` is where to read on from, and is null once the work has ended and nothing is left.
      tags:
      - Schedules
      operationId: getScheduleProgress
      security:
      - key: []
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/stop:
    post:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: End now, and keep the best so far
      description: It is still `running` in this answer, and succeeds a moment later.
      tags:
      - Schedules
      operationId: stopSchedule
      security:
      - key: []
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/cancel:
    post:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: End now, with no result
      tags:
      - Schedules
      operationId: cancelSchedule
      security:
      - key: []
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/deliveries:
    get:
      parameters:
      - in: query
        name: limit
        schema:
          type: integer
          default: 50
          minimum: 1
          maximum: 1000
        required: false
      - in: query
        name: cursor
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryPage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      tags:
      - Schedules
      operationId: listScheduleDeliveries
      summary: List the tries at the schedule's webhook
      security:
      - key: []
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
    post:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
        '400':
          $ref: '#/components/responses/BAD_REQUEST'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '413':
          $ref: '#/components/responses/REQUEST_ENTITY_TOO_LARGE'
        '415':
          $ref: '#/components/responses/UNSUPPORTED_MEDIA_TYPE'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Send the webhook again, once the work has ended
      description: The service erases a secret once its webhook is settled, so it must be given again.
      tags:
      - Schedules
      operationId: sendScheduleWebhookAgain
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendAgain'
            example:
              secret: whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
      security:
      - key: []
  /v1/schedules/{schedule_id}/exports/{name}:
    get:
      parameters:
      - in: query
        name: start
        description: 'For `schedule.xml`: the date of period 0. It defaults to the day of the request.'
        schema:
          type: string
          format: date
        required: false
      responses:
        '200':
          description: The file.
          content:
            text/csv:
              schema:
                type: string
            application/xml:
              schema:
                type: string
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleRequest'
            text/html:
              schema:
                type: string
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Download the schedule as tables, for MS Project or as a report, or its network
      tags:
      - Schedule exports
      operationId: getScheduleExport
      security:
      - key: []
    parameters:
    - in: path
      name: name
      schema:
        type: string
        enum:
        - activities.csv
        - links.csv
        - periods.csv
        - months.csv
        - years.csv
        - schedule.xml
        - network.json
        - report.html
      required: true
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/picture:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchedulePicture'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read what a Gantt chart, a production profile and a picture of the mine need
      tags:
      - Schedule exports
      operationId: getSchedulePicture
      security:
      - key: []
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs/{job_id}/ore:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ore'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: List the blocks of positive value that the job may mine
      tags:
      - Viewer
      operationId: getOre
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/demo/block-model:
    get:
      responses:
        '200':
          description: OK
          content:
            text/csv:
              schema:
                type: string
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Download the synthetic lead-zinc deposit
      tags:
      - Viewer
      operationId: getDemoModel
      security:
      - key: []
  /v1/demo/job:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DemoRequest'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read a job for that deposit, less its `block_model`
      tags:
      - Viewer
      operationId: getDemoJob
      security:
      - key: []
  /v1/jobs/{job_id}/section:
    get:
      parameters:
      - in: query
        name: origin
        description: Of the plane's frame. The default is the model's.
        schema:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        required: false
        explode: false
        style: form
      - in: query
        name: azimuth
        description: The bearing of the frame's y axis. The default is the model's.
        schema:
          type: number
          minimum: -1000000000.0
          maximum: 1000000000.0
        required: false
      - in: query
        name: axis
        description: 'The plane is square to this axis: `z` gives a plan.'
        schema:
          type: string
          default: y
          enum:
          - x
          - y
          - z
        required: false
      - in: query
        name: at
        description: The plane's distance from `origin`, along `axis`.
        schema:
          type: number
          default: 0.0
          minimum: -1000000000.0
          maximum: 1000000000.0
        required: false
      - in: query
        name: column
        description: Columns of numbers.
        schema:
          type: array
          default: []
          maxItems: 8
          items:
            type: string
        required: false
        explode: true
        style: form
      - in: query
        name: window
        description: Only the cells that reach into this rectangle, which is written as those of the reply are.
        schema:
          type: array
          minItems: 4
          maxItems: 4
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        required: false
        explode: false
        style: form
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Section'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '422':
          $ref: '#/components/responses/UNPROCESSABLE_ENTITY'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Cut the model's own cells with a plane
      description: 'A plane that lies between two cells cuts the one beyond it. If the model has been deleted, the cells are
        the job''s

        own blocks, which have a value and no columns.'
      tags:
      - Sections
      operationId: getSection
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs/{job_id}/orebody:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Orebody'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '404':
          $ref: '#/components/responses/NOT_FOUND'
        '409':
          $ref: '#/components/responses/CONFLICT'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: See all the ore at once, and what the layout leaves of it
      description: Ore is a cell of positive value. Places are lengths from the origin of the result's grid, along its axes.
      tags:
      - Sections
      operationId: getOrebody
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/usage:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Usage'
        '401':
          $ref: '#/components/responses/UNAUTHORIZED'
        '403':
          $ref: '#/components/responses/FORBIDDEN'
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: See what the caller's tenant uses, beside its limits
      tags:
      - Usage
      operationId: getUsage
      security:
      - key: []
  /healthz:
    get:
      responses:
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Whether this process is alive, and not about to stop
      tags:
      - Operations
      operationId: getHealth
  /readyz:
    get:
      responses:
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Whether the database, the broker and a worker are ready
      tags:
      - Operations
      operationId: getReadiness
  /metrics:
    get:
      responses:
        '200':
          description: OK
          content:
            text/plain:
              schema:
                type: string
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Figures for Prometheus
      tags:
      - Operations
      operationId: getMetrics
  /openapi.json:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: This document
      tags:
      - Operations
      operationId: getSpec
tags:
- name: Block models
  description: ''
- name: Preview
  description: ''
- name: Solids
  description: ''
- name: Uploads
  description: ''
- name: Jobs
  description: ''
- name: Exports
  description: ''
- name: Studies
  description: ''
- name: Schedules
  description: ''
- name: Schedule exports
  description: ''
- name: Viewer
  description: ''
- name: Sections
  description: ''
- name: Usage
  description: ''
- name: Operations
  description: ''
openapi: 3.1.0
components:
  schemas:
    NamedField:
      type: object
      properties:
        text:
          type: string
          description: The part of `detail` that names it, with any value that is suggested.
        pointer:
          type: string
          description: A JSON pointer into the request. A step of `*` is any item of a list.
        suggested:
          description: A value for it.
          anyOf:
          - type: number
          - type: string
          - type: array
            items:
              type: string
          - type: object
            additionalProperties:
              type: string
      required:
      - pointer
      - text
    FaultView:
      type: object
      properties:
        pointer:
          type: string
          description: A JSON pointer into the request, or `/file`.
        code:
          type: string
          description: 'More may be added.


            - `required`: A field that is needed was left out, or is null.

            - `unknown_field`: There is no such field here. It may be misspelt, or belong to another layout.

            - `invalid_value`: The value is of the wrong type or form.

            - `out_of_range`: The number is outside the field''s limits.

            - `unknown_column`: The model or the file has no such column.

            - `not_found`: There is no model, file of solids, job or activity with this id.

            - `conflict`: The value cannot go with another field, or with the model.

            - `too_large`: The request passes a limit on size, time or memory.

            - `invalid_file`: The file cannot be read, or what it holds cannot be used.'
        detail:
          type: string
        line:
          type: integer
        column:
          type: string
        value:
          type: string
        fields:
          type: array
          description: The fields of the request that `detail` names. A client may put its own name for each in place of its
            `text`.
          items:
            $ref: '#/components/schemas/NamedField'
      required:
      - code
      - detail
      - pointer
    WarningView:
      type: object
      properties:
        code:
          type: string
          description: 'More may be added.


            - `encoding_assumed`: The file is not UTF-8, so its code page was guessed.

            - `decimal_assumed`: A point that could mark thousands was taken as a decimal point.

            - `sheet_assumed`: The workbook has several sheets, and one was chosen.

            - `element_assumed`: The OMF project has several models, and one was chosen.

            - `cell_order_assumed`: The order of the cells was assumed, in OMF or in a file of values alone.

            - `units_kept`: The file''s lengths are not in metres, and were not converted.

            - `option_ignored`: A reading option does not apply to this file.

            - `rows_skipped`: Titles, units or comments were not taken as data.

            - `records_wrapped`: A GSLIB record was taken to be as many values as there are names, whatever the lines.

            - `realisations`: The file holds several realisations of the grid. Each became a column.

            - `column_assumed`: It was not certain which column is a coordinate or a size.

            - `column_renamed`: Two columns had one name, so one was renamed.

            - `column_dropped`: A column of lists, colours or bytes was left out.

            - `column_is_text`: A column with numbers in it was read as text, because of the line given.

            - `nulls_read`: Some entries were read as nulls.

            - `seam_assumed`: The file was read as a seam, whose cells each have their own floor and roof.

            - `seam_suspected`: The file was read as blocks, but its rows or its columns suggest a seam.

            - `seam_doubtful`: A seam''s thickness is unlikely, or its columns disagree.

            - `seam_absent`: Some rows of a seam have no thickness or no elevation, and gave no cell.

            - `model_tilted`: A tilted model was shared out over upright blocks.

            - `columns_blended`: How each column of a tilted model was shared out.

            - `sentinel_null`: A number such as −99 was taken as null.

            - `sentinel_kept`: A number such as −99 was kept as a value, though it may mark a null.

            - `sentinel_blended`: Negative grades that look like averages with −99 were kept.

            - `default_kept`: A Vulcan default was kept as a value, though it may mark a null.

            - `block_size_inferred`: The block size is from the centroids'' spacing, or the parent size from the cells.

            - `size_unrounded`: A size such as 3.333 was taken as a rounding, here of a third of 10.

            - `coordinates_rounded`: Cells were moved onto the grid, by the distance given.

            - `coordinates_coarse`: The coordinates have too few digits to place the cells exactly.

            - `centroids_assumed`: Coordinates that could be corners were taken as centroids.

            - `corners_assumed`: The sub-cells fit together only if their coordinates are corners.

            - `lengths_assumed`: Coordinates that could be block indices were taken as lengths.

            - `shape_assumed`: Three numbers in the title were taken as the grid''s shape.

            - `origin_assumed`: The file does not say where its grid stands, so an origin was assumed.

            - `index_base_assumed`: It was not certain whether the indices start at 0 or at 1.

            - `rotation_inferred`: The cells lie on a turned grid. Points fix a bearing only to within a right angle, so the
            one nearest north was taken, unless sizes, indices or an origin say otherwise.

            - `rotation_assumed`: The axis or the sense of a stated angle was assumed, or that coordinates are turned already.

            - `rows_apart`: The rows named lie well away from the rest, and were kept.

            - `blocks_sparse`: Rows that seldom touch were taken as blocks, and not as samples.

            - `cells_straddle`: The cells named cross the faces of their parent blocks.

            - `overlaps_unchecked`: The sub-cells are too many or too irregular to check for overlaps.

            - `several_vein_sets`: In a preview: the ore lies in veins of several strikes or dips.

            - `entities_unread`: Some of the drawing gave no face, and was left out. The layers are named.

            - `smoothing_ignored`: A smoothed mesh was read as its plain faces.

            - `solids_mended`: Some solids had to be closed, or their faces turned.

            - `solids_overlap`: Some solids overlap each other.

            - `coarse_coordinates`: The file''s coordinates were rounded by enough to move its faces.

            - `null_values`: Cells with a null in a column that values them count as absent.

            - `null_grades`: Cells with no grade in a reported column count as grade 0 in its averages.

            - `negative_grades`: Some grades are negative, and were used as they are.

            - `grade_above_100`: A grade in % goes above 100, so its unit may be wrong.

            - `grades_unknown`: Grades are averaged by tonnes, and the job has no density.

            - `null_density`: Some cells have a null or negative density.

            - `zero_density`: Cells with a density of 0 are void, and cost nothing to mine.

            - `density_unlikely`: A density is unlike any rock''s in the job''s unit of length.

            - `barren_unused`: No cell holds a value that is to count as barren.

            - `elevations_unused`: A cost or a recovery changes only at elevations outside the model.

            - `depletion_unused`: The mined-out solids enter no cell of the model.

            - `depletion_overlaps`: Some mined-out solids could not be joined, so an overlap between them may count twice.

            - `class_unused`: No cell holds a value of one of the reserve''s classes.

            - `realisations_differ`: Cells that are null in only some realisations count as null in all.

            - `base_value_unknown`: The layout holds absent rock that the base economics forbid, so it has no `base_value`.

            - `absent_as_waste`: Stopes hold rock that the model leaves out. Its share and its cost are given.

            - `absent_forbidden`: Rock that the model leaves out may not be mined. What that may cost is given.

            - `solids_outside_model`: Some compared solids reach outside the model.

            - `solids_in_absent_rock`: Some compared solids hold absent rock, which the job itself may not mine.

            - `size_rounded`: A size was rounded to whole blocks or steps, to its safe side.

            - `offset_below_step`: `continuity.max_offset` is less than one step, so it allows no offset at all.

            - `levels_rounded`: Floors were moved to the faces of blocks.

            - `pillar_widened`: The pillar was widened, so that no rock dilutes two stopes.

            - `bases_sampled`: Only some bases of the levels were tried, and the bound holds for those.

            - `grid_aligned`: The grid missed the model''s blocks only by its rounding, and was put on them.

            - `outside_grid`: Some of the model lies outside the job''s grid.

            - `shape_ignored`: Slices run through the whole model, so the grid''s shape was not used.

            - `pictures_coarsened`: Pictures and tables of blocks use larger blocks, to fit in memory.

            - `strike_mismatch`: The ore runs well away from the grid''s y axis.

            - `exclusion_unused`: An excluded zone misses the model.

            - `threads_reduced`: The worker has fewer threads than were asked for.

            - `nothing_worth_mining`: No stope pays. The warning says which rule is to blame, if it can.

            - `no_layout_found`: The search ended before it found a stope, though one may pay.

            - `weak_bound`: The problem is too fine for a close bound. A coarser grid would give one.

            - `grazes_heavy_loss`: Stopes graze rock of a very heavy loss by too little to measure, so a gap remains.

            - `stopes_above_model`: Stopes rise above the model''s top, where there may be no rock.

            - `stopes_beyond_surface`: Stopes lie beyond the edge of a surface, where it keeps nothing out.

            - `stopes_in_voids`: Over a quarter of some stopes is already mined out.

            - `stopes_too_close`: Slices in neighbouring sections or levels neither overlap nor stand a pillar''s width apart.

            - `pillar_undercut`: A rib, or a pillar between two slices, stands on a stope of the level below.

            - `rooms_disconnected`: The rooms that pay fall into groups with no way between them.

            - `development_underpriced`: The drives and crosscuts, as laid out, cost much more than the optimiser paid.

            - `stope_exceeds_max_size`: A freeform stope winds on diagonally beyond the maximum size.

            - `stopes_meet_along_edge`: Two freeform stopes meet along an edge, with no pillar between them.

            - `touching_stopes_exceed_radius`: Boxes that touch pass the largest hydraulic radius together.

            - `capacity_unused`: No activity uses a resource that has a capacity. Its name may be misspelt.

            - `capacity_unlimited`: Activities use a resource that has no capacity, so it has no limit.

            - `beyond_horizon`: The activities named could not end within the horizon, whatever the capacities.

            - `over_capacity`: The activities named use more in a period than there ever is.

            - `no_development`: The job has no access, so the rates of development were not used.

            - `no_neighbours`: No stopes, or none on different levels, are within reach of each other, so none waits.

            - `fill_not_scheduled`: There is no rate for fill, so nothing waits for it.

            - `stopes_left_out`: Some stopes are not mined in this schedule.

            - `nothing_scheduled`: No work pays, or none that does was found in time.

            - `invalid_job`: The job has a fault that shows only once the blocks are valued, or required work cannot fit.

            - `no_layout`: The job had to end before the model was read and valued.

            - `no_schedule`: The search ended before it found room for a schedule''s required work, though there may be some.

            - `memory_limit`: The job passed the memory ceiling before it had a stope.

            - `attempts_exhausted`: The job''s worker or its solve was killed too many times.

            - `solver_crashed`: The solver crashed. This is a bug.

            - `invalid_layout`: The optimiser''s layout failed the independent check. This is a bug.'
        detail:
          type: string
        fields:
          type: array
          description: The fields of the request that `detail` names. A client may put its own name for each in place of its
            `text`.
          items:
            $ref: '#/components/schemas/NamedField'
      required:
      - code
      - detail
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
        request_id:
          type: string
        errors:
          type: array
          items:
            $ref: '#/components/schemas/FaultView'
        warnings:
          type: array
          description: What had been assumed of a file that was refused.
          items:
            $ref: '#/components/schemas/WarningView'
        checks:
          type: object
          description: 'From `/readyz`: the state of each part.'
          additionalProperties:
            type: string
      required:
      - detail
      - status
      - title
      - type
    PaginationMetadata:
      type: object
      properties:
        total:
          type: integer
          description: Total number of items.
        total_pages:
          type: integer
          description: Total number of pages.
        first_page:
          type: integer
          description: First available page number.
        last_page:
          type: integer
          description: Last available page number.
        page:
          type: integer
          description: Current page number.
        previous_page:
          type: integer
          description: Previous page number.
        next_page:
          type: integer
          description: Next page number.
    StoredModel:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - id
      additionalProperties: false
    InlineModel:
      type: object
      properties:
        origin:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        block_size:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        shape:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
        azimuth:
          type: number
          minimum: -360.0
          maximum: 360.0
        columns:
          type: object
          additionalProperties:
            type: array
            items:
              type:
              - number
              - string
              - 'null'
          description: Flat arrays, x fastest, then y, then z. Null is an absent block.
      required:
      - block_size
      - columns
      - shape
      additionalProperties: false
    JobGrid:
      type: object
      properties:
        origin:
          type: array
          minItems: 3
          maxItems: 3
          description: Sections and levels count from it.
          x-label: Grid origin
          x-unit: '{length}'
          x-names: place
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        block_size:
          type: array
          minItems: 3
          maxItems: 3
          description: To solve on. Slices use it only for pictures and tables of blocks.
          x-label: Block size
          x-unit: '{length}'
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        shape:
          type: array
          minItems: 3
          maxItems: 3
          description: The default covers the model.
          x-label: Grid shape
          x-unit: blocks
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
        azimuth:
          type: number
          minimum: -360.0
          maximum: 360.0
          description: The bearing of its y axis, which runs along strike. The default is the model's.
          x-label: Grid azimuth
          x-unit: °
      additionalProperties: false
    Barren:
      type: object
      properties:
        column:
          type: string
          minLength: 1
          maxLength: 200
          description: Such as the resource class.
          x-label: 'Barren rock: column'
          x-names: any column
        in:
          type: array
          minItems: 1
          maxItems: 1000
          description: Their grades count as zero.
          x-label: 'Barren rock: classes'
          items:
            type:
            - number
            - string
      required:
      - column
      - in
      additionalProperties: false
    Density:
      type: object
      properties:
        column:
          type: string
          minLength: 1
          maxLength: 200
          description: Each cell's density.
          x-label: Density column
          x-names: column
        default:
          type: number
          minimum: 0.0
          maximum: 1000000.0
          description: For cells with none, and for absent rock. Without it they are not mined.
          x-label: Default density
          x-unit: t/{length}³
      additionalProperties: false
    BlockValue:
      type: object
      properties:
        mining_recovery:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The share of a stope that is brought out. The default is 1.
          x-label: Mining recovery
          x-unit: 0 to 1
        barren:
          description: Cells that match any of these rules keep their density, and their grades count as zero.
          x-label: Counted as barren
          oneOf:
          - $ref: '#/components/schemas/Barren'
          - type: array
            minItems: 1
            maxItems: 50
            items:
              $ref: '#/components/schemas/Barren'
        realisations:
          type: object
          maxLength: 1000
          description: 'For a name, its simulated columns: a list, or a pattern such as NSR_*. Wherever the job uses that
            name, it means their mean.'
          x-label: Realisations
          additionalProperties:
            oneOf:
            - type: string
              minLength: 1
              maxLength: 200
            - type: array
              minItems: 1
              maxItems: 1000
              items:
                type: string
                minLength: 1
                maxLength: 200
        kind:
          type: string
          enum:
          - block_value
          x-label: Value rock by
        column:
          type: string
          minLength: 1
          maxLength: 200
          description: What each cell earns, net of all costs.
          x-label: Value column
          x-names: column
        missing:
          type: number
          minimum: -1.0e+18
          maximum: 1.0e+18
          description: Without it, absent blocks are not mined.
          x-label: Value of an absent block
          x-unit: '{currency}'
        density:
          description: Only to report tonnes and grades.
          x-label: Density
          $ref: '#/components/schemas/Density'
      required:
      - column
      - kind
      additionalProperties: false
    Varying:
      type: object
      properties:
        default:
          type: number
          minimum: -1.0e+18
          maximum: 1.0e+18
          description: For nulls and absent rock, or else for what is below the lowest elevation.
        column:
          type: string
          minLength: 1
          maxLength: 200
          description: Each cell's own figure.
          x-names: column
        by_elevation:
          type: array
          minItems: 1
          maxItems: 200
          description: Pairs of an elevation, and the figure that holds from there upward.
          items:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
              minimum: -1.0e+18
              maximum: 1.0e+18
      required:
      - default
      additionalProperties: false
    ValuePerTonne:
      type: object
      properties:
        mining_recovery:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The share of a stope that is brought out. The default is 1.
          x-label: Mining recovery
          x-unit: 0 to 1
        barren:
          description: Cells that match any of these rules keep their density, and their grades count as zero.
          x-label: Counted as barren
          oneOf:
          - $ref: '#/components/schemas/Barren'
          - type: array
            minItems: 1
            maxItems: 50
            items:
              $ref: '#/components/schemas/Barren'
        realisations:
          type: object
          maxLength: 1000
          description: 'For a name, its simulated columns: a list, or a pattern such as NSR_*. Wherever the job uses that
            name, it means their mean.'
          x-label: Realisations
          additionalProperties:
            oneOf:
            - type: string
              minLength: 1
              maxLength: 200
            - type: array
              minItems: 1
              maxItems: 1000
              items:
                type: string
                minLength: 1
                maxLength: 200
        kind:
          type: string
          enum:
          - value_per_tonne
          x-label: Value rock by
        column:
          type: string
          minLength: 1
          maxLength: 200
          description: What a tonne earns.
          x-label: Value column
          x-names: column
        cost_per_tonne:
          description: Mining, processing and overheads.
          x-label: Cost a tonne
          x-unit: '{currency}/t'
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1.0e+18
          - $ref: '#/components/schemas/Varying'
        density:
          x-label: Density
          $ref: '#/components/schemas/Density'
      required:
      - column
      - cost_per_tonne
      - density
      - kind
      additionalProperties: false
    Metal:
      type: object
      properties:
        column:
          type: string
          minLength: 1
          maxLength: 200
          x-label: Grade column
          x-names: column
        unit:
          type: string
          enum:
          - '%'
          - g/t
          - ppm
          - oz/ton
          description: oz/ton is troy ounces in a short ton.
          x-label: Grade unit
        price:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          x-label: Price
          x-unit: '{currency}/{price_unit}'
        price_unit:
          type: string
          enum:
          - t
          - kg
          - g
          - lb
          - oz
          description: oz is troy.
          x-label: Price unit
        recovery:
          default: 1.0
          x-label: Plant recovery
          x-unit: 0 to 1
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1.0
          - $ref: '#/components/schemas/Varying'
        payable:
          type: number
          default: 1.0
          minimum: 0.0
          maximum: 1.0
          x-label: Payable
          x-unit: 0 to 1
        selling_cost:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0e+18
          description: Of payable metal.
          x-label: Selling cost
          x-unit: '{currency}/{price_unit}'
        nulls:
          type: string
          enum:
          - absent
          - zero
          description: A null makes its whole cell absent, unless this is zero.
          x-label: Null grades
      required:
      - column
      - price
      - price_unit
      - unit
      additionalProperties: false
    Metals:
      type: object
      properties:
        mining_recovery:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The share of a stope that is brought out. The default is 1.
          x-label: Mining recovery
          x-unit: 0 to 1
        barren:
          description: Cells that match any of these rules keep their density, and their grades count as zero.
          x-label: Counted as barren
          oneOf:
          - $ref: '#/components/schemas/Barren'
          - type: array
            minItems: 1
            maxItems: 50
            items:
              $ref: '#/components/schemas/Barren'
        realisations:
          type: object
          maxLength: 1000
          description: 'For a name, its simulated columns: a list, or a pattern such as NSR_*. Wherever the job uses that
            name, it means their mean.'
          x-label: Realisations
          additionalProperties:
            oneOf:
            - type: string
              minLength: 1
              maxLength: 200
            - type: array
              minItems: 1
              maxItems: 1000
              items:
                type: string
                minLength: 1
                maxLength: 200
        kind:
          type: string
          enum:
          - metals
          x-label: Value rock by
        metals:
          type: array
          minItems: 1
          maxItems: 30
          x-label: Metals
          items:
            $ref: '#/components/schemas/Metal'
        mining_cost:
          x-label: Mining cost
          x-unit: '{currency}/t'
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1.0e+18
          - $ref: '#/components/schemas/Varying'
        processing_cost:
          description: All that a stope holds is milled.
          x-label: Processing cost
          x-unit: '{currency}/t'
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1.0e+18
          - $ref: '#/components/schemas/Varying'
        density:
          x-label: Density
          $ref: '#/components/schemas/Density'
      required:
      - density
      - kind
      - metals
      - mining_cost
      - processing_cost
      additionalProperties: false
    Cutoff:
      type: object
      properties:
        mining_recovery:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The share of a stope that is brought out. The default is 1.
          x-label: Mining recovery
          x-unit: 0 to 1
        barren:
          description: Cells that match any of these rules keep their density, and their grades count as zero.
          x-label: Counted as barren
          oneOf:
          - $ref: '#/components/schemas/Barren'
          - type: array
            minItems: 1
            maxItems: 50
            items:
              $ref: '#/components/schemas/Barren'
        realisations:
          type: object
          maxLength: 1000
          description: 'For a name, its simulated columns: a list, or a pattern such as NSR_*. Wherever the job uses that
            name, it means their mean.'
          x-label: Realisations
          additionalProperties:
            oneOf:
            - type: string
              minLength: 1
              maxLength: 200
            - type: array
              minItems: 1
              maxItems: 1000
              items:
                type: string
                minLength: 1
                maxLength: 200
        kind:
          type: string
          enum:
          - cutoff
          x-label: Value rock by
        column:
          type: string
          minLength: 1
          maxLength: 200
          x-label: Grade column
          x-names: column
        cutoff:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Stopes hold the most metal above it.
          x-label: Cut-off grade
          x-unit: '{cutoff}'
        density:
          x-label: Density
          $ref: '#/components/schemas/Density'
      required:
      - column
      - cutoff
      - density
      - kind
      additionalProperties: false
    BelowZone:
      type: object
      properties:
        below:
          type: string
          minLength: 1
          maxLength: 200
          description: An uploaded surface, by its id.
          x-label: Surface to keep above
          x-names: surface
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: How far stopes keep from the zone.
          x-label: Standoff
          x-unit: '{length}'
      required:
      - below
      additionalProperties: false
    AboveZone:
      type: object
      properties:
        above:
          type: string
          minLength: 1
          maxLength: 200
          description: An uploaded surface, such as the topography.
          x-label: Surface to keep below
          x-names: surface
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: How far stopes keep from the zone.
          x-label: Standoff
          x-unit: '{length}'
      required:
      - above
      additionalProperties: false
    SolidZone:
      type: object
      properties:
        solids:
          type: string
          minLength: 1
          maxLength: 200
          description: Uploaded solids, by their id.
          x-label: Solids to keep out of
          x-names: solids
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: How far stopes keep from the zone.
          x-label: Standoff
          x-unit: '{length}'
      required:
      - solids
      additionalProperties: false
    ColumnZone:
      type: object
      properties:
        column:
          type: string
          minLength: 1
          maxLength: 200
          x-label: 'Cells to keep out of: column'
          x-names: any column
        in:
          type: array
          minItems: 1
          maxItems: 1000
          x-label: 'Cells to keep out of: values'
          items:
            type:
            - number
            - string
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: How far stopes keep from the zone.
          x-label: Standoff
          x-unit: '{length}'
        at_least:
          type: number
          minimum: -1.0e+18
          maximum: 1.0e+18
          description: A range of numbers, in place of values.
          x-label: Or from
        at_most:
          type: number
          minimum: -1.0e+18
          maximum: 1.0e+18
          description: Either end may be left open.
          x-label: Up to
      required:
      - column
      additionalProperties: false
    BoxZone:
      type: object
      properties:
        min:
          type: array
          minItems: 3
          maxItems: 3
          x-label: Low corner
          x-unit: '{length}'
          x-names: place
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        max:
          type: array
          minItems: 3
          maxItems: 3
          x-label: High corner
          x-unit: '{length}'
          x-names: place
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: How far stopes keep from the zone.
          x-label: Standoff
          x-unit: '{length}'
      required:
      - max
      - min
      additionalProperties: false
    FreeformDesign:
      type: object
      properties:
        layout:
          type: string
          default: freeform
          enum:
          - freeform
          description: The kind of shape that a stope has.
          x-label: Layout
        exclude:
          type: array
          minItems: 0
          maxItems: 1000
          description: Zones that no stope may enter.
          x-label: Not to be mined
          items:
            oneOf:
            - $ref: '#/components/schemas/BelowZone'
            - $ref: '#/components/schemas/AboveZone'
            - $ref: '#/components/schemas/SolidZone'
            - $ref: '#/components/schemas/ColumnZone'
            - $ref: '#/components/schemas/BoxZone'
        min_size:
          type: array
          minItems: 3
          maxItems: 3
          description: All mined rock lies in a mined box of this size.
          x-label: Minimum size
          x-unit: '{length}'
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        max_size:
          type: array
          minItems: 3
          maxItems: 3
          description: The longest run of mined blocks along any grid line.
          x-label: Maximum size
          x-unit: '{length}'
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        pillar:
          type: array
          minItems: 3
          maxItems: 3
          description: The least gap between two runs along any grid line.
          x-label: Pillar
          x-unit: '{length}'
          items:
            type: number
            minimum: 0.0
            maximum: 1000000000.0
      required:
      - min_size
      additionalProperties: false
    HeadGrade:
      type: object
      properties:
        column:
          type: string
          minLength: 1
          maxLength: 200
          x-label: 'Head grade: column'
          x-names: column
        grade:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: The mean of a stope, with its dilution.
          x-label: Least head grade
          x-unit: '{head_grade}'
      required:
      - column
      - grade
      additionalProperties: false
    ListedLevels:
      type: object
      properties:
        floors:
          type: array
          minItems: 1
          maxItems: 5000
          description: Their elevations, in place of a height.
          x-label: Level floors
          x-unit: '{length}'
          x-names: place
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
      required:
      - floors
      additionalProperties: false
    RegularLevels:
      type: object
      properties:
        height:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: From one floor to the next.
          x-label: Level height
          x-unit: '{length}'
        base:
          description: The elevation of any one floor, or auto for the best.
          x-label: Level base
          x-unit: '{length}'
          x-names: place
          type:
          - number
          - string
      required:
      - height
      additionalProperties: false
    HydraulicRadius:
      type: object
      properties:
        wall:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: The most area over perimeter.
          x-label: Hydraulic radius of a wall
          x-unit: '{length}'
        back:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: The most area over perimeter.
          x-label: Hydraulic radius of the back
          x-unit: '{length}'
      additionalProperties: false
    BoxesDesign:
      type: object
      properties:
        layout:
          type: string
          enum:
          - boxes
          description: The kind of shape that a stope has.
          x-label: Layout
        exclude:
          type: array
          minItems: 0
          maxItems: 1000
          description: Zones that no stope may enter.
          x-label: Not to be mined
          items:
            oneOf:
            - $ref: '#/components/schemas/BelowZone'
            - $ref: '#/components/schemas/AboveZone'
            - $ref: '#/components/schemas/SolidZone'
            - $ref: '#/components/schemas/ColumnZone'
            - $ref: '#/components/schemas/BoxZone'
        cost_per_stope:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Such as its slot.
          x-label: Cost of a stope
          x-unit: '{value}'
        min_head_grade:
          x-label: Least head grade
          $ref: '#/components/schemas/HeadGrade'
        max_waste_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of a stope's volume.
          x-label: Most waste
          x-unit: 0 to 1
        max_barren_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of a stope's tonnes, in the cells that count as barren.
          x-label: Most barren rock
          x-unit: 0 to 1
        min_confidence:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The share of the realisations in which each stope must pay.
          x-label: Least confidence
          x-unit: 0 to 1
        min_size:
          type: array
          minItems: 3
          maxItems: 3
          description: The smallest stope.
          x-label: Minimum size
          x-unit: '{length}'
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        max_size:
          type: array
          minItems: 3
          maxItems: 3
          description: The largest stope.
          x-label: Maximum size
          x-unit: '{length}'
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        pillar:
          type: array
          minItems: 3
          maxItems: 3
          description: Any two stopes are this far apart on at least one axis.
          x-label: Pillar
          x-unit: '{length}'
          items:
            type: number
            minimum: 0.0
            maximum: 1000000000.0
        levels:
          description: Without them, stopes may sit at any elevation.
          x-label: Levels
          oneOf:
          - $ref: '#/components/schemas/ListedLevels'
          - $ref: '#/components/schemas/RegularLevels'
        max_hydraulic_radius:
          x-label: Largest hydraulic radius
          $ref: '#/components/schemas/HydraulicRadius'
      required:
      - layout
      - max_size
      - min_size
      additionalProperties: false
    LengthRange:
      type: object
      properties:
        min:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          x-unit: '{length}'
        max:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          x-unit: '{length}'
        step:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          x-unit: '{length}'
      required:
      - max
      - min
      - step
      additionalProperties: false
    SpacedLevels:
      type: object
      properties:
        height:
          description: Given a range, the optimiser places the levels.
          x-label: Level height
          x-unit: '{length}'
          oneOf:
          - type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
          - $ref: '#/components/schemas/LengthRange'
        base:
          description: The elevation of any one floor, or auto for the best.
          x-label: Level base
          x-unit: '{length}'
          x-names: place
          type:
          - number
          - string
      required:
      - height
      additionalProperties: false
    ShortHeights:
      type: object
      properties:
        min:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          x-unit: '{length}'
        step:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          x-unit: '{length}'
      required:
      - min
      - step
      additionalProperties: false
    Width:
      type: object
      properties:
        min:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: At all four corners, before dilution.
          x-label: Minimum width
          x-unit: '{length}'
        max:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: Along the grid's x axis, before dilution.
          x-label: Maximum width
          x-unit: '{length}'
      required:
      - max
      - min
      additionalProperties: false
    Dips:
      type: object
      properties:
        footwall:
          type: number
          minimum: 0.0
          maximum: 90.0
          x-unit: °
        hangingwall:
          type: number
          minimum: 0.0
          maximum: 90.0
          x-unit: °
      required:
      - footwall
      - hangingwall
      additionalProperties: false
    Dilution:
      type: object
      properties:
        footwall:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          x-label: Footwall dilution
          x-unit: '{length}'
        hangingwall:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          x-label: Hangingwall dilution
          x-unit: '{length}'
        apply:
          type: string
          enum:
          - in_design
          - after_design
          description: In design, the default, walls are drawn for the diluted value, so they hide inside the ore. After design,
            they are drawn for the value within them, and each stope must still pay once diluted.
          x-label: Apply dilution
      additionalProperties: false
    Continuity:
      type: object
      properties:
        max_offset:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Between stopes that are in line. Without it they need only overlap.
          x-label: Most step in a wall
          x-unit: '{length}'
      additionalProperties: false
    Profile:
      type: object
      properties:
        width:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: To report the ore that the drives take out of the stopes.
          x-label: Drive width
          x-unit: '{length}'
        height:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          x-label: Drive height
          x-unit: '{length}'
      required:
      - height
      - width
      additionalProperties: false
    AccessCosts:
      type: object
      properties:
        at:
          type: array
          minItems: 3
          maxItems: 3
          description: Where the mine is entered.
          x-label: Entry
          x-unit: '{length}'
          x-names: place
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        decline_cost:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0e+18
          description: On the vertical span of the entry and the mined floors.
          x-label: Decline cost
          x-unit: '{value}/{length}'
        level_cost:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0e+18
          description: For each mined level.
          x-label: Level cost
          x-unit: '{value}'
        drive_cost:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0e+18
          description: Along strike, from the entry past all of a level's stopes.
          x-label: Drive cost
          x-unit: '{value}/{length}'
        crosscut_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Across strike, from the entry to the middle of each stope's floor.
          x-label: Crosscut cost
          x-unit: '{value}/{length}'
        profile:
          description: To report the ore that the drives take out of the stopes.
          x-label: Drive profile
          x-unit: '{length}'
          $ref: '#/components/schemas/Profile'
      required:
      - at
      additionalProperties: false
    RoleCosts:
      type: object
      properties:
        cost_per_tonne:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Beyond the job's own.
          x-label: Further cost a tonne
          x-unit: '{currency}/t'
        recovery:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: It multiplies the job's mining recovery.
          x-label: Recovery
          x-unit: 0 to 1
        fill_dilution:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The fill that is drawn, as a share of the stope's volume.
          x-label: Dilution from fill
          x-unit: 0 to 1
      additionalProperties: false
    Transverse:
      type: object
      properties:
        secondary_length:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: Along strike. A primary has the section length.
          x-label: Secondary length
          x-unit: '{length}'
        primary:
          x-label: Primaries
          $ref: '#/components/schemas/RoleCosts'
        secondary:
          x-label: Secondaries
          $ref: '#/components/schemas/RoleCosts'
        fill_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: For all that is mined.
          x-label: Fill cost
          x-unit: '{value}/{length}³'
        fill_density:
          type: number
          minimum: 0.0
          maximum: 1000000.0
          x-label: Fill density
          x-unit: t/{length}³
      required:
      - secondary_length
      additionalProperties: false
    SlicesDesign:
      type: object
      properties:
        layout:
          type: string
          enum:
          - slices
          description: The kind of shape that a stope has.
          x-label: Layout
        exclude:
          type: array
          minItems: 0
          maxItems: 1000
          description: Zones that no stope may enter.
          x-label: Not to be mined
          items:
            oneOf:
            - $ref: '#/components/schemas/BelowZone'
            - $ref: '#/components/schemas/AboveZone'
            - $ref: '#/components/schemas/SolidZone'
            - $ref: '#/components/schemas/ColumnZone'
            - $ref: '#/components/schemas/BoxZone'
        cost_per_stope:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Such as its slot.
          x-label: Cost of a stope
          x-unit: '{value}'
        min_head_grade:
          x-label: Least head grade
          $ref: '#/components/schemas/HeadGrade'
        max_waste_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of a stope's volume.
          x-label: Most waste
          x-unit: 0 to 1
        max_barren_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of a stope's tonnes, in the cells that count as barren.
          x-label: Most barren rock
          x-unit: 0 to 1
        min_confidence:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The share of the realisations in which each stope must pay.
          x-label: Least confidence
          x-unit: 0 to 1
        section_length:
          description: Along strike. Given a range, the optimiser places each level's sections.
          x-label: Section length
          x-unit: '{length}'
          oneOf:
          - type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
          - $ref: '#/components/schemas/LengthRange'
        rib_pillar:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Along strike, between the sections of a level.
          x-label: Rib pillar
          x-unit: '{length}'
        levels:
          x-label: Levels
          oneOf:
          - $ref: '#/components/schemas/ListedLevels'
          - $ref: '#/components/schemas/SpacedLevels'
        sill_pillar:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Rock left at the top of each level.
          x-label: Sill pillar
          x-unit: '{length}'
        height:
          description: Lets a section stop short, at the least height plus some steps.
          x-label: Short stopes
          x-unit: '{length}'
          $ref: '#/components/schemas/ShortHeights'
        width:
          description: Across strike, before dilution.
          x-label: Width
          x-unit: '{length}'
          $ref: '#/components/schemas/Width'
        pillar_width:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Across strike, between the stopes of one section and level, before dilution.
          x-label: Pillar width
          x-unit: '{length}'
        min_dip:
          description: The apparent dip, in cross-section.
          x-label: Flattest dip
          x-unit: °
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 90.0
          - $ref: '#/components/schemas/Dips'
        max_strike_angle:
          type: number
          minimum: 0.0
          maximum: 90.0
          description: Of a wall, from the grid's y axis.
          x-label: Most turn from strike
          x-unit: °
        step:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: Between the places for a wall's corner. Coarser is quicker. The default suits the cells.
          x-label: Wall step
          x-unit: '{length}'
        dilution:
          description: Thicknesses beyond the walls. An upright wall takes their mean.
          x-label: Wall dilution
          x-unit: '{length}'
          $ref: '#/components/schemas/Dilution'
        measure:
          type: string
          enum:
          - horizontal
          - 'true'
          description: True is square to the walls, for the minimum width, the pillar width and the dilution. The default
            is horizontal.
          x-label: Measure widths
        max_taper:
          type: number
          minimum: 1.0
          maximum: 1000000.0
          description: A stope's widest corner over its narrowest, before dilution.
          x-label: Most taper
          x-unit: ×
        max_hydraulic_radius:
          x-label: Largest hydraulic radius
          $ref: '#/components/schemas/HydraulicRadius'
        continuity:
          description: Stopes of neighbouring sections or levels are in line, or a pillar's width apart.
          x-label: Continuity
          $ref: '#/components/schemas/Continuity'
        access:
          description: The cost of reaching the stopes, inside the objective.
          x-label: Access
          $ref: '#/components/schemas/AccessCosts'
        transverse:
          description: Primaries and secondaries take turns along strike, and stopes may abut across it.
          x-label: Transverse stoping
          $ref: '#/components/schemas/Transverse'
      required:
      - layout
      - levels
      - max_strike_angle
      - min_dip
      - pillar_width
      - section_length
      - width
      additionalProperties: false
    PanelHeight:
      type: object
      properties:
        min:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: Vertical, at all four corners, before dilution.
          x-label: Minimum height
          x-unit: '{length}'
        max:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          x-label: Maximum height
          x-unit: '{length}'
      required:
      - max
      - min
      additionalProperties: false
    PanelDilution:
      type: object
      properties:
        floor:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: A vertical thickness.
          x-label: Floor dilution
          x-unit: '{length}'
        back:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: A vertical thickness.
          x-label: Back dilution
          x-unit: '{length}'
        apply:
          type: string
          enum:
          - in_design
          - after_design
          description: In design, the default, walls are drawn for the diluted value, so they hide inside the ore. After design,
            they are drawn for the value within them, and each stope must still pay once diluted.
          x-label: Apply dilution
      additionalProperties: false
    Panels:
      type: object
      properties:
        layout:
          type: string
          enum:
          - panels
          description: The kind of shape that a stope has.
          x-label: Layout
        exclude:
          type: array
          minItems: 0
          maxItems: 1000
          description: Zones that no stope may enter.
          x-label: Not to be mined
          items:
            oneOf:
            - $ref: '#/components/schemas/BelowZone'
            - $ref: '#/components/schemas/AboveZone'
            - $ref: '#/components/schemas/SolidZone'
            - $ref: '#/components/schemas/ColumnZone'
            - $ref: '#/components/schemas/BoxZone'
        cost_per_stope:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Such as its slot.
          x-label: Cost of a stope
          x-unit: '{value}'
        min_head_grade:
          x-label: Least head grade
          $ref: '#/components/schemas/HeadGrade'
        max_waste_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of a stope's volume.
          x-label: Most waste
          x-unit: 0 to 1
        max_barren_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of a stope's tonnes, in the cells that count as barren.
          x-label: Most barren rock
          x-unit: 0 to 1
        min_confidence:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: The share of the realisations in which each stope must pay.
          x-label: Least confidence
          x-unit: 0 to 1
        size:
          type: array
          minItems: 2
          maxItems: 2
          description: In plan, along the grid's x and y.
          x-label: Panel size
          x-unit: '{length}'
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        pillar:
          type: array
          minItems: 2
          maxItems: 2
          description: Between panels, along x and y.
          x-label: Pillar
          x-unit: '{length}'
          items:
            type: number
            minimum: 0.0
            maximum: 1000000000.0
        height:
          x-label: Height
          x-unit: '{length}'
          $ref: '#/components/schemas/PanelHeight'
        parting:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: The least vertical distance between the stopes of one panel.
          x-label: Parting
          x-unit: '{length}'
        max_slope:
          type: array
          minItems: 2
          maxItems: 2
          description: Of a floor or a back, along x and y.
          x-label: Steepest slope
          x-unit: °
          items:
            type: number
            minimum: 0.0
            maximum: 80.0
        step:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: Between the elevations for a corner. The default suits the cells.
          x-label: Floor step
          x-unit: '{length}'
        dilution:
          x-label: Dilution
          x-unit: '{length}'
          $ref: '#/components/schemas/PanelDilution'
        continuity:
          description: The stopes of panels that touch are in line, or a parting apart.
          x-label: Continuity
          $ref: '#/components/schemas/Continuity'
        room_width:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: For room and pillar. Rooms run both ways, and the rest of each panel is a pillar.
          x-label: Room width
          x-unit: '{length}'
        drift_width:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: For drift and fill. Each panel is cut into drifts that run along y.
          x-label: Drift width
          x-unit: '{length}'
      required:
      - height
      - layout
      - max_slope
      - parting
      - size
      additionalProperties: false
    Solver:
      type: object
      properties:
        time_limit:
          type: number
          default: 60.0
          minimum: 0.0
          maximum: 1.0e+18
          description: For everything from reading to search.
          x-label: Time limit
          x-unit: s
        gap:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0
          description: Stop once (bound − objective) / bound is this small.
          x-label: Gap to stop at
          x-unit: 0 to 1
        method:
          type: string
          default: auto
          enum:
          - auto
          - published
          - floating_stope
          - ranked
          - mvn
          - topal_sens
          - greedy
          description: All but auto are for freeform.
          x-label: Method
        threads:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: At most what the worker has, which is also the default.
          x-label: Threads
        seed:
          type: integer
          default: 0
          minimum: 0
          maximum: 2147483647
          x-label: Seed
      additionalProperties: false
    ReserveClasses:
      type: object
      properties:
        column:
          type: string
          minLength: 1
          maxLength: 200
          description: That of the resource classes.
          x-label: 'Reserve: column'
          x-names: any column
        classes:
          type: object
          maxLength: 100
          description: For each, the values of the column that it takes.
          x-label: Reserve classes
          additionalProperties:
            type: array
            minItems: 1
            maxItems: 100
            items:
              type:
              - number
              - string
      required:
      - classes
      - column
      additionalProperties: false
    Report:
      type: object
      properties:
        grades:
          type: array
          minItems: 0
          maxItems: 50
          description: To average, by tonnes, for each stope.
          x-label: Further grades
          x-names: column
          items:
            type: string
            minLength: 1
            maxLength: 200
        by:
          description: Each stope, and the totals, give the tonnes and grades of each class, or of each combination of classes.
          x-label: Report by class
          x-names: any column
          oneOf:
          - type: string
            minLength: 1
            maxLength: 200
          - type: array
            minItems: 1
            maxItems: 5
            items:
              type: string
              minLength: 1
              maxLength: 200
        reserve:
          description: A whole stope counts in the class that holds most of its tonnes.
          x-label: Reserve
          $ref: '#/components/schemas/ReserveClasses'
      additionalProperties: false
    JobUnits:
      type: object
      properties:
        length:
          type: string
          enum:
          - m
          - ft
          description: Densities are tonnes in a cube of this side.
          x-label: Model's unit of length
        currency:
          type: string
          minLength: 1
          maxLength: 12
          description: That of the prices and costs, such as USD.
          x-label: Currency
        grades:
          type: object
          maxLength: 100
          description: By column, for contained metal. Priced metals have theirs already.
          x-label: Units of grades
          additionalProperties:
            type: string
            enum:
            - '%'
            - g/t
            - ppm
            - oz/ton
      additionalProperties: false
    Compare:
      type: object
      properties:
        solids:
          type: string
          minLength: 1
          maxLength: 200
          description: Uploaded solids, by their id. Each is valued as drawn.
          x-label: Stopes to compare with
          x-names: solids
      required:
      - solids
      additionalProperties: false
    Deplete:
      type: object
      properties:
        solids:
          type: string
          minLength: 1
          maxLength: 200
          description: Stopes may pass through them, and gain no rock.
          x-label: Solids that are mined out
          x-names: solids
      required:
      - solids
      additionalProperties: false
    Webhook:
      type: object
      properties:
        url:
          type: string
          minLength: 1
          maxLength: 2000
          x-label: Webhook address
        secret:
          type: string
          minLength: 1
          maxLength: 200
          x-label: Webhook secret
          description: whsec_ and then base64.
        include_result:
          type: boolean
          x-label: The webhook carries
          description: The whole result, or else its totals.
      required:
      - secret
      - url
      additionalProperties: false
    JobRequest:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          maxLength: 500
          x-label: Name
        block_model:
          oneOf:
          - $ref: '#/components/schemas/StoredModel'
          - $ref: '#/components/schemas/InlineModel'
        grid:
          description: The grid of the result. What it leaves out comes from the model.
          x-label: Grid
          $ref: '#/components/schemas/JobGrid'
        economics:
          x-label: Economics
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        design:
          x-label: Design
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
          - $ref: '#/components/schemas/Panels'
        solver:
          x-label: Solver
          $ref: '#/components/schemas/Solver'
        report:
          x-label: Report
          $ref: '#/components/schemas/Report'
        units:
          description: They label the figures. No input is converted.
          x-label: Units
          $ref: '#/components/schemas/JobUnits'
        compare:
          x-label: Compare
          $ref: '#/components/schemas/Compare'
        deplete:
          type: array
          minItems: 0
          maxItems: 100
          description: Old stopes and drives.
          x-label: Mined out
          items:
            $ref: '#/components/schemas/Deplete'
        base_economics:
          description: The final layout is also valued under these, as `totals.base_value`.
          x-label: Base economics
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        priority:
          type: integer
          minimum: -100
          maximum: 100
          description: Of a tenant's waiting jobs, the highest starts first. The default is 0.
          x-label: Priority
        webhook:
          $ref: '#/components/schemas/Webhook'
        metadata:
          type: object
          x-label: Metadata
          description: Any JSON object. It comes back as it was sent.
          additionalProperties: {}
      required:
      - block_model
      - design
      - economics
      additionalProperties: false
    StudyRequest:
      type: object
      properties:
        name:
          type: string
          maxLength: 500
          description: The default is the job's name.
        job:
          description: A field that is varied is replaced in each run, so the service also lets it be left out.
          $ref: '#/components/schemas/JobRequest'
        vary:
          type: object
          minLength: 1
          maxLength: 20
          description: Values for each JSON pointer into the job. Every combination is run, the last pointer fastest.
          additionalProperties:
            type: array
            minItems: 1
            maxItems: 10000
            items: {}
      required:
      - job
      - vary
      additionalProperties: false
    Activity:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
          x-label: Id
        value:
          type: number
          default: 0.0
          minimum: -1.0e+18
          maximum: 1.0e+18
          description: It is spread evenly over the periods in which it runs.
          x-label: Value
        duration:
          type: integer
          default: 1
          minimum: 0
          maximum: 1000000
          description: With 0 it runs in one period, and its successors may start in that same one.
          x-label: Duration
          x-unit: periods
        uses:
          type: object
          maxLength: 50
          description: Of each resource, in each period in which it runs.
          x-label: Uses
          additionalProperties:
            type: number
            minimum: 0.0
            maximum: 1.0e+18
        after:
          type: array
          minItems: 0
          maxItems: 150000
          description: The ids of its predecessors.
          x-label: After
          items:
            type: string
            minLength: 1
            maxLength: 200
        lags:
          type: object
          maxLength: 150000
          description: 'By predecessor: the wait after its end. The least is minus its duration.'
          x-label: Lags
          x-unit: periods
          additionalProperties:
            type: integer
            minimum: -1000000
            maximum: 1000000
        earliest:
          type: integer
          minimum: 0
          maximum: 1000000
          x-label: Earliest start
          x-unit: periods
        required:
          type: boolean
          description: Otherwise it may be left out.
          x-label: Required
        name:
          type: string
          minLength: 1
          maxLength: 200
          description: For people. It defaults to the id.
          x-label: Name
        kind:
          type: string
          enum:
          - decline
          - level
          - crosscut
          - drive
          - stope
          - fill
          x-label: Kind
        tonnes:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: That it mines in all. It is only reported.
          x-label: Tonnes
        grades:
          type: object
          maxLength: 100
          description: Of those tonnes.
          x-label: Grades
          additionalProperties:
            type: number
            minimum: -1.0e+18
            maximum: 1.0e+18
        metal:
          type: object
          maxLength: 100
          description: In those tonnes.
          x-label: Metal
          additionalProperties:
            type: number
            minimum: -1.0e+18
            maximum: 1.0e+18
        length:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: That it develops in all. It is only reported.
          x-label: Length
          x-unit: '{length}'
        extent:
          type: array
          minItems: 6
          maxItems: 6
          description: 'The box round it, for the pictures: low x, y and z, and then high.'
          x-label: Extent
          x-unit: '{length}'
          x-names: place
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
      required:
      - id
      additionalProperties: false
    Rates:
      type: object
      properties:
        stope:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Of one stope.
          x-label: Stoping rate
          x-unit: t/period
        decline:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Vertical. A job with access needs it.
          x-label: Decline rate
          x-unit: '{length}/period'
        drive:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: A job with access needs it.
          x-label: Drive rate
          x-unit: '{length}/period'
        crosscut:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: It defaults to that of drives.
          x-label: Crosscut rate
          x-unit: '{length}/period'
        fill:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: Of one stope. Without it, none is filled.
          x-label: Fill rate
          x-unit: '{length}³/period'
      required:
      - stope
      additionalProperties: false
    MiningSequence:
      type: object
      properties:
        vertical:
          type: string
          default: bottom_up
          enum:
          - bottom_up
          - top_down
          x-label: Between levels
        along:
          type: string
          default: retreat
          enum:
          - retreat
          - advance
          description: A retreat starts farthest from the entry.
          x-label: Along strike
      additionalProperties: false
    JobNetwork:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
          description: One that has succeeded.
          x-label: Job
        rates:
          description: Each is for one period.
          x-label: Rates
          $ref: '#/components/schemas/Rates'
        level_periods:
          type: integer
          default: 1
          minimum: 0
          maximum: 1000000
          x-label: Opening a level
          x-unit: periods
        cure_periods:
          type: integer
          default: 0
          minimum: 0
          maximum: 1000000
          description: The wait from a stope's fill to its neighbour.
          x-label: Curing
          x-unit: periods
        sequence:
          x-label: Sequence
          $ref: '#/components/schemas/MiningSequence'
        reach:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1000000000.0
          description: Stopes this near are neighbours, and wait for each other.
          x-label: Reach
          x-unit: '{length}'
      required:
      - id
      - rates
      additionalProperties: false
    ScheduleUnits:
      type: object
      properties:
        length:
          type: string
          enum:
          - m
          - ft
          x-label: Unit of length
        value:
          type: string
          minLength: 1
          maxLength: 200
          x-label: Unit of value
        grades:
          type: object
          maxLength: 100
          x-label: Units of grades
          additionalProperties:
            type: string
            minLength: 1
            maxLength: 200
        metal:
          type: object
          maxLength: 100
          x-label: Units of metal
          additionalProperties:
            type: string
            minLength: 1
            maxLength: 200
      additionalProperties: false
    ScheduleSolver:
      type: object
      properties:
        time_limit:
          type: number
          default: 60.0
          minimum: 0.0
          maximum: 1.0e+18
          description: For everything from reading to search.
          x-label: Time limit
          x-unit: s
        gap:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0
          description: Stop once (bound − objective) / bound is this small.
          x-label: Gap to stop at
          x-unit: 0 to 1
        method:
          type: string
          default: auto
          enum:
          - auto
          x-label: Method
        threads:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: At most what the worker has, which is also the default.
          x-label: Threads
        seed:
          type: integer
          default: 0
          minimum: 0
          maximum: 2147483647
          x-label: Seed
      additionalProperties: false
    ScheduleRequest:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          maxLength: 500
          x-label: Name
        periods:
          type: integer
          minimum: 1
          maximum: 20000
          description: The horizon. Periods count from 0.
          x-label: Periods
        discount_rate:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: 'For a year, as a fraction: 0.08 is 8%.'
          x-label: Discount rate
        periods_per_year:
          type: number
          default: 1.0
          minimum: 0.1
          maximum: 100000.0
          description: Such as 12 for months, 52 for weeks or 365 for days.
          x-label: Periods in a year
        capacity:
          type: object
          maxLength: 20000
          description: 'For each resource, its limit in a period: a number, or a list with one for each period. Other resources
            have no limit. A job''s network uses tonnes, headings and fill.'
          x-label: Capacity
          additionalProperties:
            oneOf:
            - type: number
              minimum: 0.0
              maximum: 1.0e+18
            - type: array
              minItems: 0
              maxItems: 20000
              items:
                type: number
                minimum: 0.0
                maximum: 1.0e+18
        activities:
          type: array
          minItems: 0
          maxItems: 150000
          description: A network of your own. Give this or `job`.
          x-label: Activities
          items:
            $ref: '#/components/schemas/Activity'
        job:
          description: The rules that make a network of a job.
          x-label: Job
          $ref: '#/components/schemas/JobNetwork'
        units:
          description: They label the figures. A job brings its own.
          x-label: Units
          $ref: '#/components/schemas/ScheduleUnits'
        solver:
          x-label: Solver
          $ref: '#/components/schemas/ScheduleSolver'
        priority:
          type: integer
          minimum: -100
          maximum: 100
          description: Of a tenant's waiting jobs, the highest starts first. The default is 0.
          x-label: Priority
        webhook:
          $ref: '#/components/schemas/Webhook'
        metadata:
          type: object
          x-label: Metadata
          description: Any JSON object. It comes back as it was sent.
          additionalProperties: {}
      required:
      - discount_rate
      - periods
      additionalProperties: false
    SendAgain:
      type: object
      properties:
        secret:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - secret
      additionalProperties: false
    ColumnRoles:
      type: object
      properties:
        x:
          type: string
          minLength: 1
          maxLength: 200
        y:
          type: string
          minLength: 1
          maxLength: 200
        z:
          type: string
          minLength: 1
          maxLength: 200
        dx:
          type: string
          minLength: 1
          maxLength: 200
        dy:
          type: string
          minLength: 1
          maxLength: 200
        dz:
          type: string
          minLength: 1
          maxLength: 200
        i:
          type: string
          minLength: 1
          maxLength: 200
        j:
          type: string
          minLength: 1
          maxLength: 200
        k:
          type: string
          minLength: 1
          maxLength: 200
        roof:
          type: string
          minLength: 1
          maxLength: 200
        floor:
          type: string
          minLength: 1
          maxLength: 200
        thickness:
          type: string
          minLength: 1
          maxLength: 200
      additionalProperties: false
    ReadOptions:
      type: object
      properties:
        columns:
          description: Which columns are the centroid, the cell's size and the indices, or a seam's limits.
          $ref: '#/components/schemas/ColumnRoles'
        names:
          type: array
          minItems: 1
          maxItems: 2000
          description: Column names, for a file with no header.
          items:
            type: string
            minLength: 1
            maxLength: 200
        block_size:
          type: array
          minItems: 3
          maxItems: 3
          description: The size of a block. For a sub-blocked model, of a parent block.
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        origin:
          type: array
          minItems: 3
          maxItems: 3
          description: The low corner of block (0, 0, 0), in world coordinates.
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        shape:
          type: array
          minItems: 3
          maxItems: 3
          description: The number of blocks along each axis.
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
        azimuth:
          type: number
          minimum: -360.0
          maximum: 360.0
          description: The bearing of the grid's y axis, in degrees clockwise from north.
        dip:
          type: number
          minimum: -360.0
          maximum: 360.0
          description: 'For a tilted model: after the azimuth, how far its y axis points down.'
        pitch:
          type: number
          minimum: -360.0
          maximum: 360.0
          description: After the dip, how far it is turned clockwise about its own z axis.
        upright_size:
          type: array
          minItems: 3
          maxItems: 3
          description: The size of the upright blocks that a tilted model is shared out over.
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        blend:
          type: object
          maxLength: 2000
          description: 'For a tilted model, by column: how it is shared out. The default is a guess, which a warning gives.'
          additionalProperties:
            type: string
            enum:
            - grade
            - density
            - total
            - class
        coordinates:
          type: string
          enum:
          - centroid
          - corner
          - index
          description: What x, y and z are.
        nulls:
          type: array
          minItems: 0
          maxItems: 50
          description: Values that mean null. They apply to a seam, but to no other geometry.
          items:
            type:
            - number
            - string
        delimiter:
          type: string
          pattern: ^[\t !#-/:-@\\^_|~]$
        decimal:
          type: string
          enum:
          - .
          - ','
        encoding:
          type: string
          minLength: 1
          maxLength: 40
        sheet:
          type: string
          minLength: 1
          maxLength: 200
          description: The worksheet of an xlsx file.
        element:
          type: string
          minLength: 1
          maxLength: 200
          description: The block model to read, in an OMF project that has several.
        realisation_column:
          type: string
          minLength: 1
          maxLength: 200
          description: 'If each cell has a row for each realisation: the column that numbers them.'
        cell_order:
          type: string
          enum:
          - u_fastest
          - w_fastest
          description: The order of the cells in an OMF file, or in a file of values alone.
      additionalProperties: false
    SolidsOptions:
      type: object
      properties:
        kind:
          type: string
          default: solids
          enum:
          - solids
          - surface
          description: A `surface` is open, as topography is, and is not mended.
      additionalProperties: false
    RockClass:
      type: object
      properties:
        class:
          description: Null for absent rock, and for cells that have no class.
          type:
          - string
          - number
          - 'null'
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        metal:
          type: object
          description: Contained metal, before any plant recovery, for each column in `units.metal` and in that unit.
          additionalProperties:
            type:
            - number
            - 'null'
        by:
          type: object
          description: 'If `report.by` lists several columns: its value in each. `class` is the first.'
          additionalProperties:
            type:
            - string
            - number
            - 'null'
      required:
      - class
      - grades
      - tonnes
      - volume
    OreContent:
      type: object
      properties:
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        metal:
          type: object
          description: Contained metal, before any plant recovery, for each column in `units.metal` and in that unit.
          additionalProperties:
            type:
            - number
            - 'null'
      required:
      - grades
      - tonnes
      - volume
    DilutionTonnes:
      type: object
      properties:
        planned:
          type: number
          description: The rock within the design that is not above cut-off.
        unplanned:
          type: number
          description: All the rock in the skins beyond the designed walls, whatever its grade.
      required:
      - planned
      - unplanned
    Percentiles:
      type: object
      properties:
        p10:
          type: number
          description: 'The low one: a tenth of the realisations are below it.'
        p50:
          type: number
        p90:
          type: number
      required:
      - p10
      - p50
      - p90
    LayoutRisk:
      type: object
      properties:
        p10:
          type: number
          description: 'The low one: a tenth of the realisations are below it.'
        p50:
          type: number
        p90:
          type: number
        values:
          type: array
          description: The value of all that is mined, in each realisation.
          items:
            type: number
        paying:
          type: number
          description: The share of the realisations in which that is not negative.
        tonnes:
          description: They vary only if the density has realisations.
          anyOf:
          - $ref: '#/components/schemas/Percentiles'
          - type: 'null'
        ore_tonnes:
          description: Of the mined cells that are above cut-off.
          anyOf:
          - $ref: '#/components/schemas/Percentiles'
          - type: 'null'
        grades:
          type: object
          description: Of all that is mined.
          additionalProperties:
            $ref: '#/components/schemas/Percentiles'
      required:
      - grades
      - ore_tonnes
      - p10
      - p50
      - p90
      - paying
      - tonnes
      - values
    Fill:
      type: object
      properties:
        volume:
          type: number
          description: That is placed once the rock is out.
        cost:
          type: number
          description: It has been taken off the value.
        drawn:
          type: number
          description: The tonnes of older fill that come out with the ore, as unplanned dilution.
      required:
      - cost
      - drawn
      - volume
    Totals:
      type: object
      properties:
        stopes:
          type: integer
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        waste_fraction:
          type: number
        planned_dilution:
          type: number
          description: The share of the volume in absent rock or in cells of negative value, on the model's own cells. Results
            of format 1 lack it.
        classes:
          type: array
          description: 'With `report.by`: the rock of each class, in the order of their names, with the null class last.'
          items:
            $ref: '#/components/schemas/RockClass'
        access_cost:
          type: number
          description: 'With `access`: its cost, which has been taken off `objective`.'
        wall_dilution:
          type: number
          description: 'For `slices`: the share of the volume that `design.dilution` adds beyond the designed walls.'
        metal:
          type: object
          description: Contained metal, before any plant recovery, for each column in `units.metal` and in that unit.
          additionalProperties:
            type:
            - number
            - 'null'
        ore:
          description: 'The part that is in the model''s cells of positive value: the ore above cut-off.'
          $ref: '#/components/schemas/OreContent'
        absent_fraction:
          type: number
          description: The share of the volume that no cell of the model fills. It is part of `planned_dilution`.
        design_value:
          type: number
          description: 'With dilution after design: the value within the walls. Less access, it is `objective`.'
        diluted_value:
          type: number
          description: 'With dilution after design: the value of all that is mined, before access.'
        dilution_tonnes:
          description: Dilution as planners quote it. It needs a density, and results of format 2 lack it.
          $ref: '#/components/schemas/DilutionTonnes'
        barren:
          description: 'With `economics.barren`: the part in barren cells, at the model''s own grades. Nothing is paid for
            its metal.'
          $ref: '#/components/schemas/OreContent'
        risk:
          description: With realisations. Net of access.
          $ref: '#/components/schemas/LayoutRisk'
        base_value:
          type: number
          description: 'With `base_economics`, once final: what is mined is worth this under them, net of access.'
        compared_value:
          type: number
          description: 'With `compare`: the value of those solids.'
        fill:
          description: In transverse stoping.
          $ref: '#/components/schemas/Fill'
        extraction_ratio:
          type: number
          description: 'For room and pillar: the share of the pattern''s area in plan that is rooms.'
        depleted_volume:
          type: number
          description: 'With `deplete`: the part of the volume that is already mined out, and so holds no tonnes.'
      required:
      - grades
      - stopes
      - tonnes
      - volume
      - waste_fraction
    LevelBase:
      type: object
      properties:
        base:
          type: number
        objective:
          type:
          - number
          - 'null'
        bound:
          type: number
      required:
      - base
      - bound
      - objective
    Statistics:
      type: object
      properties:
        seconds:
          type: number
        phases:
          type: object
          additionalProperties:
            type: number
        candidates:
          type: object
          additionalProperties:
            type:
            - integer
            - string
        model:
          type: object
          additionalProperties:
            type:
            - integer
            - string
        level_bases:
          type: array
          description: 'For `base: "auto"`: each base, its objective and its bound.'
          items:
            $ref: '#/components/schemas/LevelBase'
        method:
          type: string
        threads:
          type: integer
        versions:
          type: object
          additionalProperties:
            type: string
      required:
      - candidates
      - method
      - model
      - phases
      - seconds
      - threads
      - versions
    EndedJobLinks:
      type: object
      properties:
        self:
          type: string
        result:
          type:
          - string
          - 'null'
      required:
      - result
      - self
    GridView:
      type: object
      properties:
        origin:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
        block_size:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
        shape:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: integer
        azimuth:
          type: number
      required:
      - azimuth
      - block_size
      - origin
      - shape
    Radii:
      type: object
      properties:
        wall:
          type: number
        back:
          type: number
      required:
      - back
      - wall
    Wall:
      type: object
      properties:
        role:
          type: string
          enum:
          - footwall
          - hangingwall
          - vertical
        dip:
          type: number
          description: The true dip.
        apparent_dip:
          type: number
        strike:
          type: number
          description: A bearing, clockwise from north.
        hydraulic_radius:
          type: number
      required:
      - apparent_dip
      - dip
      - hydraulic_radius
      - role
      - strike
    Undiluted:
      type: object
      properties:
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        vertices:
          type: array
          description: 'The solid that `width` and `pillar_width` bind. Eight world points: the floor''s, then the back''s.'
          items:
            type: array
            minItems: 3
            maxItems: 3
            items:
              type: number
        value:
          type: number
          description: Net of `cost_per_stope`. With dilution after design, this is what `objective` counts.
        ore:
          description: 'The part that is in the model''s cells of positive value: the ore above cut-off.'
          $ref: '#/components/schemas/OreContent'
      required:
      - grades
      - tonnes
      - vertices
      - volume
    StopeGeometry:
      type: object
      properties:
        width:
          type: number
          description: The mean, with dilution, along the grid's axis that runs across the stope.
        true_width:
          type: number
          description: The same, square to the plane.
        dip:
          type: number
          description: The true dip.
        dip_direction:
          type: number
          description: A bearing, clockwise from north.
        strike:
          type: number
          description: A bearing from 0 up to 180.
      required:
      - dip
      - dip_direction
      - strike
      - true_width
      - width
    Risk:
      type: object
      properties:
        p10:
          type: number
          description: 'The low one: a tenth of the realisations are below it.'
        p50:
          type: number
        p90:
          type: number
        values:
          type: array
          description: The value of all that is mined, in each realisation.
          items:
            type: number
        paying:
          type: number
          description: The share of the realisations in which that is not negative.
      required:
      - p10
      - p50
      - p90
      - paying
      - values
    Role:
      type: object
      properties:
        name:
          type: string
          enum:
          - primary
          - secondary
        recovery:
          type: number
          description: The stope's figures are net of it, and of `mining_recovery`.
        cost_per_tonne:
          type: number
      required:
      - cost_per_tonne
      - name
      - recovery
    Stope:
      type: object
      properties:
        id:
          type: integer
        value:
          type: number
          description: Of all that is mined, dilution included. Net of `cost_per_stope`.
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        waste_fraction:
          type: number
        centroid:
          type: array
          minItems: 3
          maxItems: 3
          description: In world coordinates.
          items:
            type: number
        size:
          type: array
          minItems: 3
          maxItems: 3
          description: The extent along the grid's axes.
          items:
            type: number
        floor:
          type: number
          description: The elevation of its lowest point.
        hydraulic_radius:
          $ref: '#/components/schemas/Radii'
        boxes:
          type: array
          description: Disjoint [i, j, k, ni, nj, nk], in grid blocks.
          items:
            type: array
            minItems: 6
            maxItems: 6
            items:
              type: integer
        vertices:
          type: array
          description: 'For `slices` and `panels`: the solid with its dilution. Eight world points: the floor''s, then the
            back''s.'
          items:
            type: array
            minItems: 3
            maxItems: 3
            items:
              type: number
        walls:
          type: object
          description: 'For `slices`: `low_x` and `high_x`.'
          additionalProperties:
            $ref: '#/components/schemas/Wall'
        undiluted:
          $ref: '#/components/schemas/Undiluted'
        planned_dilution:
          type: number
          description: The share of the volume in absent rock or in cells of negative value, on the model's own cells. Results
            of format 1 lack it.
        classes:
          type: array
          description: 'With `report.by`: the rock of each class, in the order of their names, with the null class last.'
          items:
            $ref: '#/components/schemas/RockClass'
        wall_dilution:
          type: number
          description: 'For `slices`: the share of the volume that `design.dilution` adds beyond the designed walls.'
        geometry:
          $ref: '#/components/schemas/StopeGeometry'
        metal:
          type: object
          description: Contained metal, before any plant recovery, for each column in `units.metal` and in that unit.
          additionalProperties:
            type:
            - number
            - 'null'
        ore:
          description: 'The part that is in the model''s cells of positive value: the ore above cut-off.'
          $ref: '#/components/schemas/OreContent'
        absent_fraction:
          type: number
          description: The share of the volume that no cell of the model fills. It is part of `planned_dilution`.
        level:
          type: integer
          description: Its place in the result's `levels`, from 1 at the top.
        name:
          type: string
          description: Unique. It is made from the stope's place, so unlike `id` it outlasts a new price.
        dilution_tonnes:
          description: Dilution as planners quote it. It needs a density, and results of format 2 lack it.
          $ref: '#/components/schemas/DilutionTonnes'
        reserve_class:
          type:
          - string
          - 'null'
          description: 'With `report.reserve`: the listed class that holds most of its tonnes. Null if it holds none.'
        barren:
          description: 'With `economics.barren`: the part in barren cells, at the model''s own grades. Nothing is paid for
            its metal.'
          $ref: '#/components/schemas/OreContent'
        risk:
          description: With realisations. Net of `cost_per_stope`.
          $ref: '#/components/schemas/Risk'
        role:
          $ref: '#/components/schemas/Role'
        fill:
          description: In transverse stoping.
          $ref: '#/components/schemas/Fill'
        depleted_volume:
          type: number
          description: 'With `deplete`: the part of the volume that is already mined out, and so holds no tonnes.'
      required:
      - centroid
      - floor
      - grades
      - hydraulic_radius
      - id
      - reserve_class
      - size
      - tonnes
      - value
      - volume
      - waste_fraction
    Drive:
      type: object
      properties:
        start:
          type: array
          minItems: 3
          maxItems: 3
          description: In world coordinates.
          items:
            type: number
        end:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
        length:
          type: number
      required:
      - end
      - length
      - start
    Heading:
      type: object
      properties:
        kind:
          type: string
          enum:
          - crosscut
          - drive
        points:
          type: array
          description: Its centre line on the floor, in world coordinates.
          items:
            type: array
            minItems: 3
            maxItems: 3
            items:
              type: number
        length:
          type: number
      required:
      - kind
      - length
      - points
    MinedLevel:
      type: object
      properties:
        floor:
          type: number
        height:
          type: number
          description: With its sill pillar.
        stopes:
          type: integer
        value:
          type: number
          description: Of its stopes, with their dilution.
        drive:
          description: With `access`.
          $ref: '#/components/schemas/Drive'
        cost:
          type: number
          description: 'With `access`: `level_cost`, `drive` and `crosscut`.'
        design_value:
          type: number
          description: 'With dilution after design: of its stopes, within their walls.'
        crosscut:
          type: number
          description: 'With `crosscut_cost`: the length that was costed.'
        headings:
          type: array
          description: 'With `access`: the crosscuts and drives, as they are laid out to reach each stope.'
          items:
            $ref: '#/components/schemas/Heading'
      required:
      - floor
      - height
      - stopes
      - value
    Decline:
      type: object
      properties:
        top:
          type: array
          minItems: 3
          maxItems: 3
          description: In world coordinates, above or below `access.at`.
          items:
            type: number
        bottom:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
        span:
          type: number
        cost:
          type: number
      required:
      - bottom
      - cost
      - span
      - top
    Bracket:
      type: object
      properties:
        value:
          type: number
        bound:
          type: number
      required:
      - bound
      - value
    DriveOre:
      type: object
      properties:
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        value:
          type: number
      required:
      - grades
      - tonnes
      - value
      - volume
    LaidOut:
      type: object
      properties:
        crosscut_length:
          type: number
        drive_length:
          type: number
        cost:
          type: number
          description: 'With the decline and the levels, at the job''s rates: to set beside `access.cost`. Without `crosscut_cost`,
            crosscuts are priced as drives.'
        ore:
          description: With `access.profile`.
          $ref: '#/components/schemas/DriveOre'
      required:
      - cost
      - crosscut_length
      - drive_length
    Access:
      type: object
      properties:
        cost:
          type: number
          description: Of the decline and all levels. `objective` is the stopes' value, or their design value, less this.
        decline:
          description: Null if nothing is mined.
          anyOf:
          - $ref: '#/components/schemas/Decline'
          - type: 'null'
        left:
          description: 'The paying ore that access could not be afforded for: how much more the stopes would be worth if it
            were free. `bound` equals `value` once that is proven.'
          $ref: '#/components/schemas/Bracket'
        laid_out:
          description: Results of format 2 lack it.
          $ref: '#/components/schemas/LaidOut'
      required:
      - cost
      - decline
      - left
    ComparedStope:
      type: object
      properties:
        name:
          type: string
        value:
          type: number
          description: Net of `cost_per_stope`.
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        waste_fraction:
          type: number
          description: The share of the volume in absent rock or in cells of negative value.
        centroid:
          type: array
          minItems: 3
          maxItems: 3
          description: In world coordinates.
          items:
            type: number
        floor:
          type: number
          description: The elevation of its lowest point.
        classes:
          type: array
          description: 'With `report.by`: the rock of each class, in the order of their names, with the null class last.'
          items:
            $ref: '#/components/schemas/RockClass'
        metal:
          type: object
          description: Contained metal, before any plant recovery, for each column in `units.metal` and in that unit.
          additionalProperties:
            type:
            - number
            - 'null'
        ore:
          description: 'The part that is in the model''s cells of positive value: the ore above cut-off.'
          $ref: '#/components/schemas/OreContent'
        absent_fraction:
          type: number
          description: The share of the volume that no cell of the model fills. It is part of `planned_dilution`.
      required:
      - centroid
      - floor
      - grades
      - name
      - tonnes
      - value
      - volume
      - waste_fraction
    Comparison:
      type: object
      properties:
        solids:
          type: string
          description: The id of the upload.
        name:
          type:
          - string
          - 'null'
          description: The name of its file.
        value:
          type: number
          description: The stopes' values, less `totals.access_cost`. They need not obey the design, so it may pass `bound`.
        totals:
          $ref: '#/components/schemas/Totals'
        stopes:
          type: array
          description: In the order of the file.
          items:
            $ref: '#/components/schemas/ComparedStope'
      required:
      - name
      - solids
      - stopes
      - totals
      - value
    Units:
      type: object
      properties:
        length:
          type:
          - string
          - 'null'
          enum:
          - m
          - ft
          - null
          description: Null unless the job states it.
        currency:
          type:
          - string
          - 'null'
          description: Null unless the job states it.
        value:
          type:
          - string
          - 'null'
          description: 'Of every value and cost: the currency, or under `cutoff` the grade''s unit times tonnes.'
        grades:
          type: object
          description: For each reported column whose unit is known.
          additionalProperties:
            type: string
        metal:
          type: object
          description: Of each entry in `metal`. `oz` is troy.
          additionalProperties:
            type: string
      required:
      - currency
      - grades
      - length
      - metal
      - value
    Extraction:
      type: object
      properties:
        in_place:
          description: All the model's cells of positive value, before `mining_recovery`.
          $ref: '#/components/schemas/OreContent'
        volume:
          type:
          - number
          - 'null'
          description: The share of that volume which is inside stopes.
        tonnes:
          type:
          - number
          - 'null'
          description: The share of those tonnes which is mined, after `mining_recovery`.
        metal:
          type: object
          description: The same, of the metal in each reported column.
          additionalProperties:
            type:
            - number
            - 'null'
      required:
      - in_place
      - metal
      - tonnes
      - volume
    ReserveRow:
      type: object
      properties:
        class:
          type:
          - string
          - 'null'
          description: Null for the stopes that hold none of the classes. They are no reserve.
        stopes:
          type: integer
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        value:
          type: number
        metal:
          type:
          - object
          - 'null'
          description: Contained metal, before any plant recovery, for each column in `units.metal` and in that unit.
          additionalProperties:
            type:
            - number
            - 'null'
      required:
      - class
      - grades
      - metal
      - stopes
      - tonnes
      - value
      - volume
    ReconciliationRow:
      type: object
      properties:
        item:
          type: string
          enum:
          - in_place
          - left
          - lost_in_mining
          - planned_dilution
          - unplanned_dilution
          - mined
          - unclassified
          - reserve
          description: '`in_place`, less `left` and `lost_in_mining`, plus both dilutions, is `mined`. Less `unclassified`,
            that is `reserve`. Ore in the skins is in `left`, and comes back in `unplanned_dilution`.'
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grades:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
        metal:
          type:
          - object
          - 'null'
          description: Contained metal, before any plant recovery, for each column in `units.metal` and in that unit.
          additionalProperties:
            type:
            - number
            - 'null'
      required:
      - grades
      - item
      - metal
      - tonnes
      - volume
    Result:
      type: object
      properties:
        job_id:
          type: string
        format:
          type: integer
          description: That in which it was first stored. It rises with new figures.
        final:
          type: boolean
        status:
          type: string
          enum:
          - optimal
          - feasible
        stop_reason:
          type:
          - string
          - 'null'
          enum:
          - optimal
          - gap
          - time_limit
          - stopped
          - finished
          - memory_limit
          - null
          description: Null until it is final.
        objective:
          type: number
          description: The stopes' value, less access. With dilution after design, their value within the walls.
        bound:
          type: number
          description: 'Proven: no layout that obeys the design is worth more.'
        gap:
          type: number
          description: (bound − objective) / bound, and 0 when the bound is 0.
        grid:
          $ref: '#/components/schemas/GridView'
        design:
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
          - $ref: '#/components/schemas/Panels'
        totals:
          $ref: '#/components/schemas/Totals'
        stopes:
          type: array
          items:
            $ref: '#/components/schemas/Stope'
        levels:
          type: array
          description: 'If the design has levels: those mined, from the top.'
          items:
            $ref: '#/components/schemas/MinedLevel'
        access:
          description: If the design has `access`.
          $ref: '#/components/schemas/Access'
        comparison:
          description: If the job has `compare`.
          $ref: '#/components/schemas/Comparison'
        units:
          $ref: '#/components/schemas/Units'
        extraction:
          description: How much of the ore above cut-off is mined. Format 1 lacks it.
          $ref: '#/components/schemas/Extraction'
        reserve:
          type: array
          description: 'With `report.reserve`: by class.'
          items:
            $ref: '#/components/schemas/ReserveRow'
        reconciliation:
          type: array
          description: From the ore in place to what is mined, and to the reserve. Format 2 lacks it.
          items:
            $ref: '#/components/schemas/ReconciliationRow'
        file_names:
          type: object
          description: For the id of each upload of solids or a surface that the job uses, its name.
          additionalProperties:
            type: string
        statistics:
          $ref: '#/components/schemas/Statistics'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
      required:
      - bound
      - design
      - final
      - format
      - gap
      - grid
      - job_id
      - objective
      - statistics
      - status
      - stop_reason
      - stopes
      - totals
      - units
      - warnings
    EndedJob:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - 'null'
        state:
          type: string
          enum:
          - succeeded
          - failed
          - cancelled
        study_id:
          type:
          - string
          - 'null'
        status:
          type:
          - string
          - 'null'
          enum:
          - optimal
          - feasible
          - null
        stop_reason:
          type:
          - string
          - 'null'
          enum:
          - optimal
          - gap
          - time_limit
          - stopped
          - finished
          - memory_limit
          - null
        objective:
          type:
          - number
          - 'null'
        bound:
          type:
          - number
          - 'null'
        gap:
          type:
          - number
          - 'null'
        totals:
          anyOf:
          - $ref: '#/components/schemas/Totals'
          - type: 'null'
        statistics:
          anyOf:
          - $ref: '#/components/schemas/Statistics'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/WarningView'
          - type: 'null'
        metadata:
          type: object
          additionalProperties: {}
        links:
          $ref: '#/components/schemas/EndedJobLinks'
        result:
          description: With `include_result`, if the job succeeded.
          $ref: '#/components/schemas/Result'
      required:
      - bound
      - error
      - gap
      - id
      - links
      - metadata
      - name
      - objective
      - state
      - statistics
      - status
      - stop_reason
      - totals
    JobEvent:
      type: object
      properties:
        type:
          type: string
          enum:
          - job.succeeded
          - job.failed
          - job.cancelled
        timestamp:
          type: string
          format: date-time
        data:
          description: The result's figures are null unless the job succeeded.
          $ref: '#/components/schemas/EndedJob'
      required:
      - data
      - timestamp
      - type
    ScheduleTotals:
      type: object
      properties:
        activities:
          type: integer
        scheduled:
          type: integer
        periods:
          type: integer
          description: Until the last activity has ended.
        value:
          type: number
          description: Of what is scheduled, undiscounted.
        tonnes:
          type: number
        development:
          type: number
      required:
      - activities
      - development
      - periods
      - scheduled
      - tonnes
      - value
    ActivityStart:
      type: object
      properties:
        id:
          type: string
        start:
          type:
          - integer
          - 'null'
          description: Its first period. Null if it is left out.
      required:
      - id
      - start
    LeftOutStope:
      type: object
      properties:
        id:
          type: string
          description: That of its activity.
        name:
          type:
          - string
          - 'null'
        value:
          type: number
        tonnes:
          type:
          - number
          - 'null'
      required:
      - id
      - name
      - tonnes
      - value
    Production:
      type: object
      properties:
        number:
          type: integer
          description: Years and months count from 1, and periods from 0.
        tonnes:
          type: number
        grades:
          type: object
          description: Means by tonnes.
          additionalProperties:
            type:
            - number
            - 'null'
        metal:
          type: object
          additionalProperties:
            type: number
        development:
          type: number
          description: The length of drives and crosscuts, and the decline's vertical length.
        cash_flow:
          type: number
        present_value:
          type: number
        used:
          type: object
          description: Of each resource that has a capacity, summed over the periods.
          additionalProperties:
            type: number
        capacity:
          type: object
          description: Likewise.
          additionalProperties:
            type: number
      required:
      - capacity
      - cash_flow
      - development
      - grades
      - metal
      - number
      - present_value
      - tonnes
      - used
    ScheduleResult:
      type: object
      properties:
        schedule_id:
          type: string
        format:
          type: integer
        final:
          type: boolean
        status:
          type: string
          enum:
          - optimal
          - feasible
        stop_reason:
          type:
          - string
          - 'null'
          enum:
          - optimal
          - gap
          - time_limit
          - stopped
          - finished
          - memory_limit
          - null
          description: Null until it is final.
        objective:
          type: number
          description: The net present value.
        bound:
          type: number
          description: 'Proven: no schedule of this network is worth more. Other stopes or other links might be.'
        gap:
          type: number
          description: (bound − objective) / |bound|.
        totals:
          $ref: '#/components/schemas/ScheduleTotals'
        activities:
          type: array
          items:
            $ref: '#/components/schemas/ActivityStart'
        left_out:
          type: array
          description: The stopes that are not mined.
          items:
            $ref: '#/components/schemas/LeftOutStope'
        years:
          type: array
          description: Empty for a life of over 1,000 years.
          items:
            $ref: '#/components/schemas/Production'
        units:
          $ref: '#/components/schemas/Units'
        statistics:
          $ref: '#/components/schemas/Statistics'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
      required:
      - activities
      - bound
      - final
      - format
      - gap
      - left_out
      - objective
      - schedule_id
      - statistics
      - status
      - stop_reason
      - totals
      - units
      - warnings
      - years
    EndedSchedule:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - 'null'
        state:
          type: string
          enum:
          - succeeded
          - failed
          - cancelled
        status:
          type:
          - string
          - 'null'
          enum:
          - optimal
          - feasible
          - null
        stop_reason:
          type:
          - string
          - 'null'
          enum:
          - optimal
          - gap
          - time_limit
          - stopped
          - finished
          - memory_limit
          - null
        objective:
          type:
          - number
          - 'null'
        bound:
          type:
          - number
          - 'null'
        gap:
          type:
          - number
          - 'null'
        totals:
          anyOf:
          - $ref: '#/components/schemas/ScheduleTotals'
          - type: 'null'
        statistics:
          anyOf:
          - $ref: '#/components/schemas/Statistics'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/WarningView'
          - type: 'null'
        metadata:
          type: object
          additionalProperties: {}
        links:
          $ref: '#/components/schemas/EndedJobLinks'
        result:
          description: With `include_result`, if the schedule succeeded.
          $ref: '#/components/schemas/ScheduleResult'
      required:
      - bound
      - error
      - gap
      - id
      - links
      - metadata
      - name
      - objective
      - state
      - statistics
      - status
      - stop_reason
      - totals
    ScheduleEvent:
      type: object
      properties:
        type:
          type: string
          enum:
          - schedule.succeeded
          - schedule.failed
          - schedule.cancelled
        timestamp:
          type: string
          format: date-time
        data:
          description: The result's figures are null unless the schedule succeeded.
          $ref: '#/components/schemas/EndedSchedule'
      required:
      - data
      - timestamp
      - type
    Upload:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
        state:
          type: string
          enum:
          - running
          - succeeded
          - failed
        error:
          description: What the upload would have answered.
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        links:
          type: object
          description: '`self`, and once it has succeeded, `result`.'
          additionalProperties:
            type: string
      required:
      - created_at
      - error
      - id
      - links
      - state
    FirstText:
      type: object
      properties:
        line:
          type: integer
        value:
          type: string
    ColumnSummary:
      type: object
      properties:
        type:
          type: string
          enum:
          - number
          - text
        min:
          type:
          - number
          - 'null'
        max:
          type:
          - number
          - 'null'
        mean:
          type:
          - number
          - 'null'
        nulls:
          type: integer
        sentinels:
          type: array
          description: Numbers that were counted as nulls here, such as -99.
          items:
            type: number
        examples:
          type: array
          description: The first few values of a text column.
          items:
            type: string
        first_text:
          description: Where this column first fails to be a number.
          $ref: '#/components/schemas/FirstText'
      required:
      - type
    LikelyColumn:
      type: object
      properties:
        name:
          type: string
        holds:
          type: string
          enum:
          - block_value
          - value_per_tonne
          - grade
        unit:
          type: string
      required:
      - holds
      - name
    Likely:
      type: object
      properties:
        columns:
          type: array
          items:
            $ref: '#/components/schemas/LikelyColumn'
        density:
          type:
          - string
          - 'null'
        waste_density:
          type:
          - number
          - 'null'
        realisations:
          type: object
          additionalProperties:
            type: string
      required:
      - columns
      - density
      - realisations
      - waste_density
    ReadAs:
      type: object
      properties:
        encoding:
          type: string
        sheet:
          type: string
        element:
          type: string
        dialect:
          type: string
        delimiter:
          type: string
        decimal:
          type: string
        columns:
          type: object
          additionalProperties:
            type: string
    BlockModel:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - 'null'
          description: The name of the uploaded file.
        sha256:
          type: string
          description: The digest of the uploaded file. Models stored by early versions have none.
        options:
          description: The reading options that came with the file.
          $ref: '#/components/schemas/ReadOptions'
        created_at:
          type: string
          format: date-time
        format:
          type: string
        cells:
          type: integer
        sub_blocked:
          type: boolean
        grid:
          $ref: '#/components/schemas/GridView'
        columns:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/ColumnSummary'
        likely:
          description: The columns that look like values, grades and a density.
          $ref: '#/components/schemas/Likely'
        read_as:
          description: How the file was read. What does not apply is left out.
          $ref: '#/components/schemas/ReadAs'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
      required:
      - cells
      - columns
      - format
      - grid
      - id
      - sub_blocked
      - warnings
    BlockModelPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/BlockModel'
        next:
          type:
          - string
          - 'null'
      required:
      - items
      - next
    Above:
      type: object
      properties:
        cutoff:
          type: number
        cells:
          type: integer
        volume:
          type: number
        tonnes:
          type:
          - number
          - 'null'
        grade:
          type:
          - number
          - 'null'
      required:
      - cells
      - cutoff
      - grade
      - tonnes
      - volume
    Widths:
      type: object
      properties:
        narrow:
          type: number
        typical:
          type: number
        wide:
          type: number
      required:
      - narrow
      - typical
      - wide
    VeinSet:
      type: object
      properties:
        share:
          type: number
        dip:
          type: number
        width:
          $ref: '#/components/schemas/Widths'
        strike:
          type: number
        dip_direction:
          type: number
      required:
      - dip
      - share
      - width
    Attitude:
      type: object
      properties:
        shape:
          type: string
          enum:
          - dipping
          - flat
          - massive
          - scarce
        detail:
          type: string
        strike:
          type: number
        dip:
          type: number
        dip_direction:
          type: number
        width:
          $ref: '#/components/schemas/Widths'
        trend:
          type: number
        sets:
          type: array
          items:
            $ref: '#/components/schemas/VeinSet'
      required:
      - detail
      - shape
    OreView:
      type: object
      properties:
        bearing:
          type: number
        corner:
          type: array
          minItems: 2
          maxItems: 2
          items:
            type: number
        pixel:
          type: number
        columns:
          type: integer
        grades:
          type: array
          items:
            type:
            - number
            - 'null'
      required:
      - bearing
      - columns
      - corner
      - grades
      - pixel
    OreViews:
      type: object
      properties:
        plan:
          $ref: '#/components/schemas/OreView'
        cross_section:
          $ref: '#/components/schemas/OreView'
        long_section:
          $ref: '#/components/schemas/OreView'
      required:
      - cross_section
      - long_section
      - plan
    AskedGrid:
      type: object
      properties:
        origin:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
        block_size:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
        shape:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: integer
        azimuth:
          type: number
    Start:
      type: object
      properties:
        grid:
          $ref: '#/components/schemas/AskedGrid'
        design:
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
          - $ref: '#/components/schemas/Panels'
        solver:
          type: object
          additionalProperties:
            type: number
      required:
      - design
      - grid
    Preview:
      type: object
      properties:
        column:
          type: string
        holds:
          type: string
          enum:
          - block_value
          - value_per_tonne
          - grade
        density_column:
          type:
          - string
          - 'null'
        ore:
          $ref: '#/components/schemas/Above'
        curve:
          type: array
          items:
            $ref: '#/components/schemas/Above'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
        attitude:
          $ref: '#/components/schemas/Attitude'
        views:
          $ref: '#/components/schemas/OreViews'
        layout:
          type: string
        starts:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Start'
      required:
      - column
      - curve
      - density_column
      - holds
      - ore
      - warnings
    Solids:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - 'null'
          description: The name of the uploaded file.
        created_at:
          type: string
          format: date-time
        format:
          type: string
          enum:
          - dxf
          - obj
          - stl
          - omf
        kind:
          type: string
          enum:
          - solids
          - surface
        solids:
          type: integer
        triangles:
          type: integer
          description: After mending.
        volume:
          type: number
          description: The sum of the solids' volumes. It is 0 for a surface.
        min:
          type: array
          description: The low corner of the box around them all.
          items:
            type: number
        max:
          type: array
          items:
            type: number
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
      required:
      - created_at
      - format
      - id
      - kind
      - max
      - min
      - name
      - solids
      - triangles
      - volume
      - warnings
    SolidsPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Solids'
        next:
          type:
          - string
          - 'null'
      required:
      - items
      - next
    Body:
      type: object
      properties:
        name:
          type: string
          description: A solid in several pieces has a body for each.
        vertices:
          type: array
          description: East, north and elevation of each in turn.
          items:
            type: number
        triangles:
          type: array
          description: Three vertices for each, wound outwards.
          items:
            type: integer
      required:
      - name
      - triangles
      - vertices
    Mesh:
      type: object
      properties:
        bodies:
          type: array
          items:
            $ref: '#/components/schemas/Body'
      required:
      - bodies
    Validation:
      type: object
      properties:
        grid:
          $ref: '#/components/schemas/GridView'
        design:
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
          - $ref: '#/components/schemas/Panels'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
      required:
      - design
      - grid
      - warnings
    Progress:
      type: object
      properties:
        phase:
          type: string
        objective:
          type:
          - number
          - 'null'
        bound:
          type:
          - number
          - 'null'
        gap:
          type:
          - number
          - 'null'
        elapsed:
          type: number
      required:
      - bound
      - elapsed
      - gap
      - objective
      - phase
    AcceptedWebhook:
      type: object
      properties:
        url:
          type: string
        include_result:
          type: boolean
      required:
      - url
    AcceptedRequest:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          maxLength: 500
          x-label: Name
        block_model:
          description: An inline model has been stored too.
          $ref: '#/components/schemas/StoredModel'
        grid:
          description: The grid of the result. What it leaves out comes from the model.
          x-label: Grid
          $ref: '#/components/schemas/JobGrid'
        economics:
          x-label: Economics
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        design:
          x-label: Design
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
          - $ref: '#/components/schemas/Panels'
        solver:
          x-label: Solver
          $ref: '#/components/schemas/Solver'
        report:
          x-label: Report
          $ref: '#/components/schemas/Report'
        units:
          description: They label the figures. No input is converted.
          x-label: Units
          $ref: '#/components/schemas/JobUnits'
        compare:
          x-label: Compare
          $ref: '#/components/schemas/Compare'
        deplete:
          type: array
          minItems: 0
          maxItems: 100
          description: Old stopes and drives.
          x-label: Mined out
          items:
            $ref: '#/components/schemas/Deplete'
        base_economics:
          description: The final layout is also valued under these, as `totals.base_value`.
          x-label: Base economics
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        priority:
          type: integer
          minimum: -100
          maximum: 100
          description: Of a tenant's waiting jobs, the highest starts first. The default is 0.
          x-label: Priority
        webhook:
          $ref: '#/components/schemas/AcceptedWebhook'
        metadata:
          type: object
          x-label: Metadata
          description: Any JSON object. It comes back as it was sent.
          additionalProperties: {}
      required:
      - block_model
      - design
      - economics
    Job:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - 'null'
        state:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        attempt:
          type: integer
          description: 0 until a worker takes the job.
        study_id:
          type:
          - string
          - 'null'
        created_at:
          type: string
          format: date-time
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
        progress:
          anyOf:
          - $ref: '#/components/schemas/Progress'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/WarningView'
          - type: 'null'
        request:
          description: With defaults filled in, and without the secret.
          $ref: '#/components/schemas/AcceptedRequest'
        metadata:
          type: object
          additionalProperties: {}
        links:
          type: object
          additionalProperties:
            type: string
        exports:
          type: object
          description: The path of each file that suits it, by name.
          additionalProperties:
            type: string
      required:
      - attempt
      - created_at
      - error
      - exports
      - finished_at
      - id
      - links
      - metadata
      - name
      - progress
      - request
      - started_at
      - state
    JobPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Job'
        next:
          type:
          - string
          - 'null'
      required:
      - items
      - next
    ProgressPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Progress'
        next:
          type:
          - string
          - 'null'
      required:
      - items
      - next
    Delivery:
      type: object
      properties:
        webhook_id:
          type: string
        attempt:
          type: integer
        attempted_at:
          type: string
          format: date-time
        outcome:
          type: string
          enum:
          - delivered
          - failed
          - refused
        status_code:
          type:
          - integer
          - 'null'
        error:
          type:
          - string
          - 'null'
        seconds:
          type: number
        next_attempt_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - attempt
      - attempted_at
      - outcome
      - webhook_id
    DeliveryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Delivery'
        next:
          type:
          - string
          - 'null'
      required:
      - items
      - next
    ValidatedRun:
      type: object
      properties:
        grid:
          $ref: '#/components/schemas/GridView'
        design:
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
          - $ref: '#/components/schemas/Panels'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
        values:
          type: object
          description: By the pointers of `vary`.
          additionalProperties: {}
      required:
      - design
      - grid
      - values
      - warnings
    StudyValidation:
      type: object
      properties:
        runs:
          type: array
          items:
            $ref: '#/components/schemas/ValidatedRun'
      required:
      - runs
    Parameter:
      type: object
      properties:
        pointer:
          type: string
          description: A key of `vary`.
        name:
          type: string
          description: For people to read. Its wording may change.
        unit:
          type:
          - string
          - 'null'
          description: Null unless the job states it, and all the runs share it.
      required:
      - name
      - pointer
      - unit
    Run:
      type: object
      properties:
        job_id:
          type: string
        values:
          type: object
          description: By the pointers of `vary`.
          additionalProperties: {}
        state:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        objective:
          type:
          - number
          - 'null'
        bound:
          type:
          - number
          - 'null'
        totals:
          anyOf:
          - $ref: '#/components/schemas/Totals'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/WarningView'
          - type: 'null'
      required:
      - bound
      - job_id
      - objective
      - state
      - totals
      - values
    DeletedRun:
      type: object
      properties:
        values:
          type: object
          description: By the pointers of `vary`.
          additionalProperties: {}
      required:
      - values
    Study:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - 'null'
        state:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          description: It succeeds if any run does.
        created_at:
          type: string
          format: date-time
        vary:
          type: object
          additionalProperties:
            type: array
            items: {}
        parameters:
          type: array
          description: What is varied, in the order of `vary`.
          items:
            $ref: '#/components/schemas/Parameter'
        units:
          description: Those that the runs share. Null until one has succeeded.
          anyOf:
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        runs:
          type: array
          items:
            $ref: '#/components/schemas/Run'
        deleted_runs:
          type: array
          description: The runs whose jobs have been deleted. `runs`, the frequency and the exports leave them out.
          items:
            $ref: '#/components/schemas/DeletedRun'
        links:
          type: object
          additionalProperties:
            type: string
      required:
      - created_at
      - deleted_runs
      - id
      - links
      - name
      - parameters
      - runs
      - state
      - units
      - vary
    StudyPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Study'
        next:
          type:
          - string
          - 'null'
      required:
      - items
      - next
    FrequencyGroup:
      type: object
      properties:
        runs:
          type: integer
          description: How many runs mine these blocks.
        blocks:
          type: integer
        boxes:
          type: array
          items:
            type: array
            items:
              type: integer
      required:
      - blocks
      - boxes
      - runs
    Frequency:
      type: object
      properties:
        grid:
          $ref: '#/components/schemas/GridView'
        runs:
          type: integer
          description: The runs that have succeeded.
        groups:
          type: array
          items:
            $ref: '#/components/schemas/FrequencyGroup'
      required:
      - grid
      - groups
      - runs
    ScheduleValidation:
      type: object
      properties:
        activities:
          type: integer
        links:
          type: integer
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarningView'
      required:
      - activities
      - links
      - warnings
    AcceptedSchedule:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          maxLength: 500
          x-label: Name
        periods:
          type: integer
          minimum: 1
          maximum: 20000
          description: The horizon. Periods count from 0.
          x-label: Periods
        discount_rate:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: 'For a year, as a fraction: 0.08 is 8%.'
          x-label: Discount rate
        periods_per_year:
          type: number
          default: 1.0
          minimum: 0.1
          maximum: 100000.0
          description: Such as 12 for months, 52 for weeks or 365 for days.
          x-label: Periods in a year
        capacity:
          type: object
          maxLength: 20000
          description: 'For each resource, its limit in a period: a number, or a list with one for each period. Other resources
            have no limit. A job''s network uses tonnes, headings and fill.'
          x-label: Capacity
          additionalProperties:
            oneOf:
            - type: number
              minimum: 0.0
              maximum: 1.0e+18
            - type: array
              minItems: 0
              maxItems: 20000
              items:
                type: number
                minimum: 0.0
                maximum: 1.0e+18
        job:
          description: The rules that make a network of a job.
          x-label: Job
          $ref: '#/components/schemas/JobNetwork'
        units:
          description: They label the figures. A job brings its own.
          x-label: Units
          $ref: '#/components/schemas/ScheduleUnits'
        solver:
          x-label: Solver
          $ref: '#/components/schemas/ScheduleSolver'
        priority:
          type: integer
          minimum: -100
          maximum: 100
          description: Of a tenant's waiting jobs, the highest starts first. The default is 0.
          x-label: Priority
        webhook:
          $ref: '#/components/schemas/AcceptedWebhook'
        metadata:
          type: object
          x-label: Metadata
          description: Any JSON object. It comes back as it was sent.
          additionalProperties: {}
      required:
      - discount_rate
      - periods
    Schedule:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - 'null'
        state:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        attempt:
          type: integer
          description: 0 until a worker takes the job.
        created_at:
          type: string
          format: date-time
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
        progress:
          anyOf:
          - $ref: '#/components/schemas/Progress'
          - type: 'null'
        error:
          anyOf:
          - $ref: '#/components/schemas/WarningView'
          - type: 'null'
        request:
          description: With defaults filled in. Its activities are in `network.json`.
          $ref: '#/components/schemas/AcceptedSchedule'
        metadata:
          type: object
          additionalProperties: {}
        links:
          type: object
          additionalProperties:
            type: string
        exports:
          type: object
          description: The path of each file that suits it, by name.
          additionalProperties:
            type: string
      required:
      - attempt
      - created_at
      - error
      - exports
      - finished_at
      - id
      - links
      - metadata
      - name
      - progress
      - request
      - started_at
      - state
    SchedulePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Schedule'
        next:
          type:
          - string
          - 'null'
      required:
      - items
      - next
    Bar:
      type: object
      properties:
        name:
          type: string
        kind:
          type:
          - string
          - 'null'
          enum:
          - decline
          - level
          - crosscut
          - drive
          - stope
          - fill
          - null
        start:
          type: integer
        end:
          type: integer
          description: The period after its last.
      required:
      - end
      - kind
      - name
      - start
    GanttRow:
      type: object
      properties:
        name:
          type: string
        bars:
          type: array
          items:
            $ref: '#/components/schemas/Bar'
      required:
      - bars
      - name
    Excavation:
      type: object
      properties:
        name:
          type: string
        kind:
          type:
          - string
          - 'null'
          enum:
          - decline
          - level
          - crosscut
          - drive
          - stope
          - fill
          - null
        extent:
          type: array
          description: Low x, y and z, and then high.
          items:
            type: number
        start:
          type:
          - integer
          - 'null'
          description: Null if it is left out.
        end:
          type:
          - integer
          - 'null'
      required:
      - end
      - extent
      - kind
      - name
      - start
    SchedulePicture:
      type: object
      properties:
        rows:
          type: array
          description: In the order of their starts. A stope shares one with its fill, and a drive has only one.
          items:
            $ref: '#/components/schemas/GanttRow'
        excavations:
          type: array
          description: In the order of their starts, after those left out.
          items:
            $ref: '#/components/schemas/Excavation'
        step:
          type: string
          description: 'Of `profile`: period, month or year.'
        periods_in_a_step:
          type: number
        profile:
          type: array
          items:
            $ref: '#/components/schemas/Production'
      required:
      - excavations
      - periods_in_a_step
      - profile
      - rows
      - step
    Ore:
      type: object
      properties:
        job_grid:
          description: The job's grid. For `slices`, its blocks that cover the model.
          $ref: '#/components/schemas/GridView'
        grid:
          description: The same, or coarser if there is very much ore.
          $ref: '#/components/schemas/GridView'
        index:
          type: array
          description: Flat, x fastest.
          items:
            type: integer
        value:
          type: array
          description: A job block's value, to four figures.
          items:
            type: number
      required:
      - grid
      - index
      - job_grid
      - value
    DemoRequest:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          maxLength: 500
          x-label: Name
        grid:
          description: The grid of the result. What it leaves out comes from the model.
          x-label: Grid
          $ref: '#/components/schemas/JobGrid'
        economics:
          x-label: Economics
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        design:
          x-label: Design
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
          - $ref: '#/components/schemas/Panels'
        solver:
          x-label: Solver
          $ref: '#/components/schemas/Solver'
        report:
          x-label: Report
          $ref: '#/components/schemas/Report'
        units:
          description: They label the figures. No input is converted.
          x-label: Units
          $ref: '#/components/schemas/JobUnits'
        compare:
          x-label: Compare
          $ref: '#/components/schemas/Compare'
        deplete:
          type: array
          minItems: 0
          maxItems: 100
          description: Old stopes and drives.
          x-label: Mined out
          items:
            $ref: '#/components/schemas/Deplete'
        base_economics:
          description: The final layout is also valued under these, as `totals.base_value`.
          x-label: Base economics
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        priority:
          type: integer
          minimum: -100
          maximum: 100
          description: Of a tenant's waiting jobs, the highest starts first. The default is 0.
          x-label: Priority
        webhook:
          $ref: '#/components/schemas/Webhook'
        metadata:
          type: object
          x-label: Metadata
          description: Any JSON object. It comes back as it was sent.
          additionalProperties: {}
      required:
      - design
      - economics
    Section:
      type: object
      properties:
        origin:
          type: array
          minItems: 3
          maxItems: 3
          description: 'Of the rectangles'' frame: the one asked for, or for a plan the model''s.'
          items:
            type: number
        azimuth:
          type: number
        reach:
          type: array
          minItems: 2
          maxItems: 2
          description: The least and the greatest `at` that cuts the model.
          items:
            type: number
        rectangles:
          type: array
          description: 'Four numbers a cell: the low and the high corner of its cut, from `origin`, along the two axes that
            are not `axis`.'
          items:
            type: number
        tile:
          type:
          - number
          - 'null'
          description: Null, unless the plane cuts over 50,000 cells. Then the rectangles are whole tiles of this size, each
            with the cell that lies at its centre. A smaller `window` gives every cell.
        sizes:
          type: array
          description: Three lengths a cell, along the model's axes.
          items:
            type: number
        value:
          type: array
          description: Of each whole cell, net of mining recovery. Null if it counts as absent.
          items:
            type:
            - number
            - 'null'
        tonnes:
          type:
          - array
          - 'null'
          description: Of each whole cell, net of mining recovery.
          items:
            type:
            - number
            - 'null'
        unit:
          type: string
          enum:
          - tonne
          - block
          description: 'What `unit_value` is for: a tonne, or with block values a whole block of the model.'
        unit_value:
          type: array
          items:
            type:
            - number
            - 'null'
        unit_value_scale:
          type: array
          minItems: 2
          maxItems: 2
          description: Where most of the whole model's ore lies, so that a legend can stay the same from one section to the
            next.
          items:
            type: number
        columns:
          type: object
          description: As the model has them, also where a cell counts as barren.
          additionalProperties:
            type: array
            items:
              type:
              - number
              - 'null'
        scales:
          type: object
          description: Where most of the whole model's ore lies, so that a legend can stay the same from one section to the
            next.
          additionalProperties:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
      required:
      - azimuth
      - columns
      - origin
      - reach
      - rectangles
      - scales
      - sizes
      - tile
      - tonnes
      - unit
      - unit_value
      - unit_value_scale
      - value
    LongSection:
      type: object
      properties:
        low:
          type: array
          minItems: 2
          maxItems: 2
          description: 'The first tile''s low corner: its y and z, or in plan x and y.'
          items:
            type: number
        tile:
          type: number
        shape:
          type: array
          minItems: 2
          maxItems: 2
          items:
            type: integer
        ore:
          type: array
          description: 'For each tile, the first axis fastest: the length of ore on the line of sight through its centre.'
          items:
            type: number
        left:
          type: array
          description: The part of that length which is in no stope.
          items:
            type: number
      required:
      - left
      - low
      - ore
      - shape
      - tile
    Orebody:
      type: object
      properties:
        long_section:
          description: Seen along the grid's x axis. Null if there is no ore.
          anyOf:
          - $ref: '#/components/schemas/LongSection'
          - type: 'null'
        plan:
          description: 'For `panels`: the same, seen from above.'
          $ref: '#/components/schemas/LongSection'
        points:
          type: array
          description: 'Three numbers a point: the centres of up to 30,000 cells of ore, drawn at random by volume.'
          items:
            type: number
        unit:
          type: string
          enum:
          - tonne
          - block
          description: 'What `unit_value` is for: a tonne, or with block values a whole block of the model.'
        unit_value:
          type: array
          description: At each point.
          items:
            type:
            - number
            - 'null'
      required:
      - long_section
      - points
      - unit
      - unit_value
    Allowance:
      type: object
      properties:
        used:
          type: integer
        limit:
          type:
          - integer
          - 'null'
      required:
      - limit
      - used
    Stored:
      type: object
      properties:
        count:
          type: integer
        bytes:
          type: integer
      required:
      - bytes
      - count
    Usage:
      type: object
      properties:
        tenant:
          type: string
        stored_bytes:
          $ref: '#/components/schemas/Allowance'
        running_jobs:
          $ref: '#/components/schemas/Allowance'
        queued_jobs:
          $ref: '#/components/schemas/Allowance'
        stored:
          type: object
          description: By kind. It is compressed.
          additionalProperties:
            $ref: '#/components/schemas/Stored'
      required:
      - queued_jobs
      - running_jobs
      - stored
      - stored_bytes
      - tenant
    Health:
      type: object
      properties:
        status:
          type: string
        version:
          type: string
        checks:
          type: object
          additionalProperties:
            type: string
      required:
      - status
  responses:
    DEFAULT_ERROR:
      description: Default error response
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    UNPROCESSABLE_ENTITY:
      description: Unprocessable Entity
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    CONFLICT:
      description: Conflict
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    SERVICE_UNAVAILABLE:
      description: Service Unavailable
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        Retry-After:
          description: Seconds to wait before trying again.
          schema:
            type: integer
    UNAUTHORIZED:
      description: Unauthorized
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    FORBIDDEN:
      description: Forbidden
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TOO_MANY_REQUESTS:
      description: Too Many Requests
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        Retry-After:
          description: Seconds to wait before trying again.
          schema:
            type: integer
    BAD_REQUEST:
      description: Bad Request
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    REQUEST_ENTITY_TOO_LARGE:
      description: Request Entity Too Large
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    UNSUPPORTED_MEDIA_TYPE:
      description: Unsupported Media Type
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    NOT_FOUND:
      description: Not Found
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
  securitySchemes:
    key:
      type: http
      scheme: bearer
webhooks:
  jobEnded:
    post:
      operationId: jobEnded
      summary: A job that has a `webhook` has ended
      parameters:
      - in: header
        name: webhook-id
        required: true
        description: The same on every try, so that a repeat can be dropped.
        schema:
          type: string
      - in: header
        name: webhook-timestamp
        required: true
        description: When this try was signed, in seconds since 1970.
        schema:
          type: string
      - in: header
        name: webhook-signature
        required: true
        description: '`v1,` and an HMAC-SHA256 in base64, as the Standard Webhooks specification has it.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JobEvent'
      responses:
        2XX:
          description: It is delivered.
        '410':
          description: It is not tried again.
        default:
          description: It is tried again later.
  scheduleEnded:
    post:
      operationId: scheduleEnded
      summary: A schedule that has a `webhook` has ended
      parameters:
      - in: header
        name: webhook-id
        required: true
        description: The same on every try, so that a repeat can be dropped.
        schema:
          type: string
      - in: header
        name: webhook-timestamp
        required: true
        description: When this try was signed, in seconds since 1970.
        schema:
          type: string
      - in: header
        name: webhook-signature
        required: true
        description: '`v1,` and an HMAC-SHA256 in base64, as the Standard Webhooks specification has it.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScheduleEvent'
      responses:
        2XX:
          description: It is delivered.
        '410':
          description: It is not tried again.
        default:
          description: It is tried again later.
