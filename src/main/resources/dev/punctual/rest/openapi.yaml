openapi: 3.1.0
info:
  title: Punctual
  version: '1'
  description: >-
    Field-service scheduling that knows how likely each visit is to be late.
    Durations are in minutes and probabilities from 0 to 1. Unknown fields in input are refused.
servers:
  - url: .
security:
  - key: []

paths:
  /health:
    get:
      operationId: health
      tags: [Service]
      summary: Check the server and its database
      security: []
      responses:
        '200': {description: The server and its database are up., content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}}
        default: {$ref: '#/components/responses/Error'}
  /health/live:
    get:
      operationId: live
      tags: [Service]
      summary: Check that the node answers
      security: []
      responses:
        '200': {description: The node answers., content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}}
        default: {$ref: '#/components/responses/Error'}
  /health/ready:
    get:
      operationId: ready
      tags: [Service]
      summary: Check that the node can serve
      security: []
      responses:
        '200': {description: The node reaches the database and is not stopping., content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}}
        default: {$ref: '#/components/responses/Error'}
  /metrics:
    get:
      operationId: metrics
      security: [{key: [viewer]}]
      tags: [Service]
      summary: Get Prometheus metrics
      responses:
        '200': {description: The text format., content: {text/plain: {schema: {type: string}}}}
        default: {$ref: '#/components/responses/Error'}
  /openapi.json:
    get:
      operationId: openApi
      tags: [Service]
      summary: Get this document
      security: []
      responses:
        '200': {description: The document., content: {application/json: {schema: {type: object}}}}
        default: {$ref: '#/components/responses/Error'}
  /solve:
    post:
      operationId: solve
      security: [{key: [planner]}]
      tags: [Planning]
      summary: Plan a problem without storing anything
      description: By default the search may take at most 60 seconds.
      parameters: [{$ref: '#/components/parameters/timeZone'}, {$ref: '#/components/parameters/dateOrder'}, {$ref: '#/components/parameters/decimalMark'}, {$ref: '#/components/parameters/columns'}, {$ref: '#/components/parameters/profile'}, {$ref: '#/components/parameters/statuses'}, {$ref: '#/components/parameters/priorities'}, {$ref: '#/components/parameters/slots'}, {$ref: '#/components/parameters/partial'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Problem'}}, application/zip: {}}}
      responses:
        '200': {description: The plan., content: {application/json: {schema: {$ref: '#/components/schemas/Plan'}}}}
        default: {$ref: '#/components/responses/Error'}
  /evaluate:
    post:
      operationId: evaluate
      security: [{key: [planner]}]
      tags: [Planning]
      summary: Put figures on given routes
      description: The body may also be a problem that has routes among its own fields.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Evaluation'}}}}
      responses:
        '200': {description: The plan with the rules that it breaks., content: {application/json: {schema: {$ref: '#/components/schemas/Plan'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories:
    get:
      operationId: listTerritories
      security: [{key: [viewer]}]
      tags: [Territories]
      summary: List territories
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/TerritoryList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: getTerritory
      security: [{key: [viewer]}]
      tags: [Territories]
      summary: Get a territory
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The territory., content: {application/json: {schema: {$ref: '#/components/schemas/Territory'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putTerritory
      security: [{key: [admin]}]
      tags: [Territories]
      summary: Create or change a territory
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Territory'}}}}
      responses:
        '200': {description: Changed., content: {application/json: {schema: {$ref: '#/components/schemas/Territory'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/Territory'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteTerritory
      security: [{key: [admin]}]
      tags: [Territories]
      summary: Delete a territory with its records, runs and plans
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/imports:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: importFile
      security: [{key: [planner]}]
      tags: [Territories]
      summary: Store all the records of a file, or none
      description: Takes JSON, CSV, a workbook, or a zip of these or of a TRSP folder. Records replace those with the same ids.
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}, {$ref: '#/components/parameters/dryRun'}, {$ref: '#/components/parameters/complete'}, {$ref: '#/components/parameters/maxCancelled'}, {$ref: '#/components/parameters/table'}, {$ref: '#/components/parameters/timeZone'}, {$ref: '#/components/parameters/dateOrder'}, {$ref: '#/components/parameters/decimalMark'}, {$ref: '#/components/parameters/columns'}, {$ref: '#/components/parameters/profile'}, {$ref: '#/components/parameters/statuses'}, {$ref: '#/components/parameters/priorities'}, {$ref: '#/components/parameters/slots'}, {$ref: '#/components/parameters/partial'}, {$ref: '#/components/parameters/remember'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Problem'}}, text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}, application/zip: {}}}
      responses:
        '200': {description: Stored., content: {application/json: {schema: {$ref: '#/components/schemas/Import'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/import-settings:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: getImportSettings
      security: [{key: [viewer]}]
      tags: [Territories]
      summary: Get what the territory remembers about reading its files
      responses:
        '200': {description: The settings., content: {application/json: {schema: {$ref: '#/components/schemas/ImportSettings'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putImportSettings
      security: [{key: [planner]}]
      tags: [Territories]
      summary: Replace what the territory remembers about reading its files
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ImportSettings'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/ImportSettings'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/addresses:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: lookUpAddresses
      security: [{key: [planner]}]
      tags: [Territories]
      summary: Look up addresses, and store nothing
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AddressQuery'}}}}
      responses:
        '200': {description: "One match for each address, in order.", content: {application/json: {schema: {$ref: '#/components/schemas/AddressMatchList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/traffic:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: getTraffic
      security: [{key: [viewer]}]
      tags: [Territories]
      summary: Get the traffic profile
      responses:
        '200': {description: The traffic file., content: {text/csv: {schema: {type: string}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putTraffic
      security: [{key: [planner]}]
      tags: [Territories]
      summary: Replace the traffic profile
      description: The file has the columns time, factor and optionally day.
      requestBody: {required: true, content: {text/csv: {schema: {type: string}}}}
      responses:
        '204': {description: Stored.}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteTraffic
      security: [{key: [planner]}]
      tags: [Territories]
      summary: Let traffic flow freely
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/skills:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listSkills
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List skills
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/SkillList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/skills/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getSkill
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a skill
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The skill., content: {application/json: {schema: {$ref: '#/components/schemas/Skill'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putSkill
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a skill
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Skill'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/Skill'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/Skill'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchSkill
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a skill
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The skill., content: {application/json: {schema: {$ref: '#/components/schemas/Skill'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteSkill
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a skill
      description: Refused with 409 while other records refer to it.
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/technicians:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listTechnicians
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List technicians
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/TechnicianList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/technicians/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getTechnician
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a technician
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The technician., content: {application/json: {schema: {$ref: '#/components/schemas/Technician'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putTechnician
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a technician
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Technician'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/Technician'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/Technician'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchTechnician
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a technician
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The technician., content: {application/json: {schema: {$ref: '#/components/schemas/Technician'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteTechnician
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a technician
      description: Refused with 409 while other records refer to it.
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/shifts:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listShifts
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List shifts
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/technicianId'}, {$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/ShiftList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/shifts/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getShift
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a shift
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The shift., content: {application/json: {schema: {$ref: '#/components/schemas/Shift'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putShift
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a shift
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Shift'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/Shift'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/Shift'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchShift
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a shift
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The shift., content: {application/json: {schema: {$ref: '#/components/schemas/Shift'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteShift
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a shift
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/rosters:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listRosters
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List rosters
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/RosterList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/rosters/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getRoster
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a technician's roster
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The roster., content: {application/json: {schema: {$ref: '#/components/schemas/Roster'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putRoster
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a roster
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Roster'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/Roster'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/Roster'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchRoster
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a roster
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The roster., content: {application/json: {schema: {$ref: '#/components/schemas/Roster'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteRoster
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a roster
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/time-off:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listTimeOff
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List time off
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/TimeOffList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/time-off/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getTimeOff
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a stretch of time off
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The time off., content: {application/json: {schema: {$ref: '#/components/schemas/TimeOff'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putTimeOff
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a stretch of time off
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TimeOff'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/TimeOff'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/TimeOff'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchTimeOff
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a stretch of time off
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The time off., content: {application/json: {schema: {$ref: '#/components/schemas/TimeOff'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteTimeOff
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a stretch of time off
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/service-types:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listServiceTypes
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List service types
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/ServiceTypeList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/service-types/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getServiceType
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a service type
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The service type., content: {application/json: {schema: {$ref: '#/components/schemas/ServiceType'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putServiceType
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a service type
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ServiceType'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/ServiceType'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/ServiceType'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchServiceType
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a service type
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The service type., content: {application/json: {schema: {$ref: '#/components/schemas/ServiceType'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteServiceType
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a service type
      description: Refused with 409 while other records refer to it.
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/requests:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listRequests
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List requests
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/status'}, {$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/RequestList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/requests/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getRequest
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a request
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The request., content: {application/json: {schema: {$ref: '#/components/schemas/Request'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putRequest
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a request
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Request'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/Request'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/Request'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: setRequestStatus
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a request, or its status
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {oneOf: [{$ref: '#/components/schemas/StatusChange'}, {$ref: '#/components/schemas/MergePatch'}]}}, application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The request., content: {application/json: {schema: {$ref: '#/components/schemas/Request'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteRequest
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a request
      description: Refused with 409 while other records refer to it.
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/scenarios:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listScenarios
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List scenarios
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/ScenarioList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/scenarios/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getScenario
      security: [{key: [viewer]}]
      tags: [Records]
      summary: Get a scenario
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The scenario., content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putScenario
      security: [{key: [planner]}]
      tags: [Records]
      summary: Create or replace a scenario
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}}
      responses:
        '200': {description: Replaced., content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}}
        '201': {description: Created., content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}}
        default: {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchScenario
      security: [{key: [planner]}]
      tags: [Records]
      summary: Change some fields of a scenario
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/MergePatch'}}}}
      responses:
        '200': {description: The scenario., content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteScenario
      security: [{key: [planner]}]
      tags: [Records]
      summary: Delete a scenario
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/runs:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: startRun
      security: [{key: [planner]}]
      tags: [Runs]
      summary: Start planning some days
      description: A full queue answers 429 with Retry-After.
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/RunOrder'}}}}
      responses:
        '202': {description: Queued., headers: {Location: {description: Where to watch the run., schema: {type: string}}}, content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}}
        default: {$ref: '#/components/responses/Error'}
    get:
      operationId: listRuns
      security: [{key: [viewer]}]
      tags: [Runs]
      summary: List runs
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/status'}, {$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: Newest first., content: {application/json: {schema: {$ref: '#/components/schemas/RunList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/runs/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getRun
      security: [{key: [viewer]}]
      tags: [Runs]
      summary: Watch a run
      responses:
        '200': {description: The run., content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: cancelRun
      security: [{key: [planner]}]
      tags: [Runs]
      summary: Cancel a run
      responses:
        '200': {description: "It was queued and is cancelled, or had finished.", content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}}
        '202': {description: "It is stopping, and keeps its best plan so far.", content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/plans:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listPlans
      security: [{key: [viewer]}]
      tags: [Plans]
      summary: List plans
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: Newest first., content: {application/json: {schema: {$ref: '#/components/schemas/PlanHeaderList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/plans/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getPlan
      security: [{key: [viewer]}]
      tags: [Plans]
      summary: Get a plan
      description: The id current stands for the plan that was published last.
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: "The plan, which never changes.", content: {application/json: {schema: {$ref: '#/components/schemas/StoredPlan'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/plans/{id}/publish:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    post:
      operationId: publishPlan
      security: [{key: [planner]}]
      tags: [Plans]
      summary: Make a plan the current one
      description: "Refused with 409, naming the records, if records that the plan was made from have changed since."
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      responses:
        '200': {description: Published., content: {application/json: {schema: {$ref: '#/components/schemas/PlanHeader'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/plans/{id}/export:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: exportPlan
      security: [{key: [viewer]}]
      tags: [Plans]
      summary: Get a plan as a spreadsheet, a map or calendars
      description: The id may be current. Cancelled work is left out, and each visit has the state that it has reached.
      parameters:
        - {name: format, in: query, required: true, description: A zip holds a calendar for each technician. An agenda is a short CSV file for technicians., schema: {type: string, enum: [json, csv, xlsx, geojson, ics, zip, agenda]}}
        - {name: geometry, in: query, description: "In GeoJSON, draw the routes along the roads of the territory's map.", schema: {type: boolean}}
        - {name: technicianId, in: query, description: Only this technician's routes., schema: {$ref: '#/components/schemas/Id'}}
      responses:
        '200': {description: The file., content: {application/json: {schema: {$ref: '#/components/schemas/Plan'}}, text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}, application/zip: {}, application/geo+json: {}, text/calendar: {}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/completions:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: addCompletions
      security: [{key: [planner]}]
      tags: [Learning]
      summary: Store finished jobs
      description: Takes one completion, an array of them, or a file. A completion replaces the one with its id.
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}, {$ref: '#/components/parameters/dryRun'}, {$ref: '#/components/parameters/timeZone'}, {$ref: '#/components/parameters/dateOrder'}, {$ref: '#/components/parameters/decimalMark'}, {$ref: '#/components/parameters/columns'}, {$ref: '#/components/parameters/profile'}, {$ref: '#/components/parameters/statuses'}, {$ref: '#/components/parameters/priorities'}, {$ref: '#/components/parameters/slots'}, {$ref: '#/components/parameters/partial'}, {$ref: '#/components/parameters/remember'}]
      requestBody: {required: true, content: {application/json: {schema: {oneOf: [{$ref: '#/components/schemas/Completion'}, {type: array, items: {$ref: '#/components/schemas/Completion'}}]}}, text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}, application/zip: {}}}
      responses:
        '200': {description: Stored., content: {application/json: {schema: {$ref: '#/components/schemas/Import'}}}}
        default: {$ref: '#/components/responses/Error'}
    get:
      operationId: listCompletions
      security: [{key: [viewer]}]
      tags: [Learning]
      summary: List finished jobs
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/serviceType'}, {$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/CompletionList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/completions/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getCompletion
      security: [{key: [viewer]}]
      tags: [Learning]
      summary: Get a finished job
      responses:
        '200': {description: The completion., content: {application/json: {schema: {$ref: '#/components/schemas/Completion'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteCompletion
      security: [{key: [planner]}]
      tags: [Learning]
      summary: Forget a finished job
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/distributions:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listDistributions
      security: [{key: [viewer]}]
      tags: [Learning]
      summary: List the fitted distribution of each service type
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: In order of service type., content: {application/json: {schema: {$ref: '#/components/schemas/TypeFitList'}}}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: refit
      security: [{key: [planner]}]
      tags: [Learning]
      summary: Fit the types whose completions have changed
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: The distributions after the refit., content: {application/json: {schema: {$ref: '#/components/schemas/TypeFitList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/distributions/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getDistribution
      security: [{key: [viewer]}]
      tags: [Learning]
      summary: Get a service type's fitted distribution with those of its technicians
      responses:
        '200': {description: The distributions., content: {application/json: {schema: {$ref: '#/components/schemas/TypeFit'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/calibration:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: getCalibration
      security: [{key: [viewer]}]
      tags: [Learning]
      summary: Compare what published plans predicted with what happened
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}]
      responses:
        '200': {description: For the jobs that started on these days., content: {application/json: {schema: {$ref: '#/components/schemas/Calibration'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/plans/{id}/changes:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: comparePlans
      security: [{key: [viewer]}]
      tags: [Plans]
      summary: See who and what moved since another plan
      parameters: [{$ref: '#/components/parameters/since'}]
      responses:
        '200': {description: The changes., content: {application/json: {schema: {$ref: '#/components/schemas/PlanChanges'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/distributions/{id}/chart:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: chartDistribution
      security: [{key: [viewer]}]
      tags: [Learning]
      summary: Draw a fitted distribution over its histogram
      responses:
        '200': {description: The chart., content: {image/svg+xml: {schema: {type: string}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/events:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: addEvents
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Report from the field
      description: Events may come twice and in any order. Statuses and completions follow from them.
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {oneOf: [{$ref: '#/components/schemas/FieldEvent'}, {type: array, items: {$ref: '#/components/schemas/FieldEvent'}}]}}}}
      responses:
        '200': {description: All are stored., content: {application/json: {schema: {$ref: '#/components/schemas/EventReceipt'}}}}
        default: {$ref: '#/components/responses/Error'}
    get:
      operationId: listEvents
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: List reports from the field
      parameters: [{$ref: '#/components/parameters/type'}, {$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: The last to arrive first., content: {application/json: {schema: {$ref: '#/components/schemas/FieldEventList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/events/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    delete:
      operationId: deleteEvent
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Take a report back
      responses:
        '204': {description: Deleted with what followed from it.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/requests/{id}/promise:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getPromise
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: Get a request's promise
      responses:
        '200': {description: The promise., content: {application/json: {schema: {$ref: '#/components/schemas/Promise'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putPromise
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Promise a window
      description: Nothing is placed or checked for safety. A visit that does not suit the window leaves its route, and the next run or replan places it first.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PromiseOrder'}}}}
      responses:
        '200': {description: The promise., content: {application/json: {schema: {$ref: '#/components/schemas/Promise'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: releasePromise
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Release a promise
      responses:
        '204': {description: Released. The visit stays where it is.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/requests/{id}/hold:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getHold
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: Get a request's hold
      responses:
        '200': {description: The hold., content: {application/json: {schema: {$ref: '#/components/schemas/Hold'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putHold
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Hold a request for a shift's technician and day
      description: A visit on another shift leaves its route, and the next run or replan places it.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/HoldOrder'}}}}
      responses:
        '200': {description: The hold., content: {application/json: {schema: {$ref: '#/components/schemas/Hold'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: releaseHold
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Release a hold
      responses:
        '204': {description: Released. The visit stays where it is.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/requests/{id}/attempts:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: listAttempts
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: List a request's attempts
      responses:
        '200': {description: Oldest first. The last is the current one., content: {application/json: {schema: {$ref: '#/components/schemas/AttemptList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/changes:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listChanges
      security: [{key: [viewer]}]
      tags: [Records]
      summary: List everything that has changed since a cursor
      parameters: [{$ref: '#/components/parameters/cursor'}, {$ref: '#/components/parameters/limit'}]
      responses:
        '200': {description: Oldest first and each record once., content: {application/json: {schema: {$ref: '#/components/schemas/RecordChanges'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/schedule:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: getSchedule
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: Get the published days
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: By default those of the live view., content: {application/json: {schema: {$ref: '#/components/schemas/Schedule'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/schedule/export:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: exportSchedule
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: Get the published days as a spreadsheet, a map or calendars
      parameters:
        - {name: format, in: query, required: true, description: A zip holds a calendar for each technician. An agenda is a short CSV file for technicians., schema: {type: string, enum: [csv, xlsx, geojson, ics, zip, agenda]}}
        - {name: geometry, in: query, description: "In GeoJSON, draw the routes along the roads of the territory's map.", schema: {type: boolean}}
        - {$ref: '#/components/parameters/technicianId'}
        - {$ref: '#/components/parameters/from'}
        - {$ref: '#/components/parameters/to'}
      responses:
        '200': {description: The file., content: {text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}, application/zip: {}, application/geo+json: {}, text/calendar: {}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/outages:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listOutages
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: List the parts of shifts for which technicians are out
      parameters: [{$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}]
      responses:
        '200': {description: By default on the days of the live view., content: {application/json: {schema: {$ref: '#/components/schemas/OutageList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/live:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: getLivePlan
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: Get the schedule with the times and risks of now
      parameters: [{$ref: '#/components/parameters/at'}, {$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: Its cost is that of the work that remains., content: {application/json: {schema: {$ref: '#/components/schemas/LivePlan'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/replans:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: startReplan
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Plan the rest of the current plan again
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ReplanOrder'}}}}
      responses:
        '202': {description: Queued as a run., content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/slots:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: offerSlots
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: Find appointment windows for a request
      description: Nothing is stored or held.
      requestBody: {required: true, content: {application/json: {schema: {oneOf: [{$ref: '#/components/schemas/Enquiry'}, {$ref: '#/components/schemas/StoredEnquiry'}]}}}}
      responses:
        '200': {description: Best first., content: {application/json: {schema: {oneOf: [{$ref: '#/components/schemas/Offers'}, {$ref: '#/components/schemas/OffersWithoutPlan'}]}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/bookings:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: book
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Book a window
      description: Refused with 409 if the window is no longer safe.
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {oneOf: [{$ref: '#/components/schemas/Booking'}, {$ref: '#/components/schemas/StoredBooking'}]}}}}
      responses:
        '200': {description: The window is promised and a plan with the visit is published., content: {application/json: {schema: {$ref: '#/components/schemas/Effect'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/what-if:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: whatIf
      security: [{key: [viewer]}]
      tags: [Dispatch]
      summary: See what moving one visit would do
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Move'}}}}
      responses:
        '200': {description: Nothing is stored., content: {application/json: {schema: {$ref: '#/components/schemas/Effect'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/moves:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: move
      security: [{key: [planner]}]
      tags: [Dispatch]
      summary: Move one visit and pin it
      description: Refused with 409 if it breaks a rule and force is not set.
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Move'}}}}
      responses:
        '200': {description: The request is pinned and a plan with the move is published., content: {application/json: {schema: {$ref: '#/components/schemas/Effect'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/webhooks:
    parameters: [{$ref: '#/components/parameters/territory'}]
    get:
      operationId: listWebhooks
      security: [{key: [admin]}]
      tags: [Webhooks]
      summary: List webhooks
      responses:
        '200': {description: In order of id., content: {application/json: {schema: {$ref: '#/components/schemas/WebhookList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/webhooks/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getWebhook
      security: [{key: [admin]}]
      tags: [Webhooks]
      summary: Get a webhook
      parameters: [{$ref: '#/components/parameters/ifNoneMatch'}]
      responses:
        '200': {description: The webhook., content: {application/json: {schema: {$ref: '#/components/schemas/Webhook'}}}}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: putWebhook
      security: [{key: [admin]}]
      tags: [Webhooks]
      summary: Create or change a webhook
      parameters: [{$ref: '#/components/parameters/ifMatch'}, {$ref: '#/components/parameters/ifNoneMatch'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Webhook'}}}}
      responses:
        '200': {description: Changed., content: {application/json: {schema: {$ref: '#/components/schemas/Webhook'}}}}
        '201': {description: Created. Only this answer has the secret., content: {application/json: {schema: {$ref: '#/components/schemas/Webhook'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteWebhook
      security: [{key: [admin]}]
      tags: [Webhooks]
      summary: Delete a webhook with its deliveries
      parameters: [{$ref: '#/components/parameters/ifMatch'}]
      responses:
        '204': {description: Deleted.}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/webhooks/{id}/deliveries:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: listDeliveries
      security: [{key: [admin]}]
      tags: [Webhooks]
      summary: List what was and is to be sent
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: Newest first., content: {application/json: {schema: {$ref: '#/components/schemas/DeliveryList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/matrices:
    parameters: [{$ref: '#/components/parameters/territory'}]
    post:
      operationId: orderMatrix
      security: [{key: [planner]}]
      tags: [Travel]
      summary: Get travel times and distances
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/MatrixOrder'}}}}
      responses:
        '200': {description: "At once, for up to 100 places and 250,000 entries on a map that has been imported.", content: {application/json: {schema: {$ref: '#/components/schemas/MatrixResult'}}}}
        '202': {description: "Queued. Location names it.", content: {application/json: {schema: {$ref: '#/components/schemas/MatrixResult'}}}}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/matrices/{id}:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: getMatrix
      security: [{key: [viewer]}]
      tags: [Travel]
      summary: Get the state of a queued matrix
      responses:
        '200': {description: "It is kept for two days.", content: {application/json: {schema: {$ref: '#/components/schemas/MatrixResult'}}}}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteMatrix
      security: [{key: [planner]}]
      tags: [Travel]
      summary: Delete or stop a queued matrix
      responses:
        '204': {description: "Deleted."}
        default: {$ref: '#/components/responses/Error'}
  /territories/{territory}/matrices/{id}/lines:
    parameters: [{$ref: '#/components/parameters/territory'}, {$ref: '#/components/parameters/id'}]
    get:
      operationId: listMatrixLines
      security: [{key: [viewer]}]
      tags: [Travel]
      summary: List a finished matrix's lines
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: "In the order of its places.", content: {application/json: {schema: {$ref: '#/components/schemas/MatrixLineList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /maps:
    get:
      operationId: listMaps
      security: [{key: [admin]}]
      tags: [Travel]
      summary: List the maps on offer
      responses:
        '200': {description: "By name.", content: {application/json: {schema: {$ref: '#/components/schemas/Maps'}}}}
        default: {$ref: '#/components/responses/Error'}
  /me:
    get:
      operationId: me
      security: [{key: [viewer]}]
      tags: [Access]
      summary: See who you are and what you may do
      responses:
        '200': {description: The caller., content: {application/json: {schema: {$ref: '#/components/schemas/Caller'}}}}
        default: {$ref: '#/components/responses/Error'}
  /keys:
    post:
      operationId: issueKey
      security: [{key: [admin]}]
      tags: [Access]
      summary: Issue an API key
      parameters: [{$ref: '#/components/parameters/idempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/KeyOrder'}}}}
      responses:
        '201': {description: Issued. Only this answer has the secret., content: {application/json: {schema: {$ref: '#/components/schemas/Key'}}}}
        default: {$ref: '#/components/responses/Error'}
    get:
      operationId: listKeys
      security: [{key: [admin]}]
      tags: [Access]
      summary: List API keys
      parameters: [{$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: Newest first., content: {application/json: {schema: {$ref: '#/components/schemas/KeyList'}}}}
        default: {$ref: '#/components/responses/Error'}
  /keys/{id}:
    parameters: [{$ref: '#/components/parameters/id'}]
    delete:
      operationId: revokeKey
      security: [{key: [admin]}]
      tags: [Access]
      summary: Revoke an API key
      responses:
        '204': {description: Revoked.}
        default: {$ref: '#/components/responses/Error'}
  /audit:
    get:
      operationId: listAudit
      security: [{key: [admin]}]
      tags: [Access]
      summary: List changes
      parameters: [{$ref: '#/components/parameters/territoryId'}, {$ref: '#/components/parameters/from'}, {$ref: '#/components/parameters/to'}, {$ref: '#/components/parameters/limit'}, {$ref: '#/components/parameters/cursor'}]
      responses:
        '200': {description: Newest first., content: {application/json: {schema: {$ref: '#/components/schemas/AuditEntryList'}}}}
        default: {$ref: '#/components/responses/Error'}

webhooks:
  event:
    post:
      summary: A run has finished, a plan was published or a visit is at risk
      description: Signed as in Standard Webhooks, with the headers webhook-id, webhook-timestamp and webhook-signature.
      security: []
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Event'}}}}
      responses:
        2XX: {description: Received. Any other answer is retried.}

components:
  securitySchemes:
    key: {type: http, scheme: bearer, description: "An API key or the host platform's JWT. Each endpoint names the least role that it needs."}
  parameters:
    territory: {name: territory, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    id: {name: id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 1000}}
    cursor: {name: cursor, in: query, description: The nextCursor of the previous answer., schema: {type: string}}
    from: {name: from, in: query, description: The first day., schema: {type: string, format: date}}
    to: {name: to, in: query, description: The last day., schema: {type: string, format: date}}
    serviceType: {name: serviceType, in: query, schema: {$ref: '#/components/schemas/Id'}}
    dryRun: {name: dryRun, in: query, description: Check and count but store nothing., schema: {type: boolean, default: false}}
    complete: {name: complete, in: query, description: "The file lists all open requests, so those that it leaves out are cancelled.", schema: {type: boolean, default: false}}
    maxCancelled: {name: maxCancelled, in: query, description: "How many requests a complete list may cancel. By default a fifth of those that are open, or 3 if that is more.", schema: {type: integer, minimum: 0}}
    table: {name: table, in: query, description: "What a single CSV file or sheet holds, if its header does not tell.", schema: {type: string, enum: [technicians, shifts, serviceTypes, requests, completions, matrix, scenarios, rosters, timeOff]}}
    timeZone: {name: timeZone, in: query, description: "For local times in the file. By default the territory's, or else UTC.", schema: {type: string}}
    dateOrder: {name: dateOrder, in: query, description: How to read 03/04/2027., schema: {type: string, enum: [dmy, mdy]}}
    columns: {name: columns, in: query, description: "Maps the file's own column titles to field names, as in Pers.No.=technicianId,Remarks=", schema: {type: string}}
    profile: {name: profile, in: query, description: "The id of the ERP profile to read tables by, or none. By default it is recognised from the titles.", schema: {type: string}}
    statuses: {name: statuses, in: query, description: "What your own statuses mean, as in Invoiced=done,Void=cancelled", schema: {type: string}}
    priorities: {name: priorities, in: query, description: "What your own priorities mean, as in A=15,B=3", schema: {type: string}}
    slots: {name: slots, in: query, description: "The times of named windows, as in AM=07:30-12:00", schema: {type: string}}
    partial: {name: partial, in: query, description: Rows change only their own columns of stored requests., schema: {type: boolean}}
    remember: {name: remember, in: query, description: "Adds this call's profile, mappings, dateOrder and decimalMark to the territory's import settings.", schema: {type: boolean}}
    decimalMark: {name: decimalMark, in: query, description: "How to read 1,234 and 1.234.", schema: {type: string, enum: [point, comma]}}
    technicianId: {name: technicianId, in: query, schema: {$ref: '#/components/schemas/Id'}}
    territoryId: {name: territoryId, in: query, schema: {$ref: '#/components/schemas/Id'}}
    status: {name: status, in: query, description: One or several with commas between them., schema: {type: string}}
    since: {name: since, in: query, description: "The id of the earlier plan; by default the one before it on its days.", schema: {type: string}}
    type: {name: type, in: query, description: One or several with commas between them., schema: {type: string}}
    at: {name: at, in: query, description: The moment to use in place of now., schema: {$ref: '#/components/schemas/DateTime'}}
    ifMatch: {name: If-Match, in: header, description: Make the change only if the resource still has this ETag., schema: {type: string}}
    ifNoneMatch: {name: If-None-Match, in: header, description: "In a GET, 304 if the ETag is still this one. In a PUT, * only creates.", schema: {type: string}}
    idempotencyKey: {name: Idempotency-Key, in: header, description: A repeat within 7 days gets the first answer and changes nothing., schema: {$ref: '#/components/schemas/Id'}}
  responses:
    Error:
      description: >-
        400 bad input, 401 no valid key, 403 not allowed, 404 not found, 405 wrong method, 406 no acceptable type,
        409 other records are in the way, 412 another ETag, 413 too large, 415 a form or an encoded body,
        422 a reused Idempotency-Key, 429 busy, 500 a fault in the server, 503 no database.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Error'}}}
  schemas:
    Id: {type: string, minLength: 1, maxLength: 200, description: An id or a name on one line.}
    DateTime: {type: string, description: Local to the time zone unless it has an offset., examples: ['2027-01-11T08:00']}
    TimeOfDay: {type: string, description: A local time., examples: ['09:00']}
    WindowEnd: {type: string, description: A date-time or a time of day., examples: ['2027-01-11T09:00', '09:00']}
    SkillLevels:
      description: Levels from 1 to 1000 by skill. In input, an array of skills means level 1.
      oneOf:
        - {type: object, additionalProperties: {type: integer}}
        - {type: array, items: {type: string}}
    TechnicianWithShifts:
      allOf:
        - $ref: '#/components/schemas/Technician'
        - {type: object, properties: {shifts: {type: array, items: {$ref: '#/components/schemas/Shift'}}}}
    StoredPlan:
      allOf:
        - $ref: '#/components/schemas/PlanHeader'
        - $ref: '#/components/schemas/Plan'
    Duration:
      description: How long something takes, in one of nine forms told apart by type.
      oneOf:
        - $ref: '#/components/schemas/FixedDuration'
        - $ref: '#/components/schemas/MomentsDuration'
        - $ref: '#/components/schemas/HyperErlangDuration'
        - $ref: '#/components/schemas/PhaseTypeDuration'
        - $ref: '#/components/schemas/GammaDuration'
        - $ref: '#/components/schemas/LognormalDuration'
        - $ref: '#/components/schemas/WeibullDuration'
        - $ref: '#/components/schemas/BurrDuration'
        - $ref: '#/components/schemas/ThreePointDuration'
    Territory:
      type: object
      description: What is planned together.
      required: [timeZone]
      examples:
        - {timeZone: Europe/Berlin, nightly: {cron: 30 2 * * *, days: 5, seconds: 600, publish: true}}
      properties:
        id: {$ref: '#/components/schemas/Id', description: From the URL; in a body it must agree.}
        name: {$ref: '#/components/schemas/Id'}
        timeZone: {type: string, description: "An IANA name, for local times, daily windows and traffic."}
        options: {$ref: '#/components/schemas/Options', description: "The defaults of its runs. Absent in a PUT, they stay as they are."}
        fitting: {$ref: '#/components/schemas/Fitting', description: "Absent in a PUT, it stays as it is."}
        nightly: {$ref: '#/components/schemas/Nightly', description: "Absent in a PUT, it stays as it is; {} ends it."}
        nextNightlyAt: {type: string, format: date-time, description: Ignored in a PUT.}
        travel: {$ref: '#/components/schemas/Travel', description: "Absent in a PUT, it stays as it is. Lists leave it out."}
        currentPlanId: {type: string, format: uuid, description: The plan published last. Ignored in a PUT.}
        riskThreshold: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.25, description: "The late probability from which a visit is at risk. Absent in a PUT, it stays as it is."}
        autoPromise: {$ref: '#/components/schemas/AutoPromise', description: "Absent in a PUT, it stays as it is; {} ends it."}
        startPlace: {$ref: '#/components/schemas/Location', description: "Where a shift starts if neither it nor its roster names a place. Absent in a PUT, it stays as it is; {} removes it."}
    Problem:
      type: object
      description: Everything that is planned together or, in an import, any part of it.
      examples:
        - {technicians: [{id: t1, shifts: [{id: t1-mon, start: '2027-01-11T08:00', end: '2027-01-11T16:00', from: {lat: 52.52, lon: 13.4}}]}], requests: [{id: r1, location: {lat: 52.5, lon: 13.45}, windows: [{earliestStart: '09:00', latestStart: '11:00'}], duration: {type: moments, meanMinutes: 60, sdMinutes: 25}}], options: {seconds: 1}}
      properties:
        timeZone: {type: string, description: "An IANA name. By default UTC, or the territory's in an import."}
        skills: {type: array, items: {$ref: '#/components/schemas/Skill'}}
        technicians: {type: array, items: {$ref: '#/components/schemas/TechnicianWithShifts'}}
        shifts: {type: array, items: {$ref: '#/components/schemas/Shift'}, description: Shifts besides those inside technicians.}
        serviceTypes: {type: array, items: {$ref: '#/components/schemas/ServiceType'}}
        requests: {type: array, items: {$ref: '#/components/schemas/Request'}}
        completions: {type: array, items: {$ref: '#/components/schemas/Completion'}, description: Finished jobs to learn durations from.}
        travel: {$ref: '#/components/schemas/Travel'}
        options: {$ref: '#/components/schemas/Options'}
        scenarios: {type: array, items: {$ref: '#/components/schemas/Scenario'}}
        rosters: {type: array, items: {$ref: '#/components/schemas/Roster'}}
        timeOff: {type: array, items: {$ref: '#/components/schemas/TimeOff'}}
    Skill:
      type: object
      description: A name for something that technicians can do.
      examples:
        - {name: Gas fitting}
      properties:
        id: {$ref: '#/components/schemas/Id', description: Required unless the URL gives it.}
        name: {$ref: '#/components/schemas/Id'}
    Technician:
      type: object
      description: A person who serves requests.
      examples:
        - {name: North van, skills: {gas: 2}}
      properties:
        id: {$ref: '#/components/schemas/Id', description: Required unless the URL gives it.}
        name: {$ref: '#/components/schemas/Id'}
        skills: {$ref: '#/components/schemas/SkillLevels', description: The levels held.}
        attributes: {type: object, additionalProperties: {type: string}, description: 'Your own text fields, by name.'}
    Shift:
      type: object
      description: A stretch of working time, which becomes at most one route.
      required: [start, end, from]
      examples:
        - {technicianId: t1, start: '2027-01-11T08:00', end: '2027-01-11T16:00', from: {lat: 52.52, lon: 13.4}}
      # The properties are declared in ShiftFields, and added when the document is read.
    Roster:
      type: object
      description: One technician's repeating working hours, from which shifts are made. Its id is the technician's.
      required: [hours]
      examples:
        - {hours: [{days: [monday, tuesday, wednesday, thursday, friday], start: '08:00', end: '17:00', from: {lat: 52.52, lon: 13.4}}]}
      properties:
        technicianId: {$ref: '#/components/schemas/Id', description: Required unless the URL gives it.}
        cycleDays: {type: integer, minimum: 1, maximum: 366, default: 7, description: After how many days the pattern repeats.}
        cycleStart: {type: string, format: date, description: "Any date that is day 1 of the cycle. Required unless the cycle is a week, which by default starts on Monday."}
        firstDate: {type: string, format: date, description: The first day on which the roster applies.}
        lastDate: {type: string, format: date, description: The last day on which the roster applies.}
        hours: {type: array, items: {$ref: '#/components/schemas/RosterHours'}}
    RosterHours:
      type: object
      description: A shift that is worked on some days of the cycle. Its breaks have times of day without dates.
      required: [days, start, end]
      # The optional fields of a shift are declared in ShiftFields, and added when the document is read.
      properties:
        days: {type: array, items: {oneOf: [{type: string}, {type: integer}]}, description: "Days of the cycle, counted from 1. In a week they may be names, such as monday."}
        start: {type: string, description: "A local time of day, such as 08:00."}
        end: {type: string, description: "A local time of day, which is on the next day unless it is after start."}
        from: {$ref: '#/components/schemas/Location', description: By default the territory's startPlace.}
    TimeOff:
      type: object
      description: Whole days on which rosters make no shifts, such as a public holiday or someone's leave.
      required: [firstDate]
      examples:
        - {firstDate: '2027-03-26', name: Good Friday}
      properties:
        id: {$ref: '#/components/schemas/Id', description: Required unless the URL gives it.}
        technicianId: {$ref: '#/components/schemas/Id', description: Absent if everyone is off.}
        firstDate: {type: string, format: date}
        lastDate: {type: string, format: date, description: "The last day off. By default, firstDate."}
        name: {$ref: '#/components/schemas/Id'}
    Break:
      type: object
      description: A rest that starts within a window.
      required: [earliestStart, latestStart, minutes]
      properties:
        earliestStart: {$ref: '#/components/schemas/WindowEnd'}
        latestStart: {$ref: '#/components/schemas/WindowEnd'}
        minutes: {type: number}
    Absence:
      type: object
      description: A part of a shift without work or driving.
      required: [start, end]
      properties:
        start: {$ref: '#/components/schemas/DateTime'}
        end: {$ref: '#/components/schemas/DateTime'}
    ServiceType:
      type: object
      description: A kind of job.
      examples:
        - {name: Boiler repair, skills: {gas: 1}, duration: {type: moments, meanMinutes: 60, sdMinutes: 25}}
      properties:
        id: {$ref: '#/components/schemas/Id', description: Required unless the URL gives it.}
        name: {$ref: '#/components/schemas/Id'}
        skills: {$ref: '#/components/schemas/SkillLevels', description: Needed by every request of the type.}
        duration: {$ref: '#/components/schemas/Duration', description: For requests without their own.}
        technicianDurations: {type: object, additionalProperties: {$ref: '#/components/schemas/Duration'}, description: By technician id.}
    Request:
      type: object
      description: A job to be done at a location.
      required: [location]
      examples:
        - {location: {lat: 52.5, lon: 13.45}, windows: [{earliestStart: '09:00', latestStart: '11:00'}], duration: {type: moments, meanMinutes: 60, sdMinutes: 25}}
      # The other properties are declared in RequestFields, and added when the document is read.
      properties:
        promise: {$ref: '#/components/schemas/Promise', readOnly: true, description: The promised window and risk limit are also shown in the request's own fields.}
        hold: {$ref: '#/components/schemas/Hold', readOnly: true, description: The held technician is also shown as the request's pin.}
        own: {$ref: '#/components/schemas/OwnTerms', readOnly: true}
    Pin:
      type: object
      description: A dispatcher's choice of technician, start or both.
      properties:
        technicianId: {$ref: '#/components/schemas/Id'}
        start: {$ref: '#/components/schemas/DateTime', description: Replaces the windows.}
    Window:
      type: object
      description: When something may start. Two date-times hold once, two times of day every day.
      required: [earliestStart, latestStart]
      properties:
        earliestStart: {$ref: '#/components/schemas/WindowEnd'}
        latestStart: {$ref: '#/components/schemas/WindowEnd'}
    Location:
      type: object
      description: A place. Straight-line travel needs coordinates, a matrix needs the id.
      properties:
        id: {$ref: '#/components/schemas/Id'}
        lat: {type: number, description: WGS 84 degrees.}
        lon: {type: number, description: WGS 84 degrees.}
    FixedDuration:
      type: object
      description: A constant.
      required: [type, minutes]
      properties:
        type: {type: string, enum: [fixed]}
        minutes: {type: number}
    MomentsDuration:
      type: object
      description: A distribution with this mean and standard deviation.
      required: [type, meanMinutes, sdMinutes]
      properties:
        type: {type: string, enum: [moments]}
        meanMinutes: {type: number}
        sdMinutes: {type: number}
    HyperErlangDuration:
      type: object
      description: A shifted mixture of Erlang distributions.
      required: [type, branches]
      properties:
        type: {type: string, enum: [hyperErlang]}
        shiftMinutes: {type: number}
        branches: {type: array, items: {$ref: '#/components/schemas/Branch'}}
    Branch:
      type: object
      description: One Erlang distribution of a mixture. With no phases it is a constant equal to the shift.
      required: [probability, phases]
      properties:
        probability: {type: number, minimum: 0, maximum: 1}
        phases: {type: integer}
        ratePerMinute: {type: number, description: Required unless phases is 0.}
    PhaseTypeDuration:
      type: object
      description: Any shifted phase-type distribution.
      required: [type, initial, generator]
      properties:
        type: {type: string, enum: [phaseType]}
        shiftMinutes: {type: number}
        initial: {type: array, items: {type: number, minimum: 0, maximum: 1}, description: The probability of starting in each phase.}
        generator: {type: array, items: {type: array, items: {type: number}}, description: Rates per minute between phases.}
    GammaDuration:
      type: object
      description: A gamma distribution.
      required: [type, shape, scaleMinutes]
      properties:
        type: {type: string, enum: [gamma]}
        shape: {type: number}
        scaleMinutes: {type: number}
    LognormalDuration:
      type: object
      description: A lognormal distribution, by the moments of the duration itself.
      required: [type, meanMinutes, sdMinutes]
      properties:
        type: {type: string, enum: [lognormal]}
        meanMinutes: {type: number}
        sdMinutes: {type: number}
    WeibullDuration:
      type: object
      description: A Weibull distribution.
      required: [type, shape, scaleMinutes]
      properties:
        type: {type: string, enum: [weibull]}
        shape: {type: number}
        scaleMinutes: {type: number}
    BurrDuration:
      type: object
      description: A Burr type XII distribution.
      required: [type, c, k, scaleMinutes]
      properties:
        type: {type: string, enum: [burr]}
        c: {type: number}
        k: {type: number}
        scaleMinutes: {type: number}
    ThreePointDuration:
      type: object
      description: An estimate by least, likeliest and most.
      required: [type, likelyMinutes, maxMinutes]
      properties:
        type: {type: string, enum: [threePoint]}
        minMinutes: {type: number, description: likelyMinutes by default.}
        likelyMinutes: {type: number}
        maxMinutes: {type: number}
    Travel:
      type: object
      description: How technicians get about, in straight lines, by a matrix or on roads.
      properties:
        speedKmh: {type: number, description: 50 by default.}
        detourFactor: {type: number, description: Lengthens the great-circle distance; 1.3 by default.}
        matrix: {$ref: '#/components/schemas/Matrix'}
        traffic: {type: array, items: {$ref: '#/components/schemas/TrafficPoint'}, description: "Absent, a territory keeps the traffic that it has."}
        variation: {$ref: '#/components/schemas/Duration', description: "A random factor on each leg, whose mean is normally 1."}
        legs: {type: array, items: {$ref: '#/components/schemas/Leg'}}
        roads: {$ref: '#/components/schemas/Roads'}
        osrm: {$ref: '#/components/schemas/Osrm'}
    Matrix:
      type: object
      description: Minutes between locations, row to column. Give either minutes or slices.
      required: [locationIds]
      properties:
        locationIds: {type: array, items: {$ref: '#/components/schemas/Id'}}
        minutes: {type: array, items: {type: array, items: {type: [number, "null"]}}, description: Null where there is no route.}
        slices: {type: array, items: {$ref: '#/components/schemas/Slice'}}
    Slice:
      type: object
      description: The matrix for one local time of departure.
      required: [departure, minutes]
      properties:
        departure: {$ref: '#/components/schemas/TimeOfDay'}
        minutes: {type: array, items: {type: array, items: {type: [number, "null"]}}, description: Null where there is no route.}
    TrafficPoint:
      type: object
      description: What traffic multiplies a leg's time by. The factor is linear between points.
      required: [time, factor]
      properties:
        day: {type: string, enum: [monday, tuesday, wednesday, thursday, friday, saturday, sunday], description: "Absent, every day without points of its own."}
        time: {$ref: '#/components/schemas/TimeOfDay'}
        factor: {type: number}
    Leg:
      type: object
      description: The distribution of the travel time from one location id to another.
      required: [from, to, duration]
      properties:
        from: {$ref: '#/components/schemas/Id'}
        to: {$ref: '#/components/schemas/Id'}
        duration: {$ref: '#/components/schemas/Duration'}
    Options:
      type: object
      description: How to plan.
      properties:
        seconds: {type: number, description: The time limit; 10 unless iterations is given.}
        iterations: {type: integer, format: int64, description: "Without seconds, it makes a run repeatable."}
        idleIterations: {type: integer, format: int64, description: Stop after so many iterations without a better plan.}
        threads: {type: integer, description: "By default, all that the server allows."}
        seed: {type: integer, format: int64, description: 1 by default.}
        method: {type: string, description: "alns (the default), sampling or exact."}
        evaluator: {type: string, description: "The evaluator that steers a search, or gives the figures of an evaluation."}
        stepMinutes: {type: number, description: For the discrete evaluator; 1 by default.}
        samples: {type: integer, description: For the simulation evaluator; 2000 by default.}
        travelWeight: {type: number, description: The cost of a minute of driving; 0.1 by default.}
        overtimeWeight: {type: number, description: "The cost of an expected minute past a shift's end; 1 by default."}
        fairnessWeight: {type: number, description: The cost of uneven workloads; 0 by default.}
        dutyWeight: {type: number, description: "The cost of a minute from a technician's leaving to their return; 0 by default."}
        moveCost: {type: number, description: "In a replan, the cost of giving a visit to another shift or changing an order; 10 by default."}
        preferenceCost: {type: number, description: The cost of a visit by someone who is not preferred; 10 by default.}
        defaultDuration: {$ref: '#/components/schemas/Duration', description: For requests with no duration of their own or from their type.}
        maxLateProbability: {type: number, minimum: 0, maximum: 1, description: "For each visit, break, absence and shift end; 0.5 by default, and 1 is no limit."}
        maxOvertimeProbability: {type: number, minimum: 0, maximum: 1, description: "For each shift's end alone; the same as maxLateProbability by default."}
        maxFailureProbability: {type: number, minimum: 0, maximum: 1, description: For any lateness on a route; 1 by default.}
        objective: {type: string, enum: [expected, scenarios, robust], description: How a route is priced; expected by default.}
        penalty: {$ref: '#/components/schemas/Penalty', description: "What lateness costs in a scenario; linear by default."}
        heldOut: {type: integer, description: How many of the last scenarios the search does not see; 0 by default.}
        alpha: {type: number, description: "The share of their deviations by which a route's jobs may overrun together; 0.5 by default."}
        beta: {type: number, minimum: 0, maximum: 1, description: "The cost of a minute late in the worst case, while driving costs 1 - beta; 0.9 by default."}
    Evaluation:
      type: object
      description: A problem, and the routes to put figures on.
      required: [problem, plan]
      examples:
        - {problem: {technicians: [{id: t1, shifts: [{id: t1-mon, start: '2027-01-11T08:00', end: '2027-01-11T16:00', from: {lat: 52.52, lon: 13.4}}]}], requests: [{id: r1, location: {lat: 52.5, lon: 13.45}, windows: [{earliestStart: '09:00', latestStart: '11:00'}], duration: {type: moments, meanMinutes: 60, sdMinutes: 25}}], options: {seconds: 1}}, plan: {routes: [{shiftId: t1-mon, visits: [{requestId: r1}]}]}}
      properties:
        problem: {$ref: '#/components/schemas/Problem'}
        plan: {$ref: '#/components/schemas/Assignments'}
    Assignments:
      type: object
      description: Who goes where. Other fields are ignored, so a whole plan will do.
      required: [routes]
      properties:
        routes: {type: array, items: {$ref: '#/components/schemas/Assignment'}}
    Assignment:
      type: object
      description: One shift's visits, in order.
      required: [shiftId, visits]
      properties:
        shiftId: {$ref: '#/components/schemas/Id'}
        visits: {type: array, items: {$ref: '#/components/schemas/AssignedVisit'}}
    AssignedVisit:
      type: object
      description: One request on a route.
      required: [requestId]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
    Import:
      type: object
      description: How many records of each kind an import stored.
      required: [dryRun, skills, technicians, shifts, serviceTypes, requests, completions, matrixLocations, replaced, warnings]
      properties:
        skills: {type: integer}
        technicians: {type: integer}
        shifts: {type: integer}
        serviceTypes: {type: integer}
        requests: {type: integer}
        completions: {type: integer}
        matrixLocations: {type: integer, description: "The size of the matrix, if the file changed it."}
        dryRun: {type: boolean, description: Nothing was stored.}
        replaced: {type: integer, description: How many records had the id of a stored record.}
        warnings: {type: array, items: {type: string}}
        scenarios: {type: integer}
        changed: {type: integer, description: "How many records were new or different. With none, nothing was written."}
        cancelled: {type: array, items: {$ref: '#/components/schemas/Id'}, description: The requests that a complete list leaves out.}
        rosters: {type: integer}
        timeOff: {type: integer}
        profile: {type: string, description: The ERP profile that the file was read by.}
        tables: {type: array, items: {$ref: '#/components/schemas/ImportedTable'}}
        changes: {type: array, items: {$ref: '#/components/schemas/RequestChange'}, description: "In a dry run, what would happen to requests, closures first; at most 10,000."}
        unplaced: {type: array, items: {$ref: '#/components/schemas/Id'}, description: The requests that were left out because their addresses were not placed.}
        addresses: {type: array, items: {$ref: '#/components/schemas/AddressMatch'}, description: "The addresses that were looked up, the worst first; at most 1,000."}
    ImportedTable:
      type: object
      description: How one table of a file was understood.
      required: [sheet, table, headerRow, rows]
      properties:
        sheet: {type: string, description: Empty for a single CSV file.}
        table: {type: string, enum: [technicians, shifts, serviceTypes, requests, completions, matrix, scenarios, rosters, timeOff]}
        profile: {type: string}
        partial: {type: boolean, description: Its rows change only their own columns of stored requests.}
        headerRow: {type: integer}
        rows: {type: integer}
        columns:
          type: array
          items:
            type: object
            required: [title]
            properties:
              title: {type: string}
              meaning: {type: string, description: The column that it was read as. Absent if it was not used.}
              looksLike: {type: string, enum: [date, status, duration], description: What an unused column seems to hold.}
        samples:
          type: array
          description: In a dry run, the first three records as they were understood.
          items: {oneOf: [{$ref: '#/components/schemas/Request'}, {$ref: '#/components/schemas/Shift'}, {$ref: '#/components/schemas/Technician'}, {$ref: '#/components/schemas/ServiceType'}, {$ref: '#/components/schemas/Completion'}, {$ref: '#/components/schemas/Roster'}, {$ref: '#/components/schemas/TimeOff'}]}
    RequestChange:
      type: object
      required: [requestId, change, status]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        change: {type: string, enum: [closed, reopened, started, changed, created]}
        status: {$ref: '#/components/schemas/RequestStatus', description: The status afterwards.}
        fields: {type: array, items: {type: string}, description: The fields of the record that change.}
    ImportSettings:
      type: object
      description: How the territory's files are read, unless an import says otherwise.
      examples:
        - {columns: {Auftrag: id, Gate code: attributes.gate}, statuses: {Signed off: done}, priorities: {A: 15, B: 3}}
      properties:
        profile: {type: string, description: "The id of an ERP profile, or none. By default it is recognised from the titles."}
        dateOrder: {type: string, enum: [dmy, mdy]}
        decimalMark: {type: string, enum: [point, comma]}
        columns: {type: object, additionalProperties: {type: string}, description: "By title, the column. An empty name leaves it unused."}
        statuses: {type: object, additionalProperties: {$ref: '#/components/schemas/RequestStatus'}}
        priorities: {type: object, additionalProperties: {type: integer}}
        slots: {type: object, additionalProperties: {type: string}, description: "By name, times such as 07:30-12:00."}
        addressMap: {type: string, description: "The map to look up addresses in. By default, that of the territory's roads."}
    AddressQuery:
      type: object
      required: [addresses]
      properties:
        addresses: {type: array, items: {type: string}, description: "At most 10,000."}
    AddressMatchList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/AddressMatch'}}}}
    AddressMatch:
      type: object
      required: [address, outcome]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        address: {type: string}
        outcome: {type: string, enum: [found, doubtful, ambiguous, unknown, notLookedUp]}
        place: {$ref: '#/components/schemas/AddressPlace', description: Present if the outcome is found or doubtful.}
        candidates: {type: array, items: {$ref: '#/components/schemas/AddressPlace'}}
        detail: {type: string, description: "What is doubtful, or why it was not placed."}
    AddressPlace:
      type: object
      required: [lat, lon, precision, label]
      properties:
        lat: {type: number}
        lon: {type: number}
        precision: {type: string, enum: [house, neighbours, street, area]}
        label: {type: string, description: The address as the map knows it.}
    RunOrder:
      type: object
      description: The days to plan, both included.
      required: [from, to]
      examples:
        - {from: '2027-01-11', to: '2027-01-15', options: {seconds: 1}}
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        publish: {type: boolean, description: "Publish the plan, or plan again if records have changed meanwhile."}
        options: {$ref: '#/components/schemas/Options', description: "These override the territory's options."}
        warmStartPlanId: {type: string, format: uuid, description: A plan of the territory to start from.}
    Run:
      type: object
      description: One search for a plan.
      required: [id, status, progress, from, to, options, createdAt]
      examples:
        - {id: 3f2b8c1e-5a47-4d0b-9c66-0e7d1a2b4c58, status: succeeded, progress: 1, planId: a81d64f0-2c3e-4b79-8f15-6d90c7e3b2aa, from: '2027-01-11', to: '2027-01-15', options: {seconds: 600}, createdAt: '2027-01-11T02:30:00+01:00'}
      properties:
        id: {type: string, format: uuid}
        status: {type: string, enum: [queued, running, succeeded, failed, cancelled]}
        progress: {type: number, minimum: 0, maximum: 1, description: The share of the search that is done.}
        search: {$ref: '#/components/schemas/Search'}
        planId: {type: string, format: uuid, description: "Once it has succeeded, or was cancelled in mid-search."}
        failure: {type: string, description: Why it failed.}
        trigger: {type: string, enum: [api, nightly, retry]}
        attempts: {type: integer, description: How often a node has taken it up.}
        publish: {type: boolean}
        published: {type: boolean, description: The run published its plan.}
        nextRunId: {type: string, format: uuid, description: "The run that plans again, as this one could not publish."}
        from: {type: string, format: date}
        to: {type: string, format: date}
        options: {$ref: '#/components/schemas/Options'}
        warmStartPlanId: {type: string, format: uuid}
        createdAt: {type: string, format: date-time}
        startedAt: {type: string, format: date-time}
        finishedAt: {type: string, format: date-time}
        stage: {type: string, description: "What is being done before the search, such as importing a map."}
        replan: {type: boolean, description: Whether the run plans the rest of the schedule.}
        at: {type: string, format: date-time, description: "The moment that a replan was told to start from."}
        displace: {type: boolean}
        displaced: {type: array, items: {$ref: '#/components/schemas/Id'}, description: The requests that lose their visits.}
    Search:
      type: object
      description: The best plan so far.
      required: [iterations, unserved, cost]
      properties:
        iterations: {type: integer, format: int64}
        unserved: {type: integer}
        cost: {type: number}
    PlanHeader:
      type: object
      description: Where a stored plan came from, and its totals.
      required: [id, runId, from, to, createdAt, summary]
      properties:
        id: {type: string, format: uuid}
        runId: {type: string, format: uuid}
        from: {type: string, format: date}
        to: {type: string, format: date}
        createdAt: {type: string, format: date-time}
        publishedAt: {type: string, format: date-time, description: When it was last published. Not in a whole plan.}
        summary: {$ref: '#/components/schemas/Summary'}
        basePlanId: {type: string, format: uuid, description: "The plan that a replan, a booking or a move started from."}
    Plan:
      type: object
      description: Who goes where, and how likely they are to be late.
      required: [timeZone, summary, routes, unassigned, violations, warnings]
      properties:
        timeZone: {type: string}
        summary: {$ref: '#/components/schemas/Summary'}
        routes: {type: array, items: {$ref: '#/components/schemas/Route'}, description: One for each shift that has visits.}
        unassigned: {type: array, items: {$ref: '#/components/schemas/Unassigned'}}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}, description: The rules that an evaluated plan breaks.}
        warnings: {type: array, items: {type: string}}
    Summary:
      type: object
      description: A plan's totals.
      required: [expectedTardinessMinutes, travelMinutes, freeFlowTravelMinutes, served, unserved, cost, evaluator]
      properties:
        expectedTardinessMinutes: {type: number}
        travelMinutes: {type: number}
        freeFlowTravelMinutes: {type: number}
        served: {type: integer}
        unserved: {type: integer}
        cost: {$ref: '#/components/schemas/Cost'}
        evaluator: {type: string, description: Where the risk figures come from.}
        worstCaseLateMinutes: {type: number, description: Under the robust objective.}
        heldOut: {$ref: '#/components/schemas/HeldOut'}
        bound: {$ref: '#/components/schemas/Bound'}
        travelKm: {type: number, description: Absent with a matrix of times.}
    Cost:
      type: object
      description: What is minimised, each term multiplied by its weight.
      required: [total, lateness, overtime, travel, shifts, dueDates, preferences, fairness]
      properties:
        total: {type: number}
        lateness: {type: number}
        overtime: {type: number}
        travel: {type: number}
        shifts: {type: number}
        dueDates: {type: number}
        preferences: {type: number}
        fairness: {type: number}
        duration: {type: number, description: Under the scenarios objective.}
    Route:
      type: object
      description: One shift's work.
      required: [shiftId, technicianId, from, start, leaveAt, end, dutyMinutes, duration, expectedTardinessMinutes, failureProbability, overtimeProbability, expectedOvertimeMinutes, travelMinutes, freeFlowTravelMinutes, visits, breaks]
      properties:
        shiftId: {$ref: '#/components/schemas/Id'}
        technicianId: {$ref: '#/components/schemas/Id'}
        from: {$ref: '#/components/schemas/Location'}
        to: {$ref: '#/components/schemas/Location', description: Absent with an open end.}
        start: {type: string, format: date-time, description: The start of the shift.}
        leaveAt: {type: string, format: date-time, description: When to set out.}
        end: {$ref: '#/components/schemas/Spread'}
        dutyMinutes: {type: number, readOnly: true, description: The expected minutes from leaveAt to the end.}
        duration: {$ref: '#/components/schemas/RouteDuration'}
        expectedTardinessMinutes: {type: number, description: "Lateness at visits, breaks and absences, plus overtime."}
        failureProbability: {type: number, minimum: 0, maximum: 1, description: The probability of any such lateness.}
        overtimeProbability: {type: number, minimum: 0, maximum: 1}
        expectedOvertimeMinutes: {type: number}
        travelMinutes: {type: number, description: "Expected driving, with traffic."}
        freeFlowTravelMinutes: {type: number}
        visits: {type: array, items: {$ref: '#/components/schemas/Visit'}}
        breaks: {type: array, items: {$ref: '#/components/schemas/PlannedBreak'}}
        worstCaseLateMinutes: {type: number, description: Under the robust objective.}
        travelKm: {type: number, description: Absent with a matrix of times.}
    RouteDuration:
      type: object
      description: The distribution of the time from a route's start to its end.
      required: [meanMinutes, sdMinutes, quantiles]
      properties:
        meanMinutes: {type: number}
        sdMinutes: {type: number}
        quantiles: {type: array, items: {$ref: '#/components/schemas/Quantile'}}
    Quantile:
      type: object
      description: The route takes at most so many minutes with this probability.
      required: [probability, minutes]
      properties:
        probability: {type: number, minimum: 0, maximum: 1}
        minutes: {type: number}
    Visit:
      type: object
      description: One request on a route.
      required: [requestId, location, duration, lateProbability, expectedLateMinutes, travelMinutes, arrival, start, end]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        name: {$ref: '#/components/schemas/Id'}
        serviceType: {$ref: '#/components/schemas/Id'}
        location: {$ref: '#/components/schemas/Location'}
        address: {type: string, description: "The request's address."}
        attributes: {type: object, additionalProperties: {type: string}, description: "The request's own text fields, by name."}
        duration: {$ref: '#/components/schemas/VisitDuration'}
        window: {$ref: '#/components/schemas/Window', description: "The one promised, if the request has any."}
        lateProbability: {type: number, minimum: 0, maximum: 1}
        expectedLateMinutes: {type: number}
        travelMinutes: {type: number, description: Expected driving to get here.}
        arrival: {$ref: '#/components/schemas/Spread'}
        start: {$ref: '#/components/schemas/Spread'}
        end: {$ref: '#/components/schemas/Spread'}
        travelKm: {type: number, description: Absent with a matrix of times.}
        state: {type: string, enum: [planned, onTheWay, started, finished, unreported, paused], default: planned, description: Only in live plans and those made from them.}
    PlannedBreak:
      type: object
      description: A break as it is placed on a route.
      required: [afterVisits, minutes, lateProbability, expectedLateMinutes, start]
      properties:
        afterVisits: {type: integer, description: How many visits come before it.}
        minutes: {type: number}
        lateProbability: {type: number, minimum: 0, maximum: 1}
        expectedLateMinutes: {type: number}
        start: {$ref: '#/components/schemas/Spread'}
    Spread:
      type: object
      description: An uncertain time. It falls between p10 and p90 on four days out of five.
      required: [mean, p10, p50, p90]
      properties:
        mean: {type: string, format: date-time}
        p10: {type: string, format: date-time}
        p50: {type: string, format: date-time}
        p90: {type: string, format: date-time}
    Unassigned:
      type: object
      description: A request that the plan leaves out.
      required: [requestId, reason, detail]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        reason: {type: string, enum: [skill, technician, window, unreachable, capacity, tooRisky, predecessor, displaced, notPlanned, technicianOut, missed]}
        detail: {type: string}
        window: {$ref: '#/components/schemas/Window', description: "The one that was promised or missed, or that an earlier plan had chosen and a replan still keeps to."}
        displacedBy: {$ref: '#/components/schemas/Id', description: "The urgent request that took its place."}
    Violation:
      type: object
      description: A rule that an evaluated plan breaks.
      required: [rule, shiftId, detail]
      properties:
        rule: {type: string, enum: [skill, technician, pin, window, unreachable, lateProbability, overtimeProbability, failureProbability, break, absence, precedence, capacity, maxVisits, maxTravel, maxDuty]}
        shiftId: {$ref: '#/components/schemas/Id'}
        requestId: {$ref: '#/components/schemas/Id'}
        detail: {type: string}
    VisitDuration:
      type: object
      description: The duration that a visit was planned with.
      required: [source, meanMinutes, sdMinutes, distribution]
      properties:
        source: {type: string, enum: [request, technicianAndType, type, default]}
        fitVersion: {type: integer, description: Present if the distribution was learned.}
        samples: {type: integer, description: The jobs that it was learned from.}
        meanMinutes: {type: number}
        sdMinutes: {type: number}
        distribution: {$ref: '#/components/schemas/Duration'}
    Completion:
      type: object
      description: A finished job. Give minutes, or start and end.
      examples:
        - {requestId: r0, technicianId: t1, serviceType: boiler-repair, start: '2027-01-08T09:10', end: '2027-01-08T10:25'}
      properties:
        id: {$ref: '#/components/schemas/Id', description: "By default the requestId, or else the technician and the start."}
        requestId: {$ref: '#/components/schemas/Id'}
        technicianId: {$ref: '#/components/schemas/Id'}
        serviceType: {$ref: '#/components/schemas/Id', description: By default that of the request.}
        start: {$ref: '#/components/schemas/DateTime', description: Needed for calibration.}
        end: {$ref: '#/components/schemas/DateTime', description: Only in input.}
        minutes: {type: number, description: Wins over the time from start to end.}
    Fitting:
      type: object
      description: How durations are learned.
      properties:
        method: {type: string, enum: [em, moments]}
        maxPhases: {type: integer, description: The phase budget; 40 by default.}
        maxMinutes: {type: number, description: Longer records are set aside. By default the limit follows from the records.}
    Fit:
      type: object
      description: A learned distribution, and how well it describes its records.
      required: [distribution, method, samples, largestGap, phases, meanMinutes, sdMinutes, p10Minutes, p50Minutes, p90Minutes, roundedToMinutes, setAside, limitMinutes]
      properties:
        distribution: {$ref: '#/components/schemas/HyperErlangDuration'}
        method: {type: string, enum: [em, moments, constant, scaled]}
        samples: {type: integer}
        largestGap: {type: number, description: The largest difference between the fitted and the observed cumulative distribution functions.}
        phases: {type: integer}
        meanMinutes: {type: number}
        sdMinutes: {type: number}
        p10Minutes: {type: number}
        p50Minutes: {type: number}
        p90Minutes: {type: number}
        roundedToMinutes: {type: number, description: The step to which the records are rounded; 0 if none.}
        setAside: {type: integer, description: "Records above limitMinutes, which were not used."}
        limitMinutes: {type: number}
    TypeFit:
      allOf:
        - $ref: '#/components/schemas/Fit'
        - type: object
          required: [serviceType, version, fittedAt, stale]
          properties:
            serviceType: {$ref: '#/components/schemas/Id'}
            version: {type: integer, description: Counts the fits of this type.}
            fittedAt: {type: string, format: date-time}
            stale: {type: boolean, description: Whether the type's completions have changed since the fit.}
            setAsideCompletionIds: {type: array, items: {$ref: '#/components/schemas/Id'}, description: The longest 100. Not in lists.}
            technicians: {type: array, items: {$ref: '#/components/schemas/TechnicianFit'}, description: Not in lists.}
    TechnicianFit:
      allOf:
        - $ref: '#/components/schemas/Fit'
        - {type: object, required: [technicianId], properties: {technicianId: {$ref: '#/components/schemas/Id'}}}
    Calibration:
      type: object
      description: What published plans predicted, beside what happened.
      required: [visits, moved, lateness, bands, coverage]
      properties:
        visits: {type: integer, description: The finished visits that are compared.}
        moved: {type: integer, description: "The visits that are not compared, because another technician made them or they were made on another day."}
        lateness: {$ref: '#/components/schemas/Lateness'}
        bands: {type: array, items: {$ref: '#/components/schemas/Lateness'}, description: By predicted late probability.}
        coverage:
          type: object
          required: [start, uncertainStart, end]
          properties:
            start: {$ref: '#/components/schemas/Coverage', description: At least 80% should be inside.}
            uncertainStart: {$ref: '#/components/schemas/Coverage', description: Starts with no likely wait. 80% should be inside.}
            end: {$ref: '#/components/schemas/Coverage', description: 80% should be inside.}
    Lateness:
      type: object
      description: Means over visits that had a window; absent without any.
      required: [visits]
      properties:
        fromProbability: {type: number, description: Only in a band.}
        toProbability: {type: number, description: Only in a band.}
        visits: {type: integer}
        predictedLateRate: {type: number}
        actualLateRate: {type: number}
        predictedLateMinutes: {type: number}
        actualLateMinutes: {type: number}
    Coverage:
      type: object
      description: Where actual times fell against their ranges from p10 to p90.
      required: [before, inside, after]
      properties:
        before: {type: integer}
        inside: {type: integer}
        after: {type: integer}
        rate: {type: number, description: The share inside.}
    RequestStatus:
      type: string
      description: Runs plan those that are open or planned. Which of those two a request is follows from the schedule.
      enum: [open, planned, inProgress, done, cancelled]
    StatusChange:
      type: object
      required: [status]
      examples:
        - {status: done}
      properties:
        status: {$ref: '#/components/schemas/RequestStatus'}
    Nightly:
      type: object
      description: A rule that starts runs at set times.
      properties:
        cron: {type: string, description: "Minute, hour, day, month and weekday, in the territory's zone. Required."}
        days: {type: integer, description: How many days each run plans; 1 by default.}
        daysAhead: {type: integer, description: "The days from the run to the first day that it plans. By default 0 before noon, and 1 after."}
        seconds: {type: number, description: By default the territory's.}
        publish: {type: boolean, description: False by default.}
    PlanChanges:
      type: object
      description: Who and what moved from one plan to another.
      required: [since, before, after, unchanged, technicianIds, changes]
      properties:
        since: {type: string, format: uuid}
        before: {$ref: '#/components/schemas/Summary'}
        after: {$ref: '#/components/schemas/Summary'}
        unchanged: {type: integer, description: "Visits with the same technician and window, within 10 minutes."}
        technicianIds: {type: array, items: {$ref: '#/components/schemas/Id'}, description: The technicians whose work changes.}
        changes: {type: array, items: {$ref: '#/components/schemas/Change'}}
    Change:
      type: object
      required: [requestId, kind]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        kind: {type: string, enum: [added, removed, reassigned, rescheduled]}
        before: {$ref: '#/components/schemas/Slot'}
        after: {$ref: '#/components/schemas/Slot'}
    Slot:
      type: object
      description: Where a plan has a request.
      required: [technicianId, shiftId, start]
      properties:
        technicianId: {$ref: '#/components/schemas/Id'}
        shiftId: {$ref: '#/components/schemas/Id'}
        start: {type: string, format: date-time, description: The median.}
        window: {$ref: '#/components/schemas/Window'}
    Webhook:
      type: object
      description: Where a territory's events are sent.
      required: [url]
      examples:
        - {url: 'https://erp.example.com/hooks/punctual', events: [planPublished]}
      properties:
        id: {$ref: '#/components/schemas/Id'}
        url: {type: string, description: On a host that the operator allows.}
        events: {type: array, items: {type: string, enum: [runFinished, planPublished, visitAtRisk, promiseBroken]}, description: By default all.}
        secret: {type: string, description: "whsec_ and a key in Base64. If absent, the stored secret stays or a new one is generated."}
    Event:
      type: object
      required: [type, timestamp, data]
      examples:
        - {type: planPublished, timestamp: '2027-01-11T01:40:02Z', data: {territoryId: north, planId: a81d64f0-2c3e-4b79-8f15-6d90c7e3b2aa, from: '2027-01-11', to: '2027-01-15'}}
      properties:
        type: {type: string, enum: [runFinished, planPublished, visitAtRisk, promiseBroken]}
        timestamp: {type: string, format: date-time}
        data:
          type: object
          required: [territoryId]
          properties:
            territoryId: {$ref: '#/components/schemas/Id'}
            planId: {type: string, format: uuid}
            runId: {type: string, format: uuid, description: This field and the next five describe a finished run.}
            trigger: {type: string}
            status: {type: string}
            published: {type: boolean}
            nextRunId: {type: string, format: uuid}
            failure: {type: string}
            previousPlanId: {type: string, format: uuid, description: This field and the next two describe a published plan.}
            from: {type: string, format: date}
            to: {type: string, format: date}
            requestId: {$ref: '#/components/schemas/Id', description: This field and the rest describe a visit at risk or a broken promise.}
            technicianId: {$ref: '#/components/schemas/Id'}
            window: {$ref: '#/components/schemas/Window'}
            lateProbability: {type: number}
            start: {$ref: '#/components/schemas/Spread'}
            reason: {type: string, description: Why it has lost its place in the plan.}
            detail: {type: string}
            displacedBy: {$ref: '#/components/schemas/Id'}
            address: {type: string}
            attributes: {type: object, additionalProperties: {type: string}}
    Delivery:
      type: object
      description: One event on its way to one webhook.
      required: [id, status, attempts, event]
      properties:
        id: {type: string, format: uuid, description: Sent as webhook-id.}
        status: {type: string, enum: [pending, delivered, failed]}
        attempts: {type: integer}
        lastFailure: {type: string}
        event: {$ref: '#/components/schemas/Event'}
    Role: {type: string, enum: [viewer, planner, admin]}
    Caller:
      type: object
      required: [name]
      properties:
        name: {type: string, description: As the audit trail shows it.}
        role: {$ref: '#/components/schemas/Role', description: The role in all territories.}
        territories: {type: object, additionalProperties: {$ref: '#/components/schemas/Role'}, description: Roles in single territories.}
    KeyOrder:
      type: object
      required: [name, role]
      examples:
        - {name: ERP, role: planner, territories: [north]}
      properties:
        name: {$ref: '#/components/schemas/Id'}
        role: {$ref: '#/components/schemas/Role'}
        territories: {type: array, items: {$ref: '#/components/schemas/Id'}, description: "By default all territories."}
    Key:
      allOf:
        - $ref: '#/components/schemas/KeyOrder'
        - type: object
          required: [id, createdAt]
          properties:
            id: {type: string, format: uuid}
            createdAt: {type: string, format: date-time}
            revokedAt: {type: string, format: date-time}
            secret: {type: string, description: Shown once.}
    AuditEntry:
      type: object
      required: [at, actor, action]
      properties:
        at: {type: string, format: date-time}
        actor: {type: string}
        territoryId: {$ref: '#/components/schemas/Id'}
        action: {type: string, description: The method and path of the call.}
        detail: {type: string, description: The ids and counts that a POST answered.}
    Scenario:
      type: object
      description: One past day.
      examples:
        - {traffic: [{time: '08:00', factor: 1.8}, {time: '10:30', factor: 1.1}], durationFactor: 1.1}
      properties:
        id: {$ref: '#/components/schemas/Id', description: "Required unless the URL gives it."}
        traffic: {type: array, items: {$ref: '#/components/schemas/ScenarioFactor'}}
        legs: {type: array, items: {$ref: '#/components/schemas/ScenarioLeg'}}
        durations: {type: object, additionalProperties: {type: number}, description: Minutes by request id.}
        durationFactor: {type: number, description: Multiplies the durations that are drawn from distributions; 1 by default.}
    ScenarioFactor:
      type: object
      description: The traffic everywhere at one time of a past day.
      required: [time, factor]
      properties:
        time: {$ref: '#/components/schemas/TimeOfDay'}
        factor: {type: number}
    ScenarioLeg:
      type: object
      description: Drives between two representative places.
      required: [from, to, drives]
      properties:
        from: {$ref: '#/components/schemas/Location'}
        to: {$ref: '#/components/schemas/Location'}
        drives: {type: array, items: {$ref: '#/components/schemas/Drive'}}
    Drive:
      type: object
      description: How long a leg took.
      required: [time, minutes]
      properties:
        time: {$ref: '#/components/schemas/TimeOfDay'}
        minutes: {type: number}
    Penalty:
      type: object
      description: What lateness costs in a scenario.
      required: [type]
      properties:
        type: {type: string, enum: [linear, quadratic, piecewise]}
        points: {type: array, items: {$ref: '#/components/schemas/PenaltyPoint'}}
    PenaltyPoint:
      type: object
      description: The cost of being so late.
      required: [lateMinutes, cost]
      properties:
        lateMinutes: {type: number}
        cost: {type: number}
    HeldOut:
      type: object
      description: The means over the scenarios that the search did not see.
      required: [scenarios, expectedTardinessMinutes, travelMinutes, cost]
      properties:
        scenarios: {type: integer}
        expectedTardinessMinutes: {type: number}
        travelMinutes: {type: number}
        cost: {type: number}
    Bound:
      type: object
      description: What the exact method has proven.
      required: [lowerBound, gap, optimal]
      properties:
        lowerBound: {type: number, description: No plan that serves as much priority costs less.}
        gap: {type: number, description: The share of the cost that is above the bound.}
        optimal: {type: boolean, description: "The gap is zero, and no plan serves more."}
    Roads:
      type: object
      description: Travel on one of the maps.
      required: [map]
      properties:
        map: {type: string}
        speeds: {type: string, description: A file of weekly speed profiles beside the maps.}
        maxSnapMetres: {type: number, description: A place further from any road is left out; 500 by default.}
    Osrm:
      type: object
      description: Travel times from the operator's OSRM server.
      properties:
        maxSnapMetres: {type: number, description: A place further from any road is left out; 500 by default.}
    Maps:
      type: object
      description: The sources of roads on offer.
      required: [maps, speeds, osrm]
      properties:
        maps: {type: array, items: {type: string}}
        speeds: {type: array, items: {type: string}}
        osrm: {type: boolean}
    MatrixOrder:
      type: object
      description: Places, each with an id, and when to leave them.
      required: [places]
      examples:
        - {places: [{id: a, lat: 42.507, lon: 1.521}, {id: b, lat: 42.535, lon: 1.58}], days: [monday], stepMinutes: 60}
      properties:
        places: {type: array, items: {$ref: '#/components/schemas/Location'}}
        days: {type: array, items: {type: string}, description: "Days of the week. With none, only free-flow times are given."}
        stepMinutes: {type: integer, description: Between departures; 15 by default.}
    MatrixResult:
      type: object
      description: A matrix, or the state of one that was queued.
      required: [status, placeIds, warnings]
      properties:
        id: {type: string, format: uuid, description: If it was queued.}
        status: {type: string, enum: [queued, running, succeeded, failed]}
        stage: {type: string}
        failure: {type: string}
        placeIds: {type: array, items: {$ref: '#/components/schemas/Id'}}
        departures: {type: array, items: {type: string}, description: Such as monday 08:15.}
        warnings: {type: array, items: {type: string}}
        lines: {type: array, items: {$ref: '#/components/schemas/MatrixLine'}}
    MatrixLine:
      type: object
      description: From one place to each, with null where there is no route.
      required: [from, km, freeFlowMinutes]
      properties:
        from: {$ref: '#/components/schemas/Id'}
        km: {type: array, items: {type: [number, 'null']}}
        freeFlowMinutes: {type: array, items: {type: [number, 'null']}}
        minutes: {type: array, items: {type: array, items: {type: [number, 'null']}}, description: By destination and departure.}
    FieldEvent:
      type: object
      description: A report from the field.
      required: [type, time]
      examples:
        - {type: started, time: '2027-01-11T08:12', requestId: r1, technicianId: t1}
      properties:
        id: {type: string, readOnly: true, description: Derived from the event's content.}
        type: {type: string, enum: [onTheWay, started, finished, cancelled, technicianOut, paused, resumed, notCompleted, handedOver, technicianLeft]}
        time: {$ref: '#/components/schemas/DateTime', description: "When it happened, or from when the technician is out."}
        requestId: {$ref: '#/components/schemas/Id', description: For all but technicianOut and technicianLeft.}
        technicianId: {$ref: '#/components/schemas/Id', description: For all but cancelled.}
        until: {$ref: '#/components/schemas/DateTime', description: "When the technician is back, by default at the end of that day; or from which day a return visit makes sense."}
        reason: {type: string, enum: [noAccess, needsParts, other], description: For notCompleted.}
    EventReceipt:
      type: object
      description: What became of the events that were sent.
      required: [added, repeated, ids]
      properties:
        added: {type: integer}
        repeated: {type: integer}
        ids: {type: array, items: {type: string}, description: In the order sent.}
    LivePlan:
      allOf: [{$ref: '#/components/schemas/LiveHeader'}, {$ref: '#/components/schemas/Plan'}]
    LiveHeader:
      type: object
      description: The plan and the moment that the live view is based on.
      required: [planId, at, from, to]
      properties:
        planId: {type: string, format: uuid, description: The current plan.}
        at: {type: string, format: date-time}
        from: {type: string, format: date}
        to: {type: string, format: date}
    ReplanOrder:
      type: object
      description: How to plan the rest of the schedule.
      examples:
        - {publish: true, options: {moveCost: 20}}
      properties:
        options: {$ref: '#/components/schemas/Options', description: "These override the options of the current plan, with 3 seconds by default."}
        publish: {type: boolean}
        at: {$ref: '#/components/schemas/DateTime', description: The moment to use in place of now.}
        displace: {type: boolean, default: false, description: "A request that finds no room may push out work of lower priority that is neither promised nor pinned."}
    Enquiry:
      type: object
      description: Which appointments to look for.
      required: [request]
      examples:
        - {request: {id: r9, location: {lat: 52.5, lon: 13.45}, duration: {type: moments, meanMinutes: 60, sdMinutes: 25}}, windowMinutes: 120}
      properties:
        request: {$ref: '#/components/schemas/Request', description: "The request needs no id. Its windows are the times when the customer is available, and offers lie within them."}
        windowMinutes: {type: integer, minimum: 0, maximum: 1440, default: 120}
        stepMinutes: {type: integer, minimum: 5, maximum: 1440, default: 60, description: Offered windows open at multiples of this many minutes.}
        count: {type: integer, minimum: 1, maximum: 50, default: 5}
        minOnTimeProbability: {type: number, minimum: 0, maximum: 1, default: 0.9}
        at: {$ref: '#/components/schemas/DateTime', description: The moment to use in place of now.}
        displace: {type: boolean, default: false, description: "The request is urgent, and work of lower priority that is neither promised nor pinned may give way."}
        from: {type: string, format: date, description: The first day to offer.}
        to: {type: string, format: date, description: "The last day to offer. By default, the 60th that has shifts."}
    Offers:
      type: object
      description: Windows that can be promised. None overlap.
      required: [planId, at, offers]
      properties:
        planId: {type: string, format: uuid, description: The current plan.}
        at: {type: string, format: date-time}
        offers: {type: array, items: {$ref: '#/components/schemas/Offer'}}
    Offer:
      type: object
      description: A window, and who would come.
      required: [window, technicianId, shiftId, start, onTimeProbability, addedTravelMinutes, addedLateVisits, addedTardinessMinutes, addedCost]
      properties:
        window: {$ref: '#/components/schemas/Window'}
        technicianId: {$ref: '#/components/schemas/Id'}
        shiftId: {$ref: '#/components/schemas/Id'}
        start: {$ref: '#/components/schemas/Spread'}
        onTimeProbability: {type: number, minimum: 0, maximum: 1}
        addedTravelMinutes: {type: number}
        addedLateVisits: {type: number, description: How many more of the route's other visits are expected to be late.}
        addedTardinessMinutes: {type: number, description: The lateness and overtime that the rest of the route is expected to gain.}
        addedCost: {type: number, description: What offers are ranked by.}
        displaced: {type: array, items: {$ref: '#/components/schemas/Id'}, description: The requests that lose their visits.}
    Booking:
      type: object
      description: An offer that is taken up.
      required: [request, window]
      examples:
        - {request: {id: r9, location: {lat: 52.5, lon: 13.45}, duration: {type: moments, meanMinutes: 60, sdMinutes: 25}}, window: {earliestStart: '2027-01-11T10:00', latestStart: '2027-01-11T12:00'}}
      properties:
        request: {$ref: '#/components/schemas/Request', description: "With an id. It replaces any request with that id."}
        window: {$ref: '#/components/schemas/Window'}
        technicianId: {$ref: '#/components/schemas/Id', description: "Absent, whoever suits best."}
        minOnTimeProbability: {type: number, minimum: 0, maximum: 1, default: 0.9}
        at: {$ref: '#/components/schemas/DateTime', description: The moment to use in place of now.}
        displace: {type: boolean, default: false, description: "The request is urgent, and work of lower priority that is neither promised nor pinned may give way."}
    Move:
      type: object
      description: A shift for a request.
      required: [requestId, shiftId]
      examples:
        - {requestId: r1, shiftId: t2-mon}
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        shiftId: {$ref: '#/components/schemas/Id'}
        position: {type: integer, minimum: 0, description: "How many of the route's other visits come before it. Absent, wherever it does least harm."}
        force: {type: boolean, description: Only for moves. Make it although it breaks rules.}
        at: {$ref: '#/components/schemas/DateTime', description: The moment to use in place of now.}
        handOver: {type: boolean, default: false, description: "The technician who is at the job stops, and this shift does the rest."}
    Effect:
      type: object
      description: What placing one visit does to the routes that it leaves and joins.
      required: [planId, requestId, addedCost, addedTravelMinutes, addedTardinessMinutes, addedLateVisits, violations, before, after]
      properties:
        planId: {type: string, format: uuid, description: The current plan.}
        requestId: {$ref: '#/components/schemas/Id'}
        addedCost: {type: number}
        addedTravelMinutes: {type: number}
        addedTardinessMinutes: {type: number}
        addedLateVisits: {type: number, description: The change in the expected number of late visits.}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}, description: The rules that the routes did not break before.}
        before: {type: array, items: {$ref: '#/components/schemas/Route'}}
        after: {type: array, items: {$ref: '#/components/schemas/Route'}}
        displaced: {type: array, items: {$ref: '#/components/schemas/Id'}, description: The requests that lose their visits.}
    StoredEnquiry:
      type: object
      description: An enquiry for a request that is already stored.
      required: [requestId]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        windowMinutes: {type: integer, minimum: 0, maximum: 1440, default: 120}
        stepMinutes: {type: integer, minimum: 5, maximum: 1440, default: 60, description: Offered windows open at multiples of this many minutes.}
        count: {type: integer, minimum: 1, maximum: 50, default: 5}
        minOnTimeProbability: {type: number, minimum: 0, maximum: 1, default: 0.9}
        at: {$ref: '#/components/schemas/DateTime', description: The moment to use in place of now.}
        displace: {type: boolean, default: false, description: "The request is urgent, and work of lower priority that is neither promised nor pinned may give way."}
        from: {type: string, format: date, description: The first day to offer.}
        to: {type: string, format: date, description: "The last day to offer. By default, the 60th that has shifts."}
    StoredBooking:
      type: object
      description: A booking of a request that is already stored.
      required: [requestId, window]
      properties:
        requestId: {$ref: '#/components/schemas/Id'}
        window: {$ref: '#/components/schemas/Window'}
        technicianId: {$ref: '#/components/schemas/Id', description: "Absent, whoever suits best."}
        minOnTimeProbability: {type: number, minimum: 0, maximum: 1, default: 0.9}
        at: {$ref: '#/components/schemas/DateTime', description: The moment to use in place of now.}
        displace: {type: boolean, default: false, description: "The request is urgent, and work of lower priority that is neither promised nor pinned may give way."}
    OffersWithoutPlan:
      type: object
      description: Offers in a territory that has published nothing yet.
      required: [at, offers]
      properties:
        at: {type: string, format: date-time}
        offers: {type: array, items: {$ref: '#/components/schemas/Offer'}}
    MergePatch:
      type: object
      description: "RFC 7396: the fields to change, with null for one to remove. An array is replaced whole."
      examples:
        - {priority: 5}
      additionalProperties: {type: [string, number, boolean, object, array, 'null']}
    AutoPromise:
      type: object
      description: Makes promises of published visits.
      required: [daysAhead]
      properties:
        daysAhead: {type: integer, minimum: 0, maximum: 366, description: "0 for today's visits, 1 for tomorrow's too."}
        windowMinutes: {type: integer, minimum: 15, maximum: 1440, description: "The length to which a longer window is narrowed. Absent, the visit's window within its shift."}
    Promise:
      type: object
      description: The window that the customer was told.
      required: [window, source, madeAt, broken]
      properties:
        window: {$ref: '#/components/schemas/Window'}
        maxLateProbability: {type: number}
        source: {type: string, enum: [booking, dispatcher, automatic]}
        madeAt: {type: string, format: date-time}
        broken: {type: boolean, description: Whether the promise was announced as one that cannot be kept.}
    PromiseOrder:
      type: object
      description: A window to promise.
      properties:
        window: {$ref: '#/components/schemas/Window', description: "By default taken from the request's current visit."}
        maxLateProbability: {type: number, minimum: 0, maximum: 1}
    Hold:
      type: object
      description: A visit that was put with a technician on a day by hand.
      required: [technicianId, day, madeAt]
      properties:
        technicianId: {$ref: '#/components/schemas/Id'}
        day: {type: string, format: date}
        madeAt: {type: string, format: date-time}
    HoldOrder:
      type: object
      description: A shift to hold a request for.
      properties:
        shiftId: {$ref: '#/components/schemas/Id', description: "By default taken from the request's current visit."}
    OwnTerms:
      type: object
      description: What the ERP sent in the fields that a promise or a hold is shown in.
      properties:
        windows: {type: array, items: {$ref: '#/components/schemas/Window'}}
        maxLateProbability: {type: number}
        pin: {$ref: '#/components/schemas/Pin'}
    Attempt:
      type: object
      description: One try at a request.
      required: [stage, stints]
      properties:
        stage: {type: string, enum: [notStarted, started, paused, handedOver, notCompleted, finished, cancelled]}
        reason: {type: string, enum: [noAccess, needsParts, other]}
        onTheWay: {$ref: '#/components/schemas/Id', description: "The technician who has set out for it."}
        stints: {type: array, items: {$ref: '#/components/schemas/Stint'}}
    Stint:
      type: object
      description: One technician's unbroken stay at a job.
      required: [technicianId]
      properties:
        technicianId: {$ref: '#/components/schemas/Id'}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
    AttemptList:
      type: object
      description: A request's attempts.
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Attempt'}}
    Schedule:
      type: object
      description: The routes as they were published, without the visits that no longer stand.
      required: [timeZone, from, to, days, routes, unassigned]
      properties:
        timeZone: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        days: {type: array, items: {$ref: '#/components/schemas/PublishedDay'}}
        routes: {type: array, items: {$ref: '#/components/schemas/Route'}}
        unassigned: {type: array, items: {$ref: '#/components/schemas/Unassigned'}}
    PublishedDay:
      type: object
      description: A day, and the plan that has its routes.
      required: [date, planId]
      properties:
        date: {type: string, format: date}
        planId: {type: string, format: uuid}
    Outage:
      type: object
      description: A part of a shift for which its technician was reported out.
      required: [eventId, shiftId, technicianId, start, end]
      properties:
        eventId: {type: string, description: The id of the event that reported the outage.}
        shiftId: {$ref: '#/components/schemas/Id'}
        technicianId: {$ref: '#/components/schemas/Id'}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
    OutageList:
      type: object
      description: Outages by shift.
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Outage'}}
    RecordChanges:
      type: object
      description: A part of the change feed.
      required: [items, nextCursor, more]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/RecordChange'}}
        nextCursor: {type: string, description: "Keep it for the next call, also when there are no items."}
        more: {type: boolean, description: Further changes are waiting already.}
    RecordChange:
      type: object
      description: The latest change of one record.
      required: [type, id, changedAt, deleted]
      properties:
        type: {type: string, enum: [skill, technician, shift, serviceType, scenario, request, event, plan]}
        id: {$ref: '#/components/schemas/Id'}
        changedAt: {type: string, format: date-time}
        deleted: {type: boolean}
        record: {description: The record as it is now., oneOf: [{$ref: '#/components/schemas/Skill'}, {$ref: '#/components/schemas/Technician'}, {$ref: '#/components/schemas/Shift'}, {$ref: '#/components/schemas/ServiceType'}, {$ref: '#/components/schemas/Scenario'}, {$ref: '#/components/schemas/Request'}, {$ref: '#/components/schemas/FieldEvent'}, {$ref: '#/components/schemas/PlanHeader'}]}
        visit: {$ref: '#/components/schemas/Slot', description: "Where the schedule has a request."}
        unassigned: {$ref: '#/components/schemas/Unassigned', description: "Why the request has no visit."}
    Health:
      type: object
      description: The server is up and reaches its database.
      required: [status]
      properties:
        status: {type: string, enum: [UP]}
    Error:
      type: object
      description: An RFC 9457 problem document.
      required: [type, title, status, detail]
      examples:
        - {type: 'about:blank', title: Conflict, status: 409, detail: Records have changed since the run read them., errors: [{path: 'requests[id=r1]', message: has changed}]}
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {type: array, items: {$ref: '#/components/schemas/Fault'}, description: "The bad fields or, for a 409, the records in the way."}
    Fault:
      type: object
      description: One fault in the input.
      required: [path, message]
      properties:
        path: {type: string, description: "A field, or a file with its row and column. Empty for the input as a whole."}
        message: {type: string}
    TerritoryList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Territory'}}, nextCursor: {type: string}}}
    SkillList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Skill'}}, nextCursor: {type: string}}}
    TechnicianList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Technician'}}, nextCursor: {type: string}}}
    ShiftList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Shift'}}, nextCursor: {type: string}}}
    RosterList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Roster'}}, nextCursor: {type: string}}}
    TimeOffList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/TimeOff'}}, nextCursor: {type: string}}}
    ServiceTypeList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/ServiceType'}}, nextCursor: {type: string}}}
    RequestList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Request'}}, nextCursor: {type: string}}}
    RunList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Run'}}, nextCursor: {type: string}}}
    PlanHeaderList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/PlanHeader'}}, nextCursor: {type: string}}}
    CompletionList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Completion'}}, nextCursor: {type: string}}}
    TypeFitList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/TypeFit'}}, nextCursor: {type: string}}}
    WebhookList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Webhook'}}, nextCursor: {type: string}}}
    DeliveryList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Delivery'}}, nextCursor: {type: string}}}
    ScenarioList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Scenario'}}, nextCursor: {type: string}}}
    MatrixLineList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/MatrixLine'}}, nextCursor: {type: string}}}
    FieldEventList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/FieldEvent'}}, nextCursor: {type: string}}}
    KeyList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Key'}}, nextCursor: {type: string}}}
    AuditEntryList: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/AuditEntry'}}, nextCursor: {type: string}}}
