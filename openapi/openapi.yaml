openapi: 3.0.1
info:
  title: train-design
  description: "Designs a freight railroad's trains at least cost. POST an instance\
    \ to /jobs, poll the job, and fetch its solution. Money is in the instance's own\
    \ currency, and is exact: read it as a decimal. A field with no value is left\
    \ out. Later releases may add fields and choices to answers."
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
  version: "1"
servers:
- url: /
security:
- apiKey: []
- {}
tags:
- name: Jobs
  description: "Submit an instance, follow the search, and fetch its solution."
- name: Bounds
  description: Proof of how little an instance's plans can cost.
- name: Experiments
  description: "Instances × a grid of parameters × seeds, run as jobs and summed up\
    \ by cell."
- name: Instances
  description: "Railroads and their blocks, stored once and never changed."
- name: Parameter sets
  description: Solver settings kept under a name.
- name: What-ifs
  description: What a change to a solved instance costs.
paths:
  /experiments:
    get:
      tags:
      - Experiments
      summary: "List the experiments, newest first"
      operationId: listExperiments
      parameters:
      - name: page
        in: query
        description: "The number of the page, from 0."
        schema:
          maximum: 10000000
          minimum: 0
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: The number of items on a page.
        schema:
          maximum: 200
          minimum: 1
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOfExperiment"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    post:
      tags:
      - Experiments
      summary: Start an experiment
      description: "All its jobs are queued, or none. They wait behind single jobs,\
        \ and take none of their room in the queue."
      operationId: createExperiment
      requestBody:
        description: "What to solve, and how."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExperimentRequest"
            example:
              suite: table8
              parameters:
                timeLimitSeconds: 1
              grid:
                algorithm:
                - paper
                - annealing
        required: true
      responses:
        "202":
          description: Accepted
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Experiment"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /experiments/{id}:
    get:
      tags:
      - Experiments
      summary: "Get an experiment and its summary so far, as JSON or CSV"
      operationId: getExperiment
      parameters:
      - name: id
        in: path
        description: The experiment's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: format
        in: query
        description: The answer's format.
        required: false
        schema:
          type: string
          default: json
          enum:
          - json
          - csv
      responses:
        "200":
          description: "The experiment, or a row for each of its cells."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Experiment"
            text/csv:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Experiments
      summary: Stop and delete an experiment and its jobs
      description: Its instances stay.
      operationId: deleteExperiment
      parameters:
      - name: id
        in: path
        description: The experiment's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /experiments/{id}/stop:
    post:
      tags:
      - Experiments
      summary: Stop an experiment
      description: "Its queued jobs are cancelled, and its running ones end shortly.\
        \ What has been measured stays."
      operationId: stopExperiment
      parameters:
      - name: id
        in: path
        description: The experiment's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Experiment"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /imports:
    post:
      tags:
      - Instances
      summary: "Make one instance from a railroad's own files, and store it"
      description: A refusal holds a `mapping` to edit and send back.
      operationId: importInstance
      parameters:
      - name: complete
        in: query
        description: Whether to supply what the files lack. Otherwise each gap is
          an error.
        required: false
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: A name for the instance.
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
              - file
              type: object
              properties:
                file:
                  type: array
                  description: "CSV files or workbooks, in any order."
                  items:
                    type: string
                    format: binary
                mapping:
                  type: string
                  description: The JSON of a Mapping.
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Import"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /instances:
    get:
      tags:
      - Instances
      summary: "List the instances, newest first"
      operationId: listInstances
      parameters:
      - name: page
        in: query
        description: "The number of the page, from 0."
        schema:
          maximum: 10000000
          minimum: 0
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: The number of items on a page.
        schema:
          maximum: 200
          minimum: 1
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOfInstanceSummary"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    post:
      tags:
      - Instances
      summary: Check and store an instance
      operationId: createInstance
      parameters:
      - name: name
        in: query
        description: "A name, in place of the file's own. With neither, a multipart\
          \ upload is named after its file."
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        description: "An instance as JSON, CSV or a workbook. The format is recognised\
          \ from the content. A file is the raw body, with any Content-Type, or the\
          \ multipart part `file`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Instance"
            example:
              name: Example 1
              stations:
              - id: A
                swapCost: 60
              - id: B
                swapCost: 60
              - id: C
                swapCost: 80
              - id: D
                swapCost: 20
              - id: E
                swapCost: 20
              links:
              - from: B
                to: C
                miles: 76
                maxLengthFeet: 4100
                maxWeightTons: 5600
                maxTrains: 6
              - from: A
                to: B
                miles: 132
                maxLengthFeet: 4400
                maxWeightTons: 6300
                maxTrains: 12
              - from: D
                to: E
                miles: 151
                maxLengthFeet: 5700
                maxWeightTons: 5400
                maxTrains: 6
              - from: C
                to: E
                miles: 202
                maxLengthFeet: 4500
                maxWeightTons: 7900
                maxTrains: 11
              - from: C
                to: D
                miles: 210
                maxLengthFeet: 4000
                maxWeightTons: 10000
                maxTrains: 9
              - from: A
                to: E
                miles: 250
                maxLengthFeet: 6200
                maxWeightTons: 6500
                maxTrains: 6
              crewSegments:
              - from: B
                to: A
              - from: B
                to: D
              - from: A
                to: E
              - from: C
                to: E
              - from: D
                to: E
              blocks:
              - id: b1
                origin: C
                destination: A
                cars: 5
                lengthFeet: 290
                weightTons: 420
              - id: b2
                origin: C
                destination: D
                cars: 48
                lengthFeet: 2976
                weightTons: 3696
              - id: b3
                origin: A
                destination: D
                cars: 13
                lengthFeet: 819
                weightTons: 962
              - id: b4
                origin: D
                destination: B
                cars: 4
                lengthFeet: 228
                weightTons: 316
              - id: b5
                origin: E
                destination: D
                cars: 12
                lengthFeet: 708
                weightTons: 936
              - id: b6
                origin: D
                destination: C
                cars: 63
                lengthFeet: 3969
                weightTons: 4914
              - id: b7
                origin: B
                destination: A
                cars: 42
                lengthFeet: 2730
                weightTons: 3570
              costs:
                trainStart: 400
                trainMile: 10
                workEvent: 350
                carMile: 0.75
                crewImbalance: 600
                trainImbalance: 1000
                missedCar: 5000
              limits:
                blocksPerTrain: 8
                swapsPerBlock: 3
                workEventsPerTrain: 4
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InstanceSummary"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /instances/generated:
    post:
      tags:
      - Instances
      summary: "Generate and store a random instance, as the paper does"
      description: The same recipe always gives the same instance. Its stations have
        coordinates.
      operationId: generateInstance
      requestBody:
        description: The instance's size.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Recipe"
            example:
              stations: 40
              blocks: 80
              seed: 1
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InstanceSummary"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /instances/{id}:
    get:
      tags:
      - Instances
      summary: Get an instance's sizes and warnings
      operationId: getInstance
      parameters:
      - name: id
        in: path
        description: The instance's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InstanceSummary"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Instances
      summary: Delete an instance
      description: Refused with 409 while a job or an experiment uses it.
      operationId: deleteInstance
      parameters:
      - name: id
        in: path
        description: The instance's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /instances/{id}/bound:
    get:
      tags:
      - Bounds
      summary: Get an instance's proven lower bound
      description: "Answers at once with the best so far. Asking starts the tightening,\
        \ if no job has."
      operationId: getBound
      parameters:
      - name: id
        in: path
        description: The instance's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Bound"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /instances/{id}/evaluations:
    post:
      tags:
      - Instances
      summary: Price a plan and list every rule it breaks
      description: Nothing is stored. A plan that breaks rules is still answered with
        200. One that takes over 100 million steps to check gets 413.
      operationId: evaluatePlan
      parameters:
      - name: id
        in: path
        description: The instance's id.
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        description: "A plan, or a solution."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Plan"
            example:
              trains:
              - id: t1
                route:
                - D
                - C
                - B
                - A
                - B
                crewChanges:
                - 2
                - 3
              - id: t2
                route:
                - E
                - D
                - C
                - B
                - C
                - D
                crewChanges:
                - 1
                - 3
              blocks:
              - id: b1
                rides:
                - train: t1
                  pickupIndex: 1
                  setOutIndex: 3
              - id: b2
                rides:
                - train: t2
                  pickupIndex: 4
                  setOutIndex: 5
              - id: b3
                rides:
                - train: t1
                  pickupIndex: 3
                  setOutIndex: 4
                - train: t2
                  pickupIndex: 3
                  setOutIndex: 5
              - id: b4
                rides:
                - train: t2
                  pickupIndex: 1
                  setOutIndex: 3
              - id: b5
                rides:
                - train: t2
                  pickupIndex: 0
                  setOutIndex: 1
              - id: b6
                rides:
                - train: t1
                  pickupIndex: 0
                  setOutIndex: 1
              - id: b7
                rides:
                - train: t1
                  pickupIndex: 2
                  setOutIndex: 3
              cost:
                total: 47603
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Evaluation"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /instances/{id}/file:
    get:
      tags:
      - Instances
      summary: "Download an instance as JSON, CSV or a workbook"
      operationId: getInstanceFile
      parameters:
      - name: id
        in: path
        description: The instance's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: format
        in: query
        description: The file's format.
        required: false
        schema:
          type: string
          default: json
          enum:
          - json
          - csv
          - xlsx
      responses:
        "200":
          description: A file that uploads as an equal instance.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Instance"
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /instances/{id}/paper-bound:
    get:
      tags:
      - Instances
      summary: Get the paper's bound σ and its five terms
      description: Refused with 413 if origins × links pass 200 million.
      operationId: getPaperBound
      parameters:
      - name: id
        in: path
        description: The instance's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PaperBound"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs:
    get:
      tags:
      - Jobs
      summary: "List jobs, newest first"
      operationId: listJobs
      parameters:
      - name: status
        in: query
        description: Only jobs with one of these statuses.
        required: false
        schema:
          type: array
          nullable: true
          items:
            type: string
            enum:
            - QUEUED
            - RUNNING
            - SUCCEEDED
            - FAILED
            - CANCELLED
      - name: instanceId
        in: query
        description: Only this instance's jobs.
        required: false
        schema:
          type: string
          format: uuid
          nullable: true
      - name: experimentId
        in: query
        description: Only this experiment's jobs.
        required: false
        schema:
          type: string
          format: uuid
          nullable: true
      - name: name
        in: query
        description: Only jobs with exactly this name.
        required: false
        schema:
          type: string
          nullable: true
      - name: page
        in: query
        description: "The number of the page, from 0."
        schema:
          maximum: 10000000
          minimum: 0
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: The number of items on a page.
        schema:
          maximum: 200
          minimum: 1
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOfJob"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    post:
      tags:
      - Jobs
      summary: Submit a job
      description: "Takes an instance file (JSON, CSV or workbook) with its parameters\
        \ in the query, or a JSON request. Once it answers 202, the job survives any\
        \ crash or restart. The Location header holds the job's address."
      operationId: submitJob
      parameters:
      - name: Idempotency-Key
        in: header
        description: "Any text of up to 255 characters. The same request with the\
          \ same key gives the same job, however often it is sent; a different one\
          \ is refused with 422."
        required: false
        schema:
          type: string
          nullable: true
      - name: name
        in: query
        description: "A name for the job, of up to 200 characters."
        schema:
          type: string
      - name: parameterSet
        in: query
        description: The name of a parameter set that fills in the parameters not
          given.
        schema:
          type: string
      - name: instanceId
        in: query
        description: "The id of a stored instance, in place of a body."
        schema:
          type: string
          format: uuid
      - name: startFromJob
        in: query
        description: The id of a job whose best solution is the start plan.
        schema:
          type: string
          format: uuid
      - name: pinnedTrains
        in: query
        description: The id of a train of the start plan that must run as it is. Repeat
          it for each train.
        schema:
          type: array
          items:
            type: string
      - name: callbackUrl
        in: query
        description: "Where to announce the job's end, by a signed POST. It must lie\
          \ under one of the service's TRAINDESIGN_CALLBACK_URLS."
        schema:
          type: string
      - name: algorithm
        in: query
        description: "annealing (the default), or the paper's own algorithm."
        schema:
          type: string
          enum:
          - annealing
          - paper
      - name: timeLimitSeconds
        in: query
        description: "The longest the search may take, set-up included (seconds, 0.001\
          \ to 2,592,000). For annealing with no maxIterations the default is 30."
        schema:
          type: number
      - name: maxIterations
        in: query
        description: "The most iterations the search may make (at least 1). With a\
          \ seed and a thread count, and no time limit, it fixes the plan."
        schema:
          type: integer
          format: int64
      - name: seed
        in: query
        description: "The random seed, a whole number. One is drawn and recorded if\
          \ it is absent."
        schema:
          type: integer
          format: int64
      - name: threads
        in: query
        description: "The number of threads that search. The default is the job's\
          \ share of the cores, or 1 with maxIterations. paper always uses 1."
        schema:
          type: integer
          format: int32
      - name: initialTemperature
        in: query
        description: "The temperature at the start (money, above 0). annealing derives\
          \ its default from the instance; paper's is 30,000."
        schema:
          type: number
      - name: finalTemperature
        in: query
        description: "The temperature at the end (money, above 0, and no higher than\
          \ the initial one). annealing derives its default from the instance; paper's\
          \ is 1."
        schema:
          type: number
      - name: changePenalty
        in: query
        description: "For annealing from a start plan: the price of each train altered\
          \ from it (money). It is reported apart from the cost."
        schema:
          type: number
      - name: targetGapPercent
        in: query
        description: Ends the search once its avoidableGapPercent is this or less
          (percent).
        schema:
          type: number
      - name: coolingFactor
        in: query
        description: "For paper: the factor by which each cycle lowers the temperature\
          \ (between 0 and 1, default 0.9)."
        schema:
          type: number
      - name: cycleLength
        in: query
        description: "For paper: the length of a cycle at one temperature (iterations,\
          \ default 1,000)."
        schema:
          type: integer
          format: int32
      - name: timesOnly
        in: query
        description: "For annealing on a timed instance: keeps the start plan's trains\
          \ and rides, and chooses only the times. Default: false."
        schema:
          type: boolean
      requestBody:
        description: "A JSON request, or an instance file: the raw body, or the multipart\
          \ part \"file\". A file is the raw body, with any Content-Type, or the multipart\
          \ part `file`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JobRequest"
            example:
              name: A first job
              parameters:
                timeLimitSeconds: 3
              instance:
                name: Three stations
                stations:
                - id: A
                  swapCost: 60
                - id: B
                  swapCost: 40
                - id: C
                  swapCost: 80
                links:
                - from: A
                  to: B
                  miles: 120
                  maxLengthFeet: 6000
                  maxWeightTons: 8000
                  maxTrains: 6
                - from: B
                  to: C
                  miles: 90
                  maxLengthFeet: 6000
                  maxWeightTons: 8000
                  maxTrains: 6
                crewSegments:
                - from: A
                  to: B
                - from: B
                  to: C
                blocks:
                - id: b1
                  origin: A
                  destination: C
                  cars: 40
                  lengthFeet: 2400
                  weightTons: 3200
                - id: b2
                  origin: B
                  destination: C
                  cars: 15
                  lengthFeet: 900
                  weightTons: 1200
                - id: b3
                  origin: C
                  destination: A
                  cars: 30
                  lengthFeet: 1800
                  weightTons: 2400
                costs:
                  trainStart: 400
                  trainMile: 10
                  workEvent: 350
                  carMile: 0.75
                  crewImbalance: 600
                  trainImbalance: 1000
                  missedCar: 5000
                limits:
                  blocksPerTrain: 8
                  swapsPerBlock: 3
                  workEventsPerTrain: 4
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: Accepted
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
      callbacks:
        jobEnded:
          '{$response.body#/callbackUrl}':
            post:
              summary: Announce a job's end
              description: "Signed as Standard Webhooks says, with TRAINDESIGN_CALLBACK_SECRET.\
                \ It may arrive more than once."
              parameters:
              - name: webhook-id
                in: header
                description: The same in every attempt for one job.
                required: true
                schema:
                  type: string
              - name: webhook-timestamp
                in: header
                description: When this attempt began (seconds since 1970).
                required: true
                schema:
                  type: string
              - name: webhook-signature
                in: header
                description: "For each secret, \"v1,\" and the HMAC-SHA256 of id.timestamp.body\
                  \ in base64; separated by blanks."
                required: true
                schema:
                  type: string
              requestBody:
                content:
                  application/json:
                    schema:
                      $ref: "#/components/schemas/JobEnded"
                required: true
              responses:
                "2XX":
                  description: Delivered.
                "410":
                  description: "Not wanted: no further attempt is made."
                default:
                  description: Tried again later. No redirect is followed.
  /jobs/{id}:
    get:
      tags:
      - Jobs
      summary: "Get a job, or wait for its end"
      operationId: getJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: waitSeconds
        in: query
        description: "How long to wait for the job's end (seconds, 0 to 3,600). If\
          \ it has not ended by then, it is shown as it stands; so it is sooner if\
          \ the node shuts down, or has too many clients waiting."
        required: false
        schema:
          type: number
          format: double
          default: 0.0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Jobs
      summary: Stop a job and remove it
      description: Its runs and its solution go with it. Its instance stays.
      operationId: deleteJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs/{id}/comparison/{otherId}:
    get:
      tags:
      - Jobs
      summary: Compare two jobs' solutions
      description: "What changed from this job's solution to the other's: input, costs,\
        \ trains, blocks, and traffic by link and yard."
      operationId: compareSolutions
      parameters:
      - name: id
        in: path
        description: The id of the job whose solution is "before".
        required: true
        schema:
          type: string
          format: uuid
      - name: otherId
        in: path
        description: The id of the job whose solution is "after".
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Comparison"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs/{id}/events:
    get:
      tags:
      - Jobs
      summary: Follow a job as server-sent events
      description: "A \"progress\" event holds the job, at once and whenever it changes.\
        \ \"end\" holds the ended job and closes the stream; \"deleted\" closes it\
        \ too. If it closes with neither, connect again."
      operationId: streamJobEvents
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: The stream of events.
          content:
            text/event-stream:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs/{id}/itemized-solution:
    get:
      tags:
      - Jobs
      summary: Get a job's best solution with the quantity behind each cost
      description: "The same as the solution in JSON, with the field quantities."
      operationId: getItemizedSolution
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: The solution.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Solution"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs/{id}/runs:
    get:
      tags:
      - Jobs
      summary: "List a job's runs, first to last"
      operationId: listJobRuns
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Run"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs/{id}/solution:
    get:
      tags:
      - Jobs
      summary: Get a job's best solution so far
      description: "It is there as soon as the job shows a bestCost, also while it\
        \ runs. Before that the answer is 409."
      operationId: getSolution
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: format
        in: query
        description: "json, or the competition's tables as csv or xlsx."
        required: false
        schema:
          type: string
          default: json
          enum:
          - json
          - csv
          - xlsx
      responses:
        "200":
          description: "The solution, checked from scratch against every rule."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Solution"
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs/{id}/stop:
    post:
      tags:
      - Jobs
      summary: Stop a job
      description: "A running job ends SUCCEEDED with its best plan. A queued one\
        \ ends CANCELLED, unless an earlier run left it a plan. The answer waits up\
        \ to 10 seconds for the end. An ended job stays as it is."
      operationId: stopJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /jobs/{id}/what-ifs:
    get:
      tags:
      - What-ifs
      summary: "List the what-ifs asked of a job, newest first"
      operationId: listWhatIfs
      parameters:
      - name: id
        in: path
        description: The id of the job whose plan is the starting point.
        required: true
        schema:
          type: string
          format: uuid
      - name: page
        in: query
        description: "The number of the page, from 0."
        schema:
          maximum: 10000000
          minimum: 0
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: The number of items on a page.
        schema:
          maximum: 200
          minimum: 1
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOfWhatIf"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    post:
      tags:
      - What-ifs
      summary: Ask what a change would cost
      description: "Queues two jobs from this job's plan, with the same parameters:\
        \ one with the change, and one without. By default each has half the cores,\
        \ and a change penalty of 20% of an average train's cost. Stop or delete it\
        \ through its jobs."
      operationId: submitWhatIf
      parameters:
      - name: id
        in: path
        description: The id of the job whose plan is the starting point.
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        description: "The changes, and the searches' parameters."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WhatIfRequest"
            example:
              changes:
                links:
                - from: A
                  to: B
                  maxTrains: 0
              parameters:
                timeLimitSeconds: 2
        required: true
      responses:
        "202":
          description: Accepted
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /parameter-sets:
    get:
      tags:
      - Parameter sets
      summary: List the parameter sets by name
      operationId: listParameterSets
      parameters:
      - name: page
        in: query
        description: "The number of the page, from 0."
        schema:
          maximum: 10000000
          minimum: 0
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: The number of items on a page.
        schema:
          maximum: 200
          minimum: 1
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOfParameterSet"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /parameter-sets/{name}:
    get:
      tags:
      - Parameter sets
      summary: Get a parameter set
      operationId: getParameterSet
      parameters:
      - name: name
        in: path
        description: "The set's name: up to 64 letters, digits, dots, dashes and underscores."
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ParameterSet"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    put:
      tags:
      - Parameter sets
      summary: Store or replace a parameter set
      description: Jobs already submitted keep the parameters they had.
      operationId: putParameterSet
      parameters:
      - name: name
        in: path
        description: "The set's name: up to 64 letters, digits, dots, dashes and underscores."
        required: true
        schema:
          type: string
        example: quick
      requestBody:
        description: The parameters. A parameter set as GET gives it is accepted too.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Parameters"
            example:
              timeLimitSeconds: 5
        required: true
      responses:
        "200":
          description: The set was replaced.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ParameterSet"
        "201":
          description: The set is new.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ParameterSet"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/TooLarge"
        "429":
          $ref: "#/components/responses/Busy"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
    delete:
      tags:
      - Parameter sets
      summary: Delete a parameter set
      operationId: deleteParameterSet
      parameters:
      - name: name
        in: path
        description: "The set's name: up to 64 letters, digits, dots, dashes and underscores."
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
  /what-ifs/{id}:
    get:
      tags:
      - What-ifs
      summary: Get a what-if
      description: "Its jobs' solutions are final once it shows SUCCEEDED: until then,\
        \ either may take the other's plan."
      operationId: getWhatIf
      parameters:
      - name: id
        in: path
        description: The what-if's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIf"
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NotFound"
        "503":
          $ref: "#/components/responses/Unavailable"
        default:
          $ref: "#/components/responses/Refused"
