info:
  description: Send a block model and the stope design rules. Get the most valuable stopes, with a proven bound.
  title: openstope
  version: 0.1.0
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
        description: A grade or a value. The default is the first of the model's `likely.columns`.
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
      summary: Upload closed solids as DXF, OBJ, STL or OMF, to exclude or to compare with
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
              additionalProperties: false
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
        '429':
          $ref: '#/components/responses/TOO_MANY_REQUESTS'
        '503':
          $ref: '#/components/responses/SERVICE_UNAVAILABLE'
        default:
          $ref: '#/components/responses/DEFAULT_ERROR'
      summary: Read a job, without its result
      tags:
      - Jobs
      operationId: getJob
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
      summary: Remove a finished job and its data
      tags:
      - Jobs
      operationId: deleteJob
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
      description: Oldest first. `next` is where to read on from, and is null once the job has ended and nothing is left.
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
      summary: End now, and keep the best layout
      description: The job is still `running` in this answer, and succeeds a moment later.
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
      summary: List the tries at the job's webhook
      tags:
      - Jobs
      operationId: listDeliveries
      security:
      - key: []
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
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
        - stopes.dxf
        - stopes-3dface.dxf
        - stopes.obj
        - stopes.stl
        - stopes.omf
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
      responses:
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
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A retry with the same key and body gets the first answer. With another body it gets 422.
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
- name: Jobs
  description: ''
- name: Exports
  description: ''
- name: Studies
  description: ''
- name: Viewer
  description: ''
- name: Sections
  description: ''
- name: Operations
  description: ''
