# The settings meant for operators are listed in docs/operations.md.
server:
  address: 127.0.0.1
  compression:
    enabled: true
    mime-types: application/json,text/csv,text/html,text/css,text/javascript
  tomcat:
    # Reads on past a refused body, or a client that is still sending would see a reset and not the 413.
    max-swallow-size: 1GB
    accept-count: 1000

spring:
  application:
    name: train-design
  main:
    banner-mode: "off"
  datasource:
    hikari:
      pool-name: database
      data-source-properties:
        ApplicationName: train-design
        loginTimeout: 10
        # A server that vanishes without closing its connections must not hold a thread for good.
        socketTimeout: 120
        tcpKeepAlive: true
        # Keeps users' data out of exceptions, and so out of the log.
        logServerErrorDetail: false
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: validate
  jackson:
    default-property-inclusion: non_null
    write:
      write-bigdecimal-as-plain: true
  # Bodies are read by service.web.UploadReader alone.
  servlet:
    multipart:
      enabled: false
  mvc:
    formcontent:
      filter:
        enabled: false

management:
  observations:
    enable:
      # It would time the security filters on every status poll.
      spring.security: false
  endpoints:
    web:
      exposure:
        include: health,prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState,db

springdoc:
  api-docs:
    enabled: true
    # Client generators support 3.0 best.
    version: openapi_3_0
  default-produces-media-type: application/json
  override-with-generic-response: false
  writer-with-order-by-keys: false
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true

logging:
  pattern:
    correlation: "%replace(job %X{jobId} ){'^job  $', ''}"
  level:
    org.hibernate: warn
    org.springframework.data: warn
    org.springframework.orm: warn
    org.apache.catalina: warn
    # At info it quotes malformed headers, which may hold a key.
    org.apache.coyote: warn
    org.springdoc: error
    # It logs each pause in taking jobs.
    com.github.kagkarlsson: warn
    io.zonky: warn
    # It warns of each connection that an outage breaks.
    com.zaxxer.hikari: error
    org.springframework.boot.autoconfigure.logging: warn
    # Failed statements reach the log through whoever handles them.
    org.hibernate.orm.jdbc.error: error
    org.springframework.web.servlet.PageNotFound: error