components:
  schemas:
    Block:
      required:
      - cars
      - destination
      - id
      - lengthFeet
      - origin
      - weightTons
      type: object
      properties:
        id:
          type: string
          description: Unique among the blocks. A number is read as text
        origin:
          type: string
          description: The id of the station where it starts
        destination:
          type: string
          description: The id of the station where it is due
        cars:
          maximum: 1000000
          minimum: 1
          type: integer
          description: "The number of cars, at least 1"
          format: int32
        lengthFeet:
          minimum: 0
          type: number
          description: The whole block's length in feet
        weightTons:
          minimum: 0
          type: number
          description: The whole block's weight in tons
        missedCarCost:
          minimum: 0
          type: number
          description: "Money per car if this block is not carried. Default: costs.missedCar"
        maxSwaps:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: "The most times that this block changes trains. Default: limits.swapsPerBlock"
          format: int32
        readyMinute:
          type: integer
          description: "When its cars can leave (minutes from the start of the cycle).\
            \ Default: whenever its first train does. It has no effect without timing"
          format: int32
        dueHours:
          minimum: 0
          type: number
          description: "The transit time promised (hours). Default: none. It has no\
            \ effect without timing"
      description: Cars that travel together from one origin to one destination
    BlockChange:
      required:
      - change
      - id
      type: object
      properties:
        change:
          type: string
          description: "ADDED and DROPPED: only one instance has the block. RESIZED:\
            \ the same rides, with another number of cars."
          enum:
          - ADDED
          - DROPPED
          - REROUTED
          - RESIZED
          - NOW_CARRIED
          - NOW_MISSED
        id:
          type: string
          description: The block's id.
        before:
          $ref: "#/components/schemas/SolutionBlock"
        after:
          $ref: "#/components/schemas/SolutionBlock"
      description: A block that differs between two solutions.
    Bound:
      required:
      - lowerBound
      - method
      - seconds
      - state
      - tightening
      type: object
      properties:
        lowerBound:
          type: number
          description: No plan costs less (money).
        method:
          type: string
          description: What proved it.
          enum:
          - SHORTEST_PATHS
          - LAGRANGIAN_RELAXATION
          - BRANCH_AND_BOUND
        state:
          type: string
          description: QUEUED and TIGHTENING may still rise; the others say why it
            ended.
          enum:
          - QUEUED
          - TIGHTENING
          - COMPLETED
          - TIME_LIMIT
          - STOP_REQUESTED
          - TOO_LARGE
          - FAILED
        tightening:
          type: boolean
          description: Whether the bound may still rise.
        seconds:
          type: number
          description: "The work behind it, in seconds."
          format: double
      description: A proven lower bound on the cost of an instance's plans.
    Callback:
      required:
      - attempts
      - status
      type: object
      properties:
        status:
          type: string
          description: "WAITING: the job has not ended. PENDING: an attempt is due\
            \ or under way. DELIVERED and FAILED are final."
          enum:
          - WAITING
          - PENDING
          - DELIVERED
          - FAILED
        attempts:
          type: integer
          description: The attempts that have begun (count).
          format: int32
        lastAttemptAt:
          type: string
          description: When the last attempt began (UTC).
          format: date-time
        nextAttemptAt:
          type: string
          description: "While PENDING: when the next attempt is due (UTC)."
          format: date-time
        error:
          type: string
          description: Why the last attempt failed.
      description: How the announcement of a job's end to its callbackUrl has gone.
    Comparison:
      required:
      - alteredTrains
      - blocks
      - cost
      - keptTrains
      - trains
      - unchangedBlocks
      type: object
      properties:
        cost:
          $ref: "#/components/schemas/CostChange"
        keptTrains:
          type: integer
          description: "The number of trains whose route and crew changes are in both\
            \ solutions, under any id."
          format: int32
        alteredTrains:
          type: integer
          description: "The number of trains in the larger solution, less the kept\
            \ ones."
          format: int32
        unchangedBlocks:
          type: integer
          description: "The number of blocks that are carried alike, or missed, in\
            \ both."
          format: int32
        trains:
          type: array
          description: The trains that differ.
          items:
            $ref: "#/components/schemas/TrainChange"
        blocks:
          type: array
          description: The blocks that differ.
          items:
            $ref: "#/components/schemas/BlockChange"
        inputChanges:
          type: array
          description: What differs between the two instances.
          items:
            $ref: "#/components/schemas/InputChange"
        links:
          type: array
          description: "The links whose traffic differs, both ways together, with\
            \ the greatest shift of cars first."
          items:
            $ref: "#/components/schemas/TrafficShift"
        yards:
          type: array
          description: "The same for yards: the trains that start, end or work there,\
            \ and the cars that swap."
          items:
            $ref: "#/components/schemas/TrafficShift"
        differenceRange:
          $ref: "#/components/schemas/DifferenceRange"
        warning:
          type: string
          description: Present if the difference in cost lies within the solutions'
            gaps.
      description: What changed from one solution (before) to another (after).
    Cost:
      required:
      - blockSwaps
      - carTravel
      - crewImbalance
      - missedCars
      - total
      - trainImbalance
      - trainStarts
      - trainTravel
      - workEvents
      type: object
      properties:
        total:
          type: number
          description: The sum of the components (money).
        trainStarts:
          type: number
          description: "Trains, times the cost of a start (money)."
        trainTravel:
          type: number
          description: "Train miles, times their cost (money)."
        workEvents:
          type: number
          description: "Work events, times their cost (money)."
        carTravel:
          type: number
          description: "Car miles, times their cost (money)."
        blockSwaps:
          type: number
          description: "For each swap, its station's cost (money)."
        crewImbalance:
          type: number
          description: "The crew segments' imbalances, times their cost (money)."
        trainImbalance:
          type: number
          description: "The stations' train imbalances, times their cost (money)."
        missedCars:
          type: number
          description: "The cars of missed blocks, times their cost (money)."
        carTime:
          type: number
          description: "In a timed plan: the cars' hours in transit, times their cost\
            \ (money)."
        trainTime:
          type: number
          description: "In a timed plan: the trains' hours, times their cost (money)."
        lateness:
          type: number
          description: "In a timed plan: the cars' hours beyond dueHours, times their\
            \ cost (money)."
      description: "A plan's cost, in the instance's money."
    CostChange:
      required:
      - after
      - before
      - difference
      type: object
      properties:
        before:
          $ref: "#/components/schemas/Cost"
        after:
          $ref: "#/components/schemas/Cost"
        difference:
          $ref: "#/components/schemas/Cost"
      description: "Two costs, and their difference."
    CostPoint:
      required:
      - changeCost
      - cost
      - seconds
      type: object
      properties:
        seconds:
          type: number
          description: "The job's search time so far, earlier runs included (seconds)."
          format: double
        cost:
          type: number
          description: The best plan's cost (money).
        changeCost:
          type: number
          description: The change penalty that the plan draws (money).
      description: The best plan's cost at one moment of a run.
    CrewImbalance:
      required:
      - forwardLegs
      - from
      - imbalance
      - reverseLegs
      - to
      type: object
      properties:
        from:
          type: string
          description: The id of the segment's first end point.
        to:
          type: string
          description: The id of its other end point.
        forwardLegs:
          type: integer
          description: The number of legs from the first end point to the other.
          format: int32
        reverseLegs:
          type: integer
          description: The number of legs the other way.
          format: int32
        imbalance:
          type: integer
          description: The difference between the two (legs).
          format: int32
      description: The legs run each way on a crew segment.
    CrewSegment:
      required:
      - from
      - to
      type: object
      properties:
        from:
          type: string
          description: The id of the station at one end
        to:
          type: string
          description: The id of the station at the other end
      description: "Two end points, between which crews run either way on a shortest\
        \ path"
    DifferenceRange:
      required:
      - least
      - most
      type: object
      properties:
        least:
          type: number
          description: The second bound less the first cost (money).
        most:
          type: number
          description: The second cost less the first bound (money).
      description: Where the difference between the two instances' least costs is
        proven to lie. It narrows as their bounds tighten.
    Evaluation:
      required:
      - cost
      - feasible
      - violationCount
      - violations
      type: object
      properties:
        feasible:
          type: boolean
          description: Whether the plan breaks no rule.
        cost:
          $ref: "#/components/schemas/Cost"
        violationCount:
          type: integer
          description: The number of violations.
          format: int32
        violations:
          type: array
          description: "Every broken rule, up to 100,000."
          items:
            $ref: "#/components/schemas/Violation"
      description: A plan's cost and every rule it breaks.
    Experiment:
      required:
      - createdAt
      - id
      - jobs
      - status
      type: object
      properties:
        id:
          type: string
          description: The experiment's id.
          format: uuid
        name:
          type: string
          description: The name that it was given.
        status:
          type: string
          description: "Once its jobs have ended: FAILED if one failed, CANCELLED\
            \ if one was stopped or all were deleted, and otherwise SUCCEEDED."
          enum:
          - QUEUED
          - RUNNING
          - SUCCEEDED
          - FAILED
          - CANCELLED
        jobs:
          $ref: "#/components/schemas/JobCounts"
        createdAt:
          type: string
          description: When it was accepted (UTC).
          format: date-time
        cells:
          type: array
          description: "The summary: by instance, and then by the grid, its first\
            \ parameter changing slowest. The list of experiments leaves it out."
          items:
            $ref: "#/components/schemas/ExperimentCell"
      description: "Instances × a grid of parameters × seeds, run as jobs."
    ExperimentCell:
      required:
      - instanceId
      - jobIds
      - jobs
      - paperBound
      - parameters
      type: object
      properties:
        instanceId:
          type: string
          description: The instance's id.
          format: uuid
        instanceName:
          type: string
          description: The instance's name.
        parameters:
          $ref: "#/components/schemas/Parameters"
        jobs:
          $ref: "#/components/schemas/JobCounts"
        minCost:
          type: number
          description: The least cost (money).
        meanCost:
          type: number
          description: The mean cost (money).
        maxCost:
          type: number
          description: The greatest cost (money).
        meanSeconds:
          type: number
          description: The mean search time (seconds).
        lowerBound:
          type: number
          description: No plan of the instance costs less (money). It may tighten
            after the experiment has ended.
        gapPercent:
          type: number
          description: 100 × (minCost − lowerBound) / lowerBound (percent).
        paperBound:
          type: number
          description: The paper's bound σ (money).
        paperGapPercent:
          type: number
          description: "100 × (minCost − paperBound) / paperBound, as in the paper's\
            \ Table 8 (percent)."
        bestJobId:
          type: string
          description: The id of the job with the least cost.
          format: uuid
        jobIds:
          type: array
          description: "The ids of the cell's jobs, in the order of the seeds."
          items:
            type: string
            description: "The ids of the cell's jobs, in the order of the seeds."
            format: uuid
      description: "One instance at one point of the grid. Costs and times count the\
        \ jobs that have run to their end, and are left out until there is one."
    ExperimentRequest:
      type: object
      properties:
        name:
          type: string
          description: A name for the experiment.
        instanceIds:
          type: array
          description: The ids of up to 100 stored instances.
          items:
            type: string
            description: The ids of up to 100 stored instances.
            format: uuid
        suite:
          type: string
          description: Adds the twenty sizes of the paper's Table 8 to the instances.
          enum:
          - table8
        parameters:
          $ref: "#/components/schemas/Parameters"
        parameterSet:
          type: string
          description: "The name of a stored parameter set, which fills in what parameters\
            \ and grid leave open."
        grid:
          type: object
          description: "A list of values to try for each of some parameters, by name.\
            \ Every combination is run."
        seeds:
          type: array
          description: "A random seed for each run of a cell, as whole numbers."
          items:
            type: integer
            description: "A random seed for each run of a cell, as whole numbers."
            format: int64
        seedCount:
          type: integer
          description: "In place of seeds: the number of seeds, counted from 1. The\
            \ default is 1."
          format: int32
      description: "Every instance is solved at every point of the grid, with every\
        \ seed."
    Fault:
      required:
      - message
      - remedy
      type: object
      properties:
        pointer:
          type: string
          description: "The place in a JSON body, as a JSON pointer."
          example: /blocks/3/origin
        parameter:
          type: string
          description: "The name of the parameter, header or part."
        sheet:
          type: string
          description: The sheet of a workbook.
        row:
          type: integer
          description: "The number of the row in a table, from 1."
          format: int32
        column:
          type: string
          description: The letter of the column in a table.
          example: C
        value:
          type: string
          description: "What was found there, cut to 100 characters. Absent if the\
            \ value is missing."
        message:
          type: string
          description: "What is wrong, as a sentence."
        remedy:
          type: string
          description: "What to do about it, as a sentence."
      description: "Something wrong with the input, or worth a warning. With no place,\
        \ it concerns the whole input."
    FileMapping:
      type: object
      properties:
        table:
          type: string
          description: "stations, links, blocks, crewSegments, parameters, options\
            \ or ignore."
        columns:
          type: object
          additionalProperties:
            type: string
            description: "By heading, the field that a column holds, or ignore."
          description: "By heading, the field that a column holds, or ignore."
        units:
          type: object
          additionalProperties:
            type: string
            description: "By heading, the unit of a column's figures, such as km or\
              \ tonnes."
          description: "By heading, the unit of a column's figures, such as km or\
            \ tonnes."
        fields:
          type: array
          description: "The fields that the table can have. This is a reminder, and\
            \ is not read."
          items:
            type: string
            description: "The fields that the table can have. This is a reminder,\
              \ and is not read."
      description: How to read one file or sheet. An empty text leaves the choice
        to the headings.
    Import:
      required:
      - assumedCrewChanges
      - assumptions
      - id
      - instance
      - mapping
      - warnings
      type: object
      properties:
        id:
          type: string
          description: The id of the stored instance.
          format: uuid
        instance:
          $ref: "#/components/schemas/Instance"
        assumptions:
          type: array
          description: Everything that was supplied because the files lack it.
          items:
            $ref: "#/components/schemas/Fault"
        assumedCrewChanges:
          type: array
          description: The stations at which crews were assumed to change.
          items:
            type: string
            description: The stations at which crews were assumed to change.
        warnings:
          type: array
          description: What was converted or left out. A fault's sheet is its file's
            name.
          items:
            $ref: "#/components/schemas/Fault"
        mapping:
          $ref: "#/components/schemas/Mapping"
      description: "An instance that was made from a railroad's own files, and stored."
    InputChange:
      required:
      - key
      - part
      type: object
      properties:
        part:
          type: string
          description: "The instance's part, such as links or costs."
        key:
          type: array
          description: "The entry's id, or its two ends. Empty if the part is no list."
          items:
            type: string
            description: "The entry's id, or its two ends. Empty if the part is no\
              \ list."
        field:
          type: string
          description: The field. Absent if the whole entry is added or removed.
        before:
          type: string
          description: "The value in the first instance, as text."
        after:
          type: string
          description: "The value in the second instance, as text."
      description: Something that differs between two instances.
    Instance:
      required:
      - blocks
      - costs
      - crewSegments
      - limits
      - links
      - stations
      type: object
      properties:
        name:
          type: string
          description: "A name to know the instance by, of up to 200 characters"
        stations:
          type: array
          description: The nodes of the network
          items:
            $ref: "#/components/schemas/Station"
        links:
          type: array
          description: "The tracks, each listed once"
          items:
            $ref: "#/components/schemas/Link"
        crewSegments:
          type: array
          description: The stretches that crews run
          items:
            $ref: "#/components/schemas/CrewSegment"
        blocks:
          type: array
          description: The traffic to carry
          items:
            $ref: "#/components/schemas/Block"
        costs:
          $ref: "#/components/schemas/UnitCosts"
        limits:
          $ref: "#/components/schemas/Limits"
        timing:
          $ref: "#/components/schemas/Timing"
      description: A railroad and the blocks to move on it. Money is in any one currency.
    InstanceSummary:
      required:
      - blockCount
      - createdAt
      - crewSegmentCount
      - id
      - linkCount
      - stationCount
      - warnings
      type: object
      properties:
        id:
          type: string
          description: The instance's id.
          format: uuid
        name:
          type: string
          description: "The name it was given, if any."
        stationCount:
          type: integer
          description: The number of stations.
          format: int32
        linkCount:
          type: integer
          description: The number of links.
          format: int32
        crewSegmentCount:
          type: integer
          description: The number of crew segments.
          format: int32
        blockCount:
          type: integer
          description: The number of blocks.
          format: int32
        createdAt:
          type: string
          description: When it was stored.
          format: date-time
        warnings:
          type: array
          description: "What its author should know, placed in the file as it was\
            \ sent: the first 100, then a count of the rest."
          items:
            $ref: "#/components/schemas/Fault"
      description: "A stored instance, without its content."
    Itinerary:
      required:
      - id
      - rides
      type: object
      properties:
        id:
          type: string
          description: The block's id
          example: b1
        rides:
          type: array
          description: "Its rides, from origin to destination. A missed block has\
            \ none"
          items:
            $ref: "#/components/schemas/Ride"
      description: One block's rides.
    Job:
      required:
      - createdAt
      - id
      - instanceId
      - iterations
      - parameters
      - progress
      - runs
      - searchSeconds
      - status
      - stopRequested
      type: object
      properties:
        id:
          type: string
          description: The job's id.
          format: uuid
        name:
          type: string
          description: The name that it was given.
        status:
          type: string
          description: "Where it stands. SUCCEEDED, FAILED and CANCELLED are final."
          enum:
          - QUEUED
          - RUNNING
          - SUCCEEDED
          - FAILED
          - CANCELLED
        instanceId:
          type: string
          description: The id of its stored instance.
          format: uuid
        instanceName:
          type: string
          description: The instance's name.
        experimentId:
          type: string
          description: The id of the experiment that it is part of.
          format: uuid
        parameterSet:
          type: string
          description: The name of the parameter set that filled in its parameters.
        startFromJob:
          type: string
          description: The id of the job whose solution it began from.
          format: uuid
        parameters:
          $ref: "#/components/schemas/Parameters"
        progress:
          type: number
          description: The share of its budget that is spent (0 to 1).
          format: double
        bestCost:
          type: number
          description: "The cost of the stored solution (money). Once it is present,\
            \ the solution can be fetched. With changeCost added, it never goes up."
        changeCost:
          type: number
          description: "The change penalty that the stored solution draws, if any\
            \ (money). It is no part of bestCost."
        lowerBound:
          type: number
          description: No plan of the instance costs less (money). It may tighten
            after the job has ended.
        gapPercent:
          type: number
          description: 100 × (bestCost − lowerBound) / lowerBound (percent).
        iterations:
          type: integer
          description: "The iterations made, over all runs (count)."
          format: int64
        searchSeconds:
          type: number
          description: "The time spent searching, over all runs (seconds)."
          format: double
        runs:
          type: integer
          description: The runs that have begun (count). There is more than one after
            a restart or a crash.
          format: int32
        stopRequested:
          type: boolean
          description: Whether it was asked to stop.
        stopReason:
          type: string
          description: "Why the search ended. COMPLETED: the algorithm ran to its\
            \ own end, or had nothing to decide."
          enum:
          - TIME_LIMIT
          - MAX_ITERATIONS
          - COMPLETED
          - STOP_REQUESTED
          - TARGET_GAP
        error:
          type: string
          description: Why it failed.
        createdAt:
          type: string
          description: When it was accepted (UTC).
          format: date-time
        startedAt:
          type: string
          description: When its first run began (UTC).
          format: date-time
        endedAt:
          type: string
          description: When it ended (UTC).
          format: date-time
        queuePosition:
          type: integer
          description: "While QUEUED: the jobs that go before it (count). 0 is next.\
            \ It can rise, since single jobs go before experiments' jobs."
          format: int32
        callbackUrl:
          type: string
          description: "Where its end is announced, in normal form."
        callback:
          $ref: "#/components/schemas/Callback"
        avoidableGapPercent:
          type: number
          description: "The gap once the cost of the blocks that no plan can carry\
            \ is taken out of both bestCost and lowerBound (percent). A job that an\
            \ earlier release ran has none, but its solution has."
      description: A search for one instance's best plan. Fields with no value yet
        are left out.
    JobCounts:
      required:
      - completed
      - deleted
      - failed
      - queued
      - running
      - stopped
      - total
      type: object
      properties:
        total:
          type: integer
          description: The number of jobs that were submitted.
          format: int32
        queued:
          type: integer
          description: The number of jobs that wait.
          format: int32
        running:
          type: integer
          description: The number of jobs that run.
          format: int32
        completed:
          type: integer
          description: The number of jobs that ran to their end.
          format: int32
        stopped:
          type: integer
          description: "The number of jobs that were cancelled, or stopped early."
          format: int32
        failed:
          type: integer
          description: The number of jobs that failed.
          format: int32
        deleted:
          type: integer
          description: The number of jobs that have been deleted.
          format: int32
      description: Jobs by where they stand. The other counts add up to the total.
    JobEnded:
      required:
      - data
      - timestamp
      - type
      type: object
      properties:
        type:
          type: string
          description: "The kind of event: job.ended."
        timestamp:
          type: string
          description: When the job ended (UTC).
          format: date-time
        data:
          $ref: "#/components/schemas/Job"
      description: The announcement of a job's end.
    JobRequest:
      type: object
      properties:
        instance:
          $ref: "#/components/schemas/Instance"
        instanceId:
          type: string
          description: The id of a stored instance.
          format: uuid
        parameters:
          $ref: "#/components/schemas/Parameters"
        parameterSet:
          type: string
          description: The name of a parameter set that fills in the parameters not
            given.
        name:
          type: string
          description: "A name for the job, of up to 200 characters."
        startPlan:
          $ref: "#/components/schemas/Plan"
        startFromJob:
          type: string
          description: "The id of a job whose best solution is the start plan. With\
            \ no instance given, that job's instance is used."
          format: uuid
        pinnedTrains:
          type: array
          description: "Trains that must run as they are: ids of the start plan's\
            \ trains, or whole trains."
          items:
            $ref: "#/components/schemas/PinnedTrain"
        callbackUrl:
          type: string
          description: "Where to announce the job's end, by a signed POST. It must\
            \ lie under one of the service's TRAINDESIGN_CALLBACK_URLS."
      description: "A job's instance and settings. It needs one of instance, instanceId\
        \ and startFromJob."
    LimitReached:
      required:
      - at
      - limit
      - message
      - rule
      - used
      type: object
      properties:
        rule:
          type: string
          description: "The limit's field in the instance, such as maxTrainsWorked."
        at:
          type: array
          description: "Where it is reached: a station's id, a link's two ends, or\
            \ a train's id."
          items:
            type: string
            description: "Where it is reached: a station's id, a link's two ends,\
              \ or a train's id."
        used:
          type: number
          description: "What the plan uses, in the limit's unit."
        limit:
          type: number
          description: "The limit (trains, cars, miles or reversals)."
        message:
          type: string
          description: "The same, as a sentence."
      description: A limit that leaves the plan no more room.
    Limits:
      required:
      - blocksPerTrain
      - swapsPerBlock
      - workEventsPerTrain
      type: object
      properties:
        blocksPerTrain:
          maximum: 1000000000
          minimum: 1
          type: integer
          description: "The most blocks on a train, at least 1, counted as blocksCounted\
            \ says"
          format: int32
        swapsPerBlock:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: The most times that a block changes trains
          format: int32
        workEventsPerTrain:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: The most stops that a train makes on the way to pick up or
            set out
          format: int32
        linkTrainsCounted:
          type: string
          description: "Whether a link's maxTrains holds for both directions together\
            \ or for each. Default: BOTH_DIRECTIONS"
          enum:
          - BOTH_DIRECTIONS
          - PER_DIRECTION
        blocksCounted:
          type: string
          description: "Whether blocksPerTrain counts the rides over the whole route\
            \ or the blocks aboard at once. Default: WHOLE_ROUTE"
          enum:
          - WHOLE_ROUTE
          - AT_ONCE
        milesPerTrain:
          minimum: 0
          type: number
          description: "The longest route of one train, in miles. Default: no limit"
        reversalsPerTrain:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: "The most positions at which one train goes straight back.\
            \ Default: no limit"
          format: int32
      description: "The limits on trains and blocks, and how two of them are counted"
    Link:
      required:
      - from
      - maxLengthFeet
      - maxTrains
      - maxWeightTons
      - miles
      - to
      type: object
      properties:
        from:
          type: string
          description: The id of the station at one end
        to:
          type: string
          description: The id of the station at the other end
        miles:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "Its length in miles, above 0"
        maxLengthFeet:
          minimum: 0
          type: number
          description: The most feet of blocks aboard one train
        maxWeightTons:
          minimum: 0
          type: number
          description: The most tons of blocks aboard one train
        maxTrains:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: "The most passages of trains, counted as limits.linkTrainsCounted\
            \ says"
          format: int32
        maxWeightTonsReverse:
          minimum: 0
          type: number
          description: "The weight limit from `to` to `from`, in tons. Default: maxWeightTons"
        speedMph:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The speed of trains, in miles per hour. Default: timing.speedMph.\
            \ It has no effect without timing"
      description: A two-way track between two stations
    LinkUse:
      required:
      - atLimit
      - forwardCars
      - forwardTrains
      - from
      - maxTrains
      - reverseCars
      - reverseTrains
      - to
      type: object
      properties:
        from:
          type: string
          description: The id of the link's first station.
        to:
          type: string
          description: The id of its other station.
        forwardTrains:
          type: integer
          description: The number of train passages from the first station to the
            other.
          format: int32
        reverseTrains:
          type: integer
          description: The number of train passages the other way.
          format: int32
        maxTrains:
          type: integer
          description: The link's limit (train passages).
          format: int32
        atLimit:
          type: boolean
          description: "Whether the passages reach the limit, as the instance counts\
            \ them."
        forwardCars:
          type: integer
          description: The number of cars carried from the first station to the other.
          format: int64
        reverseCars:
          type: integer
          description: The number of cars carried the other way.
          format: int64
      description: The traffic on a link.
    Mapping:
      type: object
      properties:
        files:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileMapping"
          description: "By the name of a file, or of a workbook's sheet as \"file:\
            \ sheet\"."
        values:
          type: object
          additionalProperties:
            type: number
            description: "Prices, limits and the figures that fill gaps, by names\
              \ such as costs.trainStart and feetPerCar."
          description: "Prices, limits and the figures that fill gaps, by names such\
            \ as costs.trainStart and feetPerCar."
      description: Settles what the headings of imported files leave open.
    MissedReason:
      required:
      - code
      - message
      - undeliverable
      type: object
      properties:
        code:
          type: string
          description: "NOT_IN_THIS_PLAN, or the cause that keeps the block out of\
            \ every plan."
          enum:
          - NOT_IN_THIS_PLAN
          - NOT_CONNECTED
          - OFF_CREW_PATHS
          - LINKS_CLOSED
          - TOO_LONG
          - TOO_HEAVY
          - TOO_LONG_OR_HEAVY
          - WORK_EVENT_LIMIT
          - SWAP_LIMIT
          - NO_TERMINAL
          - TRAIN_MILES_LIMIT
          - REVERSAL_LIMIT
          - TRAINS_WORKED_LIMIT
          - SWAPPED_CARS_LIMIT
        undeliverable:
          type: boolean
          description: Whether it is proven that no plan can carry the block.
        message:
          type: string
          description: "The reason, as a sentence."
      description: Why a block is missed.
    PageOfExperiment:
      required:
      - items
      - page
      - size
      - totalItems
      - totalPages
      type: object
      properties:
        items:
          type: array
          description: The items on this page.
          items:
            $ref: "#/components/schemas/Experiment"
        page:
          type: integer
          description: "The number of this page, from 0."
          format: int32
        size:
          type: integer
          description: The number of items on a full page.
          format: int32
        totalItems:
          type: integer
          description: The number of items on all pages.
          format: int64
        totalPages:
          type: integer
          description: The number of pages.
          format: int64
      description: One page of a list.
    PageOfInstanceSummary:
      required:
      - items
      - page
      - size
      - totalItems
      - totalPages
      type: object
      properties:
        items:
          type: array
          description: The items on this page.
          items:
            $ref: "#/components/schemas/InstanceSummary"
        page:
          type: integer
          description: "The number of this page, from 0."
          format: int32
        size:
          type: integer
          description: The number of items on a full page.
          format: int32
        totalItems:
          type: integer
          description: The number of items on all pages.
          format: int64
        totalPages:
          type: integer
          description: The number of pages.
          format: int64
      description: One page of a list.
    PageOfJob:
      required:
      - items
      - page
      - size
      - totalItems
      - totalPages
      type: object
      properties:
        items:
          type: array
          description: The items on this page.
          items:
            $ref: "#/components/schemas/Job"
        page:
          type: integer
          description: "The number of this page, from 0."
          format: int32
        size:
          type: integer
          description: The number of items on a full page.
          format: int32
        totalItems:
          type: integer
          description: The number of items on all pages.
          format: int64
        totalPages:
          type: integer
          description: The number of pages.
          format: int64
      description: One page of a list.
    PageOfParameterSet:
      required:
      - items
      - page
      - size
      - totalItems
      - totalPages
      type: object
      properties:
        items:
          type: array
          description: The items on this page.
          items:
            $ref: "#/components/schemas/ParameterSet"
        page:
          type: integer
          description: "The number of this page, from 0."
          format: int32
        size:
          type: integer
          description: The number of items on a full page.
          format: int32
        totalItems:
          type: integer
          description: The number of items on all pages.
          format: int64
        totalPages:
          type: integer
          description: The number of pages.
          format: int64
      description: One page of a list.
    PageOfWhatIf:
      required:
      - items
      - page
      - size
      - totalItems
      - totalPages
      type: object
      properties:
        items:
          type: array
          description: The items on this page.
          items:
            $ref: "#/components/schemas/WhatIf"
        page:
          type: integer
          description: "The number of this page, from 0."
          format: int32
        size:
          type: integer
          description: The number of items on a full page.
          format: int32
        totalItems:
          type: integer
          description: The number of items on all pages.
          format: int64
        totalPages:
          type: integer
          description: The number of pages.
          format: int64
      description: One page of a list.
    PaperBound:
      required:
      - carTravel
      - missedCars
      - total
      - trainStarts
      - trainTravel
      - workEvents
      type: object
      properties:
        total:
          type: number
          description: "σ, the sum of the five terms (money)."
        carTravel:
          type: number
          description: "σ1: every block over its shortest path (money)."
        trainStarts:
          type: number
          description: "σ2: the fewest trains that hold the blocks (money)."
        trainTravel:
          type: number
          description: "σ3: each of those trains runs as far as its longest block\
            \ (money)."
        workEvents:
          type: number
          description: "σ4: the stops at stations where no crew segment ends (money)."
        missedCars:
          type: number
          description: "σ5: the blocks that no train can reach (money)."
      description: "The paper's bound σ, by term. It serves to compare with the literature,\
        \ and is no proof."
    ParameterSet:
      required:
      - name
      - parameters
      - updatedAt
      type: object
      properties:
        name:
          type: string
          description: The name that a job gives as its parameterSet.
        parameters:
          $ref: "#/components/schemas/Parameters"
        updatedAt:
          type: string
          description: When it was last put.
          format: date-time
      description: Solver settings kept under a name. A job copies them when it is
        submitted.
    Parameters:
      type: object
      properties:
        algorithm:
          type: string
          description: "annealing (the default), or the paper's own algorithm."
          example: annealing
          enum:
          - annealing
          - paper
        timeLimitSeconds:
          type: number
          description: "The longest the search may take, set-up included (seconds,\
            \ 0.001 to 2,592,000). For annealing with no maxIterations the default\
            \ is 30."
          example: 30
        maxIterations:
          type: integer
          description: "The most iterations the search may make (at least 1). With\
            \ a seed and a thread count, and no time limit, it fixes the plan."
          format: int64
        seed:
          type: integer
          description: "The random seed, a whole number. One is drawn and recorded\
            \ if it is absent."
          format: int64
          example: 1
        threads:
          type: integer
          description: "The number of threads that search. The default is the job's\
            \ share of the cores, or 1 with maxIterations. paper always uses 1."
          format: int32
        initialTemperature:
          type: number
          description: "The temperature at the start (money, above 0). annealing derives\
            \ its default from the instance; paper's is 30,000."
        finalTemperature:
          type: number
          description: "The temperature at the end (money, above 0, and no higher\
            \ than the initial one). annealing derives its default from the instance;\
            \ paper's is 1."
        changePenalty:
          type: number
          description: "For annealing from a start plan: the price of each train altered\
            \ from it (money). It is reported apart from the cost."
        targetGapPercent:
          type: number
          description: Ends the search once its avoidableGapPercent is this or less
            (percent).
        coolingFactor:
          type: number
          description: "For paper: the factor by which each cycle lowers the temperature\
            \ (between 0 and 1, default 0.9)."
        cycleLength:
          type: integer
          description: "For paper: the length of a cycle at one temperature (iterations,\
            \ default 1,000)."
          format: int32
        timesOnly:
          type: boolean
          description: "For annealing on a timed instance: keeps the start plan's\
            \ trains and rides, and chooses only the times. Default: false."
      description: A search's settings. Each is optional; a job shows them with their
        defaults filled in.
    PinnedTrain:
      description: "The id of one of the start plan's trains, or a whole train."
      oneOf:
      - type: string
      - $ref: "#/components/schemas/Train"
    Plan:
      required:
      - blocks
      - trains
      type: object
      properties:
        trains:
          type: array
          description: The trains
          items:
            $ref: "#/components/schemas/Train"
        blocks:
          type: array
          description: "Every block of the instance, with its rides"
          items:
            $ref: "#/components/schemas/Itinerary"
      description: "The trains, and each block's rides. A solution is accepted in\
        \ its place; its other fields are ignored."
    Problem:
      required:
      - detail
      - status
      - title
      - type
      type: object
      properties:
        type:
          type: string
          description: The kind of problem. about:blank means that the status says
            it all.
        title:
          type: string
          description: The name of the HTTP status.
        status:
          type: integer
          description: The HTTP status code.
          format: int32
        detail:
          type: string
          description: What went wrong and what to do about it.
        instance:
          type: string
          description: The path of the request.
        errors:
          type: array
          description: "For invalid input: its faults, up to 100."
          items:
            $ref: "#/components/schemas/Fault"
        errorCount:
          type: integer
          description: "For invalid input: the number of faults found. Reading stops\
            \ at 1,000."
          format: int32
        mapping:
          $ref: "#/components/schemas/Mapping"
      description: "Why a request was refused, as RFC 9457 has it."
    Recipe:
      required:
      - blocks
      - stations
      type: object
      properties:
        stations:
          type: integer
          description: "The number of stations, from 2 to 2500."
          format: int32
          example: 40
        blocks:
          type: integer
          description: "The number of blocks, from 1 to 5000."
          format: int32
          example: 80
        seed:
          type: integer
          description: "The random seed, a whole number. One is drawn if it is absent;\
            \ the instance's name records it."
          format: int64
          example: 1
        side:
          type: integer
          description: "The side of the square that holds the stations (miles, default\
            \ 512)."
          format: int32
      description: What fixes a generated instance.
    Repair:
      required:
      - code
      - id
      - message
      type: object
      properties:
        code:
          type: string
          description: The kind of change.
          enum:
          - TRAIN_DROPPED
          - TRAIN_REROUTED
          - TRAIN_RECREWED
          - TRAIN_CUT
          - TRAIN_RENAMED
          - BLOCK_DROPPED
          - BLOCK_ADDED
          - BLOCK_UNLOADED
          - BLOCK_REROUTED
        id:
          type: string
          description: "The id of the train or block, as the code says."
        message:
          type: string
          description: "What was changed and why, as a sentence."
      description: One change made to a start plan.
    Replanning:
      required:
      - alteredTrains
      - changeCost
      - changePenalty
      - keptTrains
      - pinnedTrains
      - repairs
      type: object
      properties:
        keptTrains:
          type: integer
          description: The number of trains whose route and crew changes are those
            of a distinct train of the start plan.
          format: int32
        alteredTrains:
          type: integer
          description: "The number of trains in the larger of the two plans, less\
            \ the kept ones."
          format: int32
        changePenalty:
          type: number
          description: The price of one altered train (money).
        changeCost:
          type: number
          description: "Altered trains, times the change penalty (money). It is no\
            \ part of the cost."
        pinnedTrains:
          type: array
          description: The ids of the pinned trains.
          items:
            type: string
            description: The ids of the pinned trains.
        repairs:
          type: array
          description: "What was changed in the start plan, before the search, to\
            \ make it feasible."
          items:
            $ref: "#/components/schemas/Repair"
      description: How a plan stands to the start plan and the pinned trains.
    Ride:
      required:
      - pickupIndex
      - setOutIndex
      - train
      type: object
      properties:
        train:
          type: string
          description: The train's id
          example: t1
        pickupIndex:
          type: integer
          description: "The position in the train's route, from 0, at which the block\
            \ is picked up"
          format: int32
        setOutIndex:
          type: integer
          description: The later position at which it is set out
          format: int32
      description: A block's stay on one train.
    Run:
      required:
      - costOverTime
      - number
      - outcome
      - startedAt
      - threads
      - worker
      type: object
      properties:
        number:
          type: integer
          description: Its place among the job's runs (from 1).
          format: int32
        worker:
          type: string
          description: The name of the node that ran it.
        threads:
          type: integer
          description: The most threads that it searched with (count).
          format: int32
        outcome:
          type: string
          description: "How it went. HANDED_BACK: its node shut down. LOST: its node's\
            \ heartbeats ceased. FAILED: the search threw."
          enum:
          - RUNNING
          - SUCCEEDED
          - HANDED_BACK
          - LOST
          - FAILED
        error:
          type: string
          description: Why it failed or was lost.
        startedAt:
          type: string
          description: When it began (UTC).
          format: date-time
        endedAt:
          type: string
          description: "When it ended, or was found to be lost (UTC)."
          format: date-time
        costOverTime:
          type: array
          description: "The best cost as it fell, thinned to a few hundred points\
            \ at most."
          items:
            $ref: "#/components/schemas/CostPoint"
      description: "One attempt at a job, on one node."
    Solution:
      required:
      - blocks
      - cost
      - crewImbalances
      - links
      - lowerBound
      - paperBound
      - trainImbalances
      - trains
      type: object
      properties:
        cost:
          $ref: "#/components/schemas/Cost"
        lowerBound:
          type: number
          description: "Proven: no plan of the instance costs less (money)."
        gapPercent:
          type: number
          description: "100 × (total − lowerBound) / lowerBound, rounded up (percent).\
            \ Absent if the bound is 0 and the cost is not."
        paperBound:
          type: number
          description: The paper's bound σ (money). It is no proof where missing a
            block is cheaper than carrying it.
        replanning:
          $ref: "#/components/schemas/Replanning"
        trains:
          type: array
          description: The trains.
          items:
            $ref: "#/components/schemas/SolutionTrain"
        blocks:
          type: array
          description: "Every block, in the instance's order."
          items:
            $ref: "#/components/schemas/SolutionBlock"
        crewImbalances:
          type: array
          description: Each crew segment that a train runs.
          items:
            $ref: "#/components/schemas/CrewImbalance"
        trainImbalances:
          type: array
          description: Each station where a train starts or ends.
          items:
            $ref: "#/components/schemas/TrainImbalance"
        links:
          type: array
          description: "Every link, in the instance's order."
          items:
            $ref: "#/components/schemas/LinkUse"
        yards:
          type: array
          description: Each station that has a capacity. Absent if none has.
          items:
            $ref: "#/components/schemas/YardUse"
        limitsReached:
          type: array
          description: "The limits of yards, links and routes that leave no more room.\
            \ Absent if none does."
          items:
            $ref: "#/components/schemas/LimitReached"
        paperBoundIgnores:
          type: array
          description: "The instance's fields that paperBound takes no account of,\
            \ since σ knows only the competition's problem. Absent if there are none."
          items:
            type: string
            description: "The instance's fields that paperBound takes no account of,\
              \ since σ knows only the competition's problem. Absent if there are\
              \ none."
        undeliverableCost:
          type: number
          description: What every plan pays for the blocks that none can carry (money).
        avoidableGapPercent:
          type: number
          description: The gap once undeliverableCost is taken out of both the total
            and the bound (percent). Absent if that leaves no bound but some cost.
        quantities:
          type: object
          additionalProperties:
            type: number
            description: "Only in an itemized solution: how many trains, miles, hours\
              \ and so on lie behind each component of the cost, under its name."
          description: "Only in an itemized solution: how many trains, miles, hours\
            \ and so on lie behind each component of the cost, under its name."
      description: "A feasible plan with its cost, totals and bounds. It is accepted\
        \ wherever a plan is."
    SolutionBlock:
      required:
      - cars
      - destination
      - id
      - miles
      - origin
      - rides
      type: object
      properties:
        id:
          type: string
          description: The block's id.
        origin:
          type: string
          description: The id of the station it starts from.
        destination:
          type: string
          description: The id of the station it is bound for.
        cars:
          type: integer
          description: The number of its cars.
          format: int32
        miles:
          type: number
          description: The distance it rides (miles).
        rides:
          type: array
          description: "Its rides, in order. None if it is missed, or starts at its\
            \ destination."
          items:
            $ref: "#/components/schemas/SolutionRide"
        missedReason:
          $ref: "#/components/schemas/MissedReason"
        tripPlan:
          $ref: "#/components/schemas/TripPlan"
      description: "A block, with its rides or the reason why it is missed."
    SolutionRide:
      required:
      - from
      - miles
      - pickupIndex
      - setOutIndex
      - to
      - train
      type: object
      properties:
        train:
          type: string
          description: The train's id.
        pickupIndex:
          type: integer
          description: "The position in the train's route, from 0, at which the block\
            \ is picked up."
          format: int32
        setOutIndex:
          type: integer
          description: The later position at which it is set out.
          format: int32
        from:
          type: string
          description: The id of the station where it is picked up.
        to:
          type: string
          description: The id of the station where it is set out.
        miles:
          type: number
          description: The length of the ride (miles).
      description: A block's stay on one train.
    SolutionTrain:
      required:
      - crewChanges
      - id
      - miles
      - route
      - stops
      - workEvents
      type: object
      properties:
        id:
          type: string
          description: The train's id.
        route:
          type: array
          description: "The ids of the stations it passes, in order."
          items:
            type: string
            description: "The ids of the stations it passes, in order."
        crewChanges:
          type: array
          description: "The positions in the route, from 0, at which one leg ends\
            \ and the next begins."
          items:
            type: integer
            description: "The positions in the route, from 0, at which one leg ends\
              \ and the next begins."
            format: int32
        miles:
          type: number
          description: The length of its route (miles).
        workEvents:
          type: integer
          description: The number of its work events.
          format: int32
        stops:
          type: array
          description: "One entry for each position of the route, whether or not the\
            \ train works there."
          items:
            $ref: "#/components/schemas/Stop"
        departureMinutes:
          type: array
          description: "In a timed plan: when it enters each link of its route (minutes\
            \ from the start of the cycle in which it leaves)."
          items:
            type: integer
            description: "In a timed plan: when it enters each link of its route (minutes\
              \ from the start of the cycle in which it leaves)."
            format: int32
        arrivalMinutes:
          type: array
          description: "In a timed plan: when it reaches the end of each link (minutes,\
            \ counted alike)."
          items:
            type: integer
            description: "In a timed plan: when it reaches the end of each link (minutes,\
              \ counted alike)."
            format: int64
      description: "A train, with its totals and stops."
    Station:
      required:
      - id
      - swapCost
      type: object
      properties:
        id:
          type: string
          description: Unique among the stations. A number is read as text
        swapCost:
          minimum: 0
          type: number
          description: Money per block that changes trains here
        latitude:
          type: number
          description: "Degrees north, from -90 to 90; given with longitude"
        longitude:
          type: number
          description: "Degrees east, from -180 to 180; given with latitude"
        x:
          type: number
          description: "Position eastward on a plane, in any unit; given with y"
        "y":
          type: number
          description: "Position northward on a plane, in the unit of x"
        terminal:
          type: boolean
          description: "Whether trains may start and end here. Default: true"
        maxTrainsWorked:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: "The most starts, ends and work events here, added up. Default:\
            \ no limit"
          format: int32
        maxSwappedCars:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: "The most cars that change trains here, once for each swap.\
            \ Default: no limit"
          format: int32
        swapCostPerCar:
          minimum: 0
          type: number
          description: "Money per car that changes trains here, on top of swapCost.\
            \ Default: 0"
        workTracks:
          maximum: 1000000000
          minimum: 0
          type: integer
          description: "The most trains that are worked here at one time. Default:\
            \ no limit. It has no effect without timing"
          format: int32
        swapMinutes:
          maximum: 100800
          minimum: 0
          type: integer
          description: "The least time between two rides here (minutes). Default:\
            \ timing.swapMinutes. It has no effect without timing"
          format: int32
      description: A node of the network. Coordinates serve only to draw it.
    Stop:
      required:
      - aboard
      - cars
      - crewChange
      - index
      - lengthFeet
      - miles
      - pickedUp
      - setOut
      - station
      - weightTons
      - workEvent
      type: object
      properties:
        index:
          type: integer
          description: "The position in the route, from 0."
          format: int32
        station:
          type: string
          description: The station's id.
        miles:
          type: number
          description: The distance from the start of the route (miles).
        crewChange:
          type: boolean
          description: Whether one leg ends here and the next begins.
        workEvent:
          type: boolean
          description: "Whether this is a work event: a pickup or set-out between\
            \ the first and last positions."
        setOut:
          type: array
          description: The ids of the blocks set out here.
          items:
            type: string
            description: The ids of the blocks set out here.
        pickedUp:
          type: array
          description: The ids of the blocks picked up here.
          items:
            type: string
            description: The ids of the blocks picked up here.
        aboard:
          type: array
          description: The ids of the blocks aboard on leaving.
          items:
            type: string
            description: The ids of the blocks aboard on leaving.
        cars:
          type: integer
          description: The number of cars aboard on leaving.
          format: int64
        lengthFeet:
          type: number
          description: The length of the blocks aboard on leaving (feet).
        weightTons:
          type: number
          description: The weight of the blocks aboard on leaving (tons).
      description: A position of a train's route.
    TimedRide:
      required:
      - arrivalMinute
      - departureMinute
      - train
      - waitMinutes
      type: object
      properties:
        train:
          type: string
          description: The train's id.
        waitMinutes:
          type: integer
          description: "The wait since the block was ready, or last arrived (minutes)."
          format: int64
        departureMinute:
          type: integer
          description: When it leaves (minutes from the start of the cycle in which
            the block is ready).
          format: int64
        arrivalMinute:
          type: integer
          description: "When it arrives (minutes, counted alike)."
          format: int64
      description: "A ride of a trip plan, with the wait before it."
    Timing:
      type: object
      properties:
        cycleHours:
          maximum: 1680
          minimum: 1
          type: integer
          description: "The length of the cycle, in whole hours: 24 for a daily plan,\
            \ 168 for a weekly one. Default: 24"
          format: int32
        speedMph:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "Miles per hour on every link that gives no speed. Default:\
            \ 25"
        workEventMinutes:
          maximum: 100800
          minimum: 0
          type: integer
          description: "The least stand for a work event, and how long a train holds\
            \ a work track (minutes). Default: 60"
          format: int32
        crewChangeMinutes:
          maximum: 100800
          minimum: 0
          type: integer
          description: "The least stand at a crew change (minutes). Default: 15"
          format: int32
        swapMinutes:
          maximum: 100800
          minimum: 0
          type: integer
          description: "The least time from a block's set-out to its next departure,\
            \ where the station gives none (minutes). Default: 180"
          format: int32
        headwayMinutes:
          maximum: 100800
          minimum: 0
          type: integer
          description: "The least time between two trains that enter a link in one\
            \ direction (minutes). Default: 10"
          format: int32
        carHour:
          minimum: 0
          type: number
          description: "Money per hour that a car is in transit. Default: 1"
        trainHour:
          minimum: 0
          type: number
          description: "Money per hour from the first departure of a train to its\
            \ last arrival. Default: 100"
        lateCarHour:
          minimum: 0
          type: number
          description: "Money per hour that a car is in transit beyond dueHours. Default:\
            \ 3"
      description: "The repeating timetable: each train runs once a cycle"
    TrafficShift:
      required:
      - carsAfter
      - carsBefore
      - stations
      - trainsAfter
      - trainsBefore
      type: object
      properties:
        stations:
          type: array
          description: "The id of the yard, or those of the link's two ends."
          items:
            type: string
            description: "The id of the yard, or those of the link's two ends."
        trainsBefore:
          type: integer
          description: The number of trains in the first solution.
          format: int32
        trainsAfter:
          type: integer
          description: The number of trains in the second solution.
          format: int32
        carsBefore:
          type: integer
          description: The number of cars in the first solution.
          format: int64
        carsAfter:
          type: integer
          description: The number of cars in the second solution.
          format: int64
      description: "The traffic on a link or at a yard, in two solutions."
    Train:
      required:
      - id
      - route
      type: object
      properties:
        id:
          type: string
          description: The train's id
          example: t1
        route:
          type: array
          description: "The ids of the stations it passes, in order"
          items:
            type: string
        crewChanges:
          type: array
          description: "The positions in the route, from 0, at which one leg ends\
            \ and the next begins. Default: none"
          items:
            type: integer
            format: int32
        departureMinutes:
          type: array
          description: "When it enters each link of its route (minutes from the start\
            \ of the cycle in which it leaves). Default: none. It has no effect without\
            \ timing"
          items:
            type: integer
            format: int32
      description: "A chain of legs, each over one crew segment."
    TrainChange:
      required:
      - change
      - id
      type: object
      properties:
        change:
          type: string
          description: "REROUTED: the same id runs another way. RENAMED: a kept train\
            \ has another id. RETIMED: it has other times."
          enum:
          - ADDED
          - DROPPED
          - REROUTED
          - RENAMED
          - RETIMED
        id:
          type: string
          description: "The train's id, in the second solution if it is there."
        before:
          $ref: "#/components/schemas/SolutionTrain"
        after:
          $ref: "#/components/schemas/SolutionTrain"
      description: A train that differs between two solutions.
    TrainImbalance:
      required:
      - imbalance
      - station
      - trainsEnding
      - trainsStarting
      type: object
      properties:
        station:
          type: string
          description: The station's id.
        trainsStarting:
          type: integer
          description: The number of trains that start here.
          format: int32
        trainsEnding:
          type: integer
          description: The number of trains that end here.
          format: int32
        imbalance:
          type: integer
          description: The difference between the two (trains).
          format: int32
      description: The trains that start and end at a station.
    TripPlan:
      required:
      - lateMinutes
      - rides
      - transitMinutes
      type: object
      properties:
        rides:
          type: array
          description: One entry for each of its rides.
          items:
            $ref: "#/components/schemas/TimedRide"
        transitMinutes:
          type: integer
          description: Its waits and rides together (minutes).
          format: int64
        lateMinutes:
          type: number
          description: The transit beyond dueHours (minutes).
      description: A block's way through the timetable.
    UnitCosts:
      required:
      - carMile
      - crewImbalance
      - missedCar
      - trainImbalance
      - trainMile
      - trainStart
      - workEvent
      type: object
      properties:
        trainStart:
          minimum: 0
          type: number
          description: Money per train
        trainMile:
          minimum: 0
          type: number
          description: Money per mile that a train runs
        workEvent:
          minimum: 0
          type: number
          description: Money per stop on the way to pick up or set out blocks
        carMile:
          minimum: 0
          type: number
          description: Money per mile that a car rides
        crewImbalance:
          minimum: 0
          type: number
          description: Money per leg by which a crew segment's two directions differ
        trainImbalance:
          minimum: 0
          type: number
          description: Money per train by which a station's starts and ends differ
        missedCar:
          minimum: 0
          type: number
          description: Money per car that is not carried
      description: The price of one of each thing. Swaps are priced by their station.
    Violation:
      required:
      - code
      - message
      - pointer
      type: object
      properties:
        code:
          type: string
          description: The kind of rule.
          enum:
          - REPEATED_TRAIN
          - ROUTE_TOO_SHORT
          - UNKNOWN_STATION
          - NO_SUCH_LINK
          - CREW_CHANGES_OUT_OF_ORDER
          - NO_SUCH_CREW_SEGMENT
          - NOT_A_SHORTEST_PATH
          - UNKNOWN_BLOCK
          - REPEATED_BLOCK
          - BLOCK_NOT_LISTED
          - UNKNOWN_TRAIN
          - RIDE_OUTSIDE_ROUTE
          - RIDES_DO_NOT_JOIN
          - BLOCK_ALREADY_AT_DESTINATION
          - TRAIN_TOO_LONG
          - TRAIN_TOO_HEAVY
          - TOO_MANY_TRAINS_ON_LINK
          - TOO_MANY_BLOCKS
          - TOO_MANY_SWAPS
          - TOO_MANY_WORK_EVENTS
          - NOT_A_TERMINAL
          - TOO_MANY_TRAINS_WORKED
          - TOO_MANY_SWAPPED_CARS
          - TOO_MANY_MILES
          - TOO_MANY_REVERSALS
          - TIMES_MISSING
          - FIRST_DEPARTURE_OUTSIDE_CYCLE
          - STAND_TOO_SHORT
          - WITHIN_HEADWAY
          - TOO_FEW_WORK_TRACKS
        pointer:
          type: string
          description: "Where in the plan it is broken, as a JSON pointer."
          example: /trains/0/route/2
        message:
          type: string
          description: "What is wrong, as a sentence."
      description: One broken rule.
    WhatIf:
      required:
      - baseJobId
      - changedJobId
      - createdAt
      - id
      - jobId
      - oldCost
      - parameters
      - progress
      - status
      type: object
      properties:
        id:
          type: string
          description: The what-if's id.
          format: uuid
        name:
          type: string
          description: The name that it was given.
        status:
          type: string
          description: "Where it stands. SUCCEEDED, FAILED and CANCELLED are final."
          enum:
          - QUEUED
          - RUNNING
          - SUCCEEDED
          - FAILED
          - CANCELLED
        progress:
          type: number
          description: The share of both searches' budgets that is spent (0 to 1).
          format: double
        jobId:
          type: string
          description: The id of the job whose plan it began from.
          format: uuid
        baseJobId:
          type: string
          description: The id of the job that searches on without the change.
          format: uuid
        changedJobId:
          type: string
          description: The id of the job that searches with the change.
          format: uuid
        parameters:
          $ref: "#/components/schemas/Parameters"
        oldCost:
          type: number
          description: The cost of the plan that it began from (money).
        oldCostIfChanged:
          type: number
          description: That plan's cost under the change (money). Absent if it can
            no longer run as it is.
        baseCost:
          type: number
          description: "Once it has succeeded: the cost without the change (money)."
        changedCost:
          type: number
          description: "Once it has succeeded: the cost with the change (money)."
        costDifference:
          type: number
          description: "Once it has succeeded: changedCost less baseCost (money).\
            \ A pure restriction never makes it negative."
        differenceRange:
          $ref: "#/components/schemas/DifferenceRange"
        error:
          type: string
          description: Why it failed.
        createdAt:
          type: string
          description: When it was accepted (UTC).
          format: date-time
      description: What a change to an instance costs. Comparing its base job with
        its changed job shows what differs.
    WhatIfRequest:
      required:
      - changes
      type: object
      properties:
        changes:
          type: object
          description: "Shaped like an instance, with only what differs. Stations\
            \ and blocks match by id, links and crew segments by their ends. An entry\
            \ that matches none is added, and one with \"remove\": true is removed.\
            \ null puts an optional field back to its default."
        parameters:
          $ref: "#/components/schemas/Parameters"
        name:
          type: string
          description: "A name for the what-if, of up to 200 characters."
      description: "A change to a job's instance, and how long to search with and\
        \ without it."
    YardUse:
      required:
      - station
      - swappedCars
      - trainsWorked
      type: object
      properties:
        station:
          type: string
          description: The station's id.
        trainsWorked:
          type: integer
          description: "The number of starts, ends and work events here."
          format: int32
        maxTrainsWorked:
          type: integer
          description: Their limit (trains). Absent if there is none.
          format: int32
        swappedCars:
          type: integer
          description: "The cars that swap here, once for each swap."
          format: int64
        maxSwappedCars:
          type: integer
          description: Their limit (cars). Absent if there is none.
          format: int32
      description: "The work at a station, and its capacity."
  responses:
    Invalid:
      description: The input is invalid. `errors` lists its faults.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unauthorized:
      description: "The service has API keys, and the request bears none of them."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotFound:
      description: Nothing has this id or name.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    TooLarge:
      description: The input is past a limit.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Busy:
      description: "The queue is full, or other large requests hold the memory."
      headers:
        Retry-After:
          description: When to try again (seconds).
          schema:
            type: integer
            format: int32
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unavailable:
      description: The database is not available.
      headers:
        Retry-After:
          description: When to try again (seconds).
          schema:
            type: integer
            format: int32
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Refused:
      description: "Any other refusal, such as 409 for a request that does not fit\
        \ the present state."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  securitySchemes:
    apiKey:
      type: http
      description: One of TRAINDESIGN_API_KEYS. A service with no keys needs none.
      scheme: bearer
