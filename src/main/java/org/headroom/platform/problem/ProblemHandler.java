package org.headroom.platform.problem;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.core.JacksonException;

/** Answers every failure with a problem. */
@RestControllerAdvice
final class ProblemHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    private static final String RETRY_SECONDS = "5";

    @ExceptionHandler
    @Nullable
    ResponseEntity<Problem> handle(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        if (response.isCommitted()) {
            if (!DisconnectedClientHelper.isClientDisconnectedException(failure)) {
                // Throwing breaks the connection, so the client cannot take half an answer for the whole.
                throw new IllegalStateException("Failed while answering " + request.getRequestURI(), failure);
            }
            return null;
        }
        ProblemException problem = ProblemException.ofExpected(failure).orElseGet(() -> classify(failure));
        if (problem.type() == ProblemType.BUSY || problem.type() == ProblemType.UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        if (problem.type() == ProblemType.UNAVAILABLE) {
            LOG.warn(
                    "{} {}",
                    problem.getMessage(),
                    NestedExceptionUtils.getMostSpecificCause(failure).toString());
        } else if (problem.type() == ProblemType.INTERNAL) {
            LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
        }
        return ResponseEntity.status(problem.type().status())
                .headers(failure instanceof ErrorResponse error ? error.getHeaders() : HttpHeaders.EMPTY)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem.toProblem(request.getRequestURI()));
    }

    private static ProblemException classify(Exception failure) {
        if (failure instanceof HttpMessageNotReadableException) {
            return failure.getCause() instanceof JacksonException json
                    ? JsonProblems.of(json)
                    : new ProblemException(
                            ProblemType.UNREADABLE, "The body is missing or cut short. Send a JSON object.");
        } else if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return badParameter(mismatch.getName(), mismatch);
        } else if (failure instanceof MethodArgumentNotValidException binding && binding.getFieldError() != null) {
            FieldError error = requireNonNull(binding.getFieldError());
            return badParameter(error.getField(), error.unwrap(TypeMismatchException.class));
        } else if (failure instanceof MaxUploadSizeExceededException) {
            return new ProblemException(
                    ProblemType.TOO_LARGE, "The upload is past the size limit. Split it into smaller files.");
        } else if (failure instanceof MultipartException) {
            return new ProblemException(
                    ProblemType.UNREADABLE,
                    "The multipart body is malformed. Send the file as a part named 'file', or as the raw body.");
        } else if (failure instanceof InvalidParameterException) {
            return new ProblemException(
                    ProblemType.UNREADABLE, "The parameters cannot be decoded. Percent-encode them as UTF-8.");
        } else if (failure instanceof ErrorResponse error
                && error.getStatusCode().is4xxClientError()) {
            return refusedByFramework(error);
        } else if (failure instanceof RequestRejectedException) {
            return new ProblemException(
                    ProblemType.UNREADABLE,
                    "The path or a header has characters that are not allowed, such as a semicolon or a doubled slash. Remove them.");
        } else if (DatabaseFailures.isOutage(failure)) {
            return new ProblemException(ProblemType.UNAVAILABLE, "The database cannot be reached. Try again shortly.");
        }
        return new ProblemException(
                ProblemType.INTERNAL, "This is a fault in Headroom, not in the request. The log has the cause.");
    }

    private static ProblemException badParameter(String name, TypeMismatchException mismatch) {
        if (mismatch.getMostSpecificCause() instanceof InvalidValueException refusal) {
            return new ProblemException(ProblemType.INVALID, Fault.at(Fields.step(name), refusal.detail()));
        }
        String value = InvalidValueException.quote(String.valueOf(mismatch.getValue()));
        return new ProblemException(
                ProblemType.UNREADABLE,
                Fault.at(
                        Fields.step(name),
                        "%s cannot be read as %s. /swagger-ui.html shows its type.".formatted(value, name)));
    }

    private static ProblemException refusedByFramework(ErrorResponse error) {
        String detail = requireNonNullElse(error.getBody().getDetail(), "The request cannot be read.");
        return switch (error.getStatusCode().value()) {
            case 404 ->
                new ProblemException(ProblemType.NOT_FOUND, "There is no such route. /swagger-ui.html lists them.");
            case 405 ->
                new ProblemException(
                        ProblemType.METHOD_NOT_ALLOWED, detail + " The Allow header lists those that are.");
            case 406 ->
                new ProblemException(
                        ProblemType.NOT_ACCEPTABLE, "Ask for JSON or, from a list, CSV: format=json or format=csv.");
            case 415 ->
                new ProblemException(
                        ProblemType.UNSUPPORTED_MEDIA_TYPE, "Send the header Content-Type: application/json.");
            default -> new ProblemException(ProblemType.UNREADABLE, detail);
        };
    }
}
