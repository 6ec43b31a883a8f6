headroom:
  # Where the embedded PostgreSQL lives, and its port (0 picks a free one). Unused with spring.datasource.url.
  data-dir: data
  database-port: 0
  # How long the database may be silent before its connections are given up.
  database-timeout: 10s
  studies:
    # How many studies this instance runs together, and the threads that they share (0 is one for each core).
    at-once: 2
    threads: 0
    # On all instances, counting each part of a study.
    max-queued: 2000

server:
  # Any other address needs API keys or an OAuth2 issuer.
  address: 127.0.0.1
  # A body that is refused unread must still be drained, or its sender sees a reset and not the reason.
  tomcat.max-swallow-size: 300MB

spring:
  application.name: headroom
  main.banner-mode: off
  datasource.hikari:
    maximum-pool-size: 20
    # With the database down, this is how long a 503 takes.
    connection-timeout: 3000
    validation-timeout: 1000
    minimum-idle: 4
    data-source-properties:
      ApplicationName: headroom
      tcpKeepAlive: true
      # In seconds. It ends the wait on one lost connection, so it must outlast the longest statement or wait for a lock.
      socketTimeout: 600
  jpa:
    open-in-view: false
    # Hibernate starts while the other beans are made.
    bootstrap: async
    # Flyway owns the schema and the tests check the entities against it, so a start need not.
    hibernate.ddl-auto: none
    properties:
      jakarta.persistence.database-product-name: PostgreSQL
      hibernate.boot.allow_jdbc_metadata_access: false
      hibernate.xml_mapping_enabled: false
  data.jpa.repositories.bootstrap-mode: lazy
  # Spring Data translates its own exceptions, and a proxy for each other store would slow the start.
  persistence.exceptiontranslation.enabled: false
  autoconfigure.exclude:
    - org.springframework.boot.data.autoconfigure.web.DataWebAutoConfiguration
    - org.springframework.boot.transaction.jta.autoconfigure.JtaAutoConfiguration
    - org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration
  # A body labelled as a form is still a file.
  mvc.formcontent.filter.enabled: false
  servlet.multipart:
    max-file-size: 256MB
    max-request-size: 257MB

management:
  endpoints.web.exposure.include: health,prometheus
  endpoint.health.group.readiness.include: readinessState,db

logging:
  pattern.correlation: "[%X{requestId:-}] "
  level:
    # It logs every quirk of a case, and faults reach the client as problems.
    com.powsybl: "OFF"
    # It reports that there is no bean validator, which is as meant.
    org.springframework.validation.beanvalidation: WARN
    # These would quote a malformed header, which may hold a key.
    org.apache.tomcat.util.http.parser.Cookie: WARN
    org.apache.coyote.http11.Http11Processor: WARN

springdoc:
  default-produces-media-type: application/json
  override-with-generic-response: false
  writer-with-order-by-keys: true
  writer-with-default-pretty-printer: true
  api-docs.enabled: true
  swagger-ui.enabled: true