openapi: 3.1.0
components:
  schemas:
    FaultView:
      type: object
      properties:
        pointer:
          type: string
          description: A JSON pointer into the request, or `/file`.
        detail:
          type: string
        line:
          type: integer
        column:
          type: string
        value:
          type: string
      required:
      - detail
      - pointer
    WarningView:
      type: object
      properties:
        code:
          type: string
        detail:
          type: string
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
      additionalProperties: false
    Barren:
      type: object
      properties:
        column:
          type: string
          minLength: 1
          maxLength: 200
        in:
          type: array
          minItems: 1
          maxItems: 1000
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
        default:
          type: number
          minimum: 0.0
          maximum: 1000000.0
          description: For null densities and absent rock. Without it they are not mined.
      additionalProperties: false
    BlockValue:
      type: object
      properties:
        mining_recovery:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Scales tonnes, metal and the rock's value. The default is 1.
        barren:
          description: These cells keep their density, and their grades count as zero.
          $ref: '#/components/schemas/Barren'
        kind:
          type: string
          enum:
          - block_value
        column:
          type: string
          minLength: 1
          maxLength: 200
        missing:
          type: number
          minimum: -1.0e+18
          maximum: 1.0e+18
          description: The worth of one absent block of the model. Without it, absent blocks are not mined.
        density:
          description: Only to report tonnes and grades.
          $ref: '#/components/schemas/Density'
      required:
      - column
      - kind
      additionalProperties: false
    ValuePerTonne:
      type: object
      properties:
        mining_recovery:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Scales tonnes, metal and the rock's value. The default is 1.
        barren:
          description: These cells keep their density, and their grades count as zero.
          $ref: '#/components/schemas/Barren'
        kind:
          type: string
          enum:
          - value_per_tonne
        column:
          type: string
          minLength: 1
          maxLength: 200
        cost_per_tonne:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
        density:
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
        unit:
          type: string
          enum:
          - '%'
          - g/t
          - ppm
          - oz/ton
          description: '`oz/ton` is troy ounces in a short ton.'
        price:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
        price_unit:
          type: string
          enum:
          - t
          - kg
          - g
          - lb
          - oz
          description: '`oz` is troy.'
        recovery:
          type: number
          default: 1.0
          minimum: 0.0
          maximum: 1.0
        payable:
          type: number
          default: 1.0
          minimum: 0.0
          maximum: 1.0
        selling_cost:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0e+18
          description: For each `price_unit` of payable metal.
        nulls:
          type: string
          enum:
          - absent
          - zero
          description: A null grade makes its whole cell `absent`, unless this is `zero`.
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
          description: Scales tonnes, metal and the rock's value. The default is 1.
        barren:
          description: These cells keep their density, and their grades count as zero.
          $ref: '#/components/schemas/Barren'
        kind:
          type: string
          enum:
          - metals
        metals:
          type: array
          minItems: 1
          maxItems: 30
          items:
            $ref: '#/components/schemas/Metal'
        mining_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: For each tonne.
        processing_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: For each tonne. All that a stope holds is milled.
        density:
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
          description: Scales tonnes, metal and the rock's value. The default is 1.
        barren:
          description: These cells keep their density, and their grades count as zero.
          $ref: '#/components/schemas/Barren'
        kind:
          type: string
          enum:
          - cutoff
        column:
          type: string
          minLength: 1
          maxLength: 200
        cutoff:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
        density:
          $ref: '#/components/schemas/Density'
      required:
      - column
      - cutoff
      - density
      - kind
      additionalProperties: false
    SolidZone:
      type: object
      properties:
        solids:
          type: string
          minLength: 1
          maxLength: 200
          description: The id of uploaded solids.
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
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
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
        in:
          type: array
          minItems: 1
          maxItems: 1000
          items:
            type:
            - number
            - string
      required:
      - column
      - in
      additionalProperties: false
    BoxZone:
      type: object
      properties:
        min:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        max:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        standoff:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
      required:
      - max
      - min
      additionalProperties: false
    FreeformDesign:
      type: object
      properties:
        exclude:
          type: array
          minItems: 0
          maxItems: 1000
          items:
            oneOf:
            - $ref: '#/components/schemas/SolidZone'
            - $ref: '#/components/schemas/ColumnZone'
            - $ref: '#/components/schemas/BoxZone'
        layout:
          type: string
          default: freeform
          enum:
          - freeform
        min_size:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        max_size:
          type: array
          minItems: 3
          maxItems: 3
          description: The longest run of mined blocks along any grid line.
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        pillar:
          type: array
          minItems: 3
          maxItems: 3
          description: The least gap between two runs along any grid line.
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
        grade:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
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
        base:
          type:
          - number
          - string
          description: Any one floor's elevation, or "auto".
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
        back:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
      additionalProperties: false
    BoxesDesign:
      type: object
      properties:
        exclude:
          type: array
          minItems: 0
          maxItems: 1000
          items:
            oneOf:
            - $ref: '#/components/schemas/SolidZone'
            - $ref: '#/components/schemas/ColumnZone'
            - $ref: '#/components/schemas/BoxZone'
        cost_per_stope:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
        min_head_grade:
          $ref: '#/components/schemas/HeadGrade'
        max_waste_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
        layout:
          type: string
          enum:
          - boxes
        min_size:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        max_size:
          type: array
          minItems: 3
          maxItems: 3
          items:
            type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
        pillar:
          type: array
          minItems: 3
          maxItems: 3
          description: Any two stopes are this far apart on at least one axis.
          items:
            type: number
            minimum: 0.0
            maximum: 1000000000.0
        levels:
          oneOf:
          - $ref: '#/components/schemas/ListedLevels'
          - $ref: '#/components/schemas/RegularLevels'
        max_hydraulic_radius:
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
        max:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
        step:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
      required:
      - max
      - min
      - step
      additionalProperties: false
    SpacedLevels:
      type: object
      properties:
        height:
          description: With a range, the optimiser places the levels.
          oneOf:
          - type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
          - $ref: '#/components/schemas/LengthRange'
        base:
          type:
          - number
          - string
          description: Any one floor's elevation, or "auto".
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
        step:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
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
        max:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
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
        hangingwall:
          type: number
          minimum: 0.0
          maximum: 90.0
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
        hangingwall:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
      additionalProperties: false
    AccessCosts:
      type: object
      properties:
        at:
          type: array
          minItems: 3
          maxItems: 3
          description: 'Where the mine is entered: east, north and elevation.'
          items:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        decline_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: For each unit of the vertical span of `at` and the mined floors.
        level_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: For each mined level.
        drive_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
          description: For each unit along y that a level's drive runs, from `at` past all its stopes.
      required:
      - at
      additionalProperties: false
    SlicesDesign:
      type: object
      properties:
        exclude:
          type: array
          minItems: 0
          maxItems: 1000
          items:
            oneOf:
            - $ref: '#/components/schemas/SolidZone'
            - $ref: '#/components/schemas/ColumnZone'
            - $ref: '#/components/schemas/BoxZone'
        cost_per_stope:
          type: number
          minimum: 0.0
          maximum: 1.0e+18
        min_head_grade:
          $ref: '#/components/schemas/HeadGrade'
        max_waste_fraction:
          type: number
          minimum: 0.0
          maximum: 1.0
        layout:
          type: string
          enum:
          - slices
        section_length:
          description: Along the grid's y axis, from its origin. With a range, the optimiser places each level's sections.
          oneOf:
          - type: number
            minimum: 1.0e-06
            maximum: 1000000000.0
          - $ref: '#/components/schemas/LengthRange'
        rib_pillar:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Along y, between the mined sections of one level.
        levels:
          oneOf:
          - $ref: '#/components/schemas/ListedLevels'
          - $ref: '#/components/schemas/SpacedLevels'
        sill_pillar:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: From the back of a full stope to the top of its level.
        height:
          description: Lets a section stop short, at `min` plus a multiple of `step`.
          $ref: '#/components/schemas/ShortHeights'
        width:
          description: Along x, at all four corners, before dilution.
          $ref: '#/components/schemas/Width'
        pillar_width:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Along x, between stopes of one tube, before dilution.
        min_dip:
          description: The flattest apparent dip, in the x-z section.
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 90.0
          - $ref: '#/components/schemas/Dips'
        max_strike_angle:
          type: number
          minimum: 0.0
          maximum: 90.0
          description: The most that a wall may turn from the y axis.
        step:
          type: number
          minimum: 1.0e-06
          maximum: 1000000000.0
          description: The spacing of wall corners. The default follows the model's cell size.
        dilution:
          description: Thicknesses along x. An upright wall takes their mean.
          $ref: '#/components/schemas/Dilution'
        access:
          description: The cost of reaching the stopes, inside the objective.
          $ref: '#/components/schemas/AccessCosts'
      required:
      - layout
      - levels
      - max_strike_angle
      - min_dip
      - pillar_width
      - section_length
      - width
      additionalProperties: false
    Solver:
      type: object
      properties:
        time_limit:
          type: number
          default: 60.0
          minimum: 0.0
          maximum: 1.0e+18
          description: Seconds, for everything from reading to search.
        gap:
          type: number
          default: 0.0
          minimum: 0.0
          maximum: 1.0
          description: Stop once (bound − objective) / bound is this small.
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
        threads:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: At most what the worker has, which is also the default.
        seed:
          type: integer
          default: 0
          minimum: 0
          maximum: 2147483647
      additionalProperties: false
    Report:
      type: object
      properties:
        grades:
          type: array
          minItems: 0
          maxItems: 50
          description: Further columns to average, by tonnes, for each stope.
          items:
            type: string
            minLength: 1
            maxLength: 200
        by:
          type: string
          minLength: 1
          maxLength: 200
          description: A column of classes. Each stope, and the totals, give the tonnes and grades of each.
      additionalProperties: false
    JobUnits:
      type: object
      properties:
        length:
          type: string
          enum:
          - m
          - ft
          description: The model's. Densities are tonnes in a cube of this side.
        currency:
          type: string
          minLength: 1
          maxLength: 12
          description: That of the prices and costs, such as `USD`.
        grades:
          type: object
          maxLength: 100
          description: By column. Those in `economics.metals` are known already. Contained metal needs it.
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
          description: The id of uploaded solids. Each is valued as drawn.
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
        secret:
          type: string
          minLength: 1
          maxLength: 200
        include_result:
          type: boolean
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
        block_model:
          oneOf:
          - $ref: '#/components/schemas/StoredModel'
          - $ref: '#/components/schemas/InlineModel'
        grid:
          description: The grid of the result. What it leaves out comes from the model.
          $ref: '#/components/schemas/JobGrid'
        economics:
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        design:
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
        solver:
          $ref: '#/components/schemas/Solver'
        report:
          $ref: '#/components/schemas/Report'
        units:
          description: They label the figures. No input is converted.
          $ref: '#/components/schemas/JobUnits'
        compare:
          $ref: '#/components/schemas/Compare'
        webhook:
          $ref: '#/components/schemas/Webhook'
        metadata:
          type: object
          description: Anything. It comes back as it was sent.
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
      additionalProperties: false
    ReadOptions:
      type: object
      properties:
        columns:
          description: Which columns are the centroid, the cell's size and the indices.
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
          description: Values that mean null, in every column but the geometry.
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
        cell_order:
          type: string
          enum:
          - u_fastest
          - w_fastest
          description: The order of the cells in an OMF file, or in a file of values alone.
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
            that were stored by an earlier version lack it.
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
    Stope:
      type: object
      properties:
        id:
          type: integer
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
          description: 'For `slices`: the solid with its dilution. Eight world points: the floor''s, then the back''s.'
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
            that were stored by an earlier version lack it.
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
      required:
      - centroid
      - floor
      - grades
      - hydraulic_radius
      - id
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
          description: Of its stopes.
        drive:
          description: With `access`.
          $ref: '#/components/schemas/Drive'
        cost:
          type: number
          description: 'With `access`: `level_cost`, and the cost of the drive.'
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
    Access:
      type: object
      properties:
        cost:
          type: number
          description: Of the decline and all levels. `objective` is the stopes' value less this.
        decline:
          description: Null if nothing is mined.
          anyOf:
          - $ref: '#/components/schemas/Decline'
          - type: 'null'
        left:
          description: 'The paying ore that access could not be afforded for: how much more the stopes would be worth if it
            were free. `bound` equals `value` once that is proven.'
          $ref: '#/components/schemas/Bracket'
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
    Result:
      type: object
      properties:
        job_id:
          type: string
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
          description: Results that were stored by an earlier version lack it.
          $ref: '#/components/schemas/Units'
        extraction:
          description: How much of the ore above cut-off is mined. Results that were stored by an earlier version lack it.
          $ref: '#/components/schemas/Extraction'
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
      - gap
      - grid
      - job_id
      - objective
      - statistics
      - status
      - stop_reason
      - stopes
      - totals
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
      required:
      - columns
      - density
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
        solids:
          type: integer
        triangles:
          type: integer
          description: After mending.
        volume:
          type: number
          description: The sum of the solids' volumes.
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
        block_model:
          description: An inline model has been stored too.
          $ref: '#/components/schemas/StoredModel'
        grid:
          description: The grid of the result. What it leaves out comes from the model.
          $ref: '#/components/schemas/JobGrid'
        economics:
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        design:
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
        solver:
          $ref: '#/components/schemas/Solver'
        report:
          $ref: '#/components/schemas/Report'
        units:
          description: They label the figures. No input is converted.
          $ref: '#/components/schemas/JobUnits'
        compare:
          $ref: '#/components/schemas/Compare'
        webhook:
          $ref: '#/components/schemas/AcceptedWebhook'
        metadata:
          type: object
          description: Anything. It comes back as it was sent.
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
      required:
      - attempt
      - created_at
      - error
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
        grid:
          description: The grid of the result. What it leaves out comes from the model.
          $ref: '#/components/schemas/JobGrid'
        economics:
          oneOf:
          - $ref: '#/components/schemas/BlockValue'
          - $ref: '#/components/schemas/ValuePerTonne'
          - $ref: '#/components/schemas/Metals'
          - $ref: '#/components/schemas/Cutoff'
        design:
          oneOf:
          - $ref: '#/components/schemas/FreeformDesign'
          - $ref: '#/components/schemas/BoxesDesign'
          - $ref: '#/components/schemas/SlicesDesign'
        solver:
          $ref: '#/components/schemas/Solver'
        report:
          $ref: '#/components/schemas/Report'
        units:
          description: They label the figures. No input is converted.
          $ref: '#/components/schemas/JobUnits'
        compare:
          $ref: '#/components/schemas/Compare'
        webhook:
          $ref: '#/components/schemas/Webhook'
        metadata:
          type: object
          description: Anything. It comes back as it was sent.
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
          description: The y and z of the first tile's low corner.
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
          description: 'For each tile, y fastest: the length of ore on the line through its centre, along the grid''s x axis.'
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
          description: Null if there is no ore.
          anyOf:
          - $ref: '#/components/schemas/LongSection'
          - type: 'null'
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
