headroom:
  # Where the embedded PostgreSQL lives, and its port (0 picks a free one). Unused with spring.datasource.url.
  data-dir: data
  database-port: 0
  studies:
    # How many studies this instance runs together, and the threads that they share (0 is one for each core).
    at-once: 2
    threads: 0

server:
  # There is no access control, so other machines are kept out unless this is changed.
  address: 127.0.0.1

spring:
  application.name: headroom
  main.banner-mode: off
  jpa:
    open-in-view: false
    hibernate.ddl-auto: validate
  # A body labelled as a form is still a file.
  mvc.formcontent.filter.enabled: false
  servlet.multipart:
    max-file-size: 256MB
    max-request-size: 257MB

# PowSyBl logs every quirk of a case, and faults reach the client as problems.
logging.level.com.powsybl: "OFF"

springdoc:
  default-produces-media-type: application/json
  override-with-generic-response: false
  writer-with-order-by-keys: true
  writer-with-default-pretty-printer: true
  api-docs.enabled: true
  swagger-ui.enabled: true
