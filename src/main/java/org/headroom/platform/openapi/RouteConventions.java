package org.headroom.platform.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Listing;
import org.headroom.platform.list.ListingFormats;
import org.headroom.platform.list.ListingHeaders;
import org.headroom.platform.problem.Problem;
import org.headroom.platform.security.RouteRoles;
import org.headroom.platform.study.Study;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.Upload;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.method.HandlerMethod;

/** Describes what a route gets by taking a table, an upload or an idempotency key, or by answering with a listing. */
final class RouteConventions implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
    private static final String STUDIES = "Studies";
    private static final String JSON = "application/json";
    private static final String TEXT = "text/plain";
    private static final String CSV = "text/csv";
    private static final String XLSX = ListingFormats.XLSX.toString();

    /** Types that only these conventions mention, which springdoc would not find by itself. */
    private final Map<String, Schema<?>> schemas = new ConcurrentHashMap<>();

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        for (MethodParameter parameter : route.getMethodParameters()) {
            Class<?> type = parameter.getParameterType();
            if (type == Table.class) {
                Schema<?> rows = new ArraySchema()
                        .items(schemaOf(ResolvableType.forMethodParameter(parameter)
                                .getGeneric(0)
                                .toClass()));
                Schema<?> body = new ObjectSchema().addProperty("items", rows).addRequiredItem("items");
                takesFile(
                        operation,
                        "Rows as JSON, or as CSV or xlsx with the same column names.",
                        new Content().addMediaType(JSON, media(body)),
                        XLSX);
            } else if (type == Upload.class) {
                takesFile(
                        operation,
                        "A file, or a zip.",
                        new Content().addMediaType(TEXT, media(new StringSchema())),
                        "application/zip");
            } else if (type == IdempotencyKey.class) {
                operation.addParametersItem(
                        new HeaderParameter()
                                .name(IdempotencyKey.HEADER)
                                .schema(new StringSchema().minLength(1).maxLength(IdempotencyKey.MAX_LENGTH))
                                .description(
                                        "For 7 days, a retry with this key gets the first answer and stores nothing. With another body it is a 409."));
            }
        }
        if (Listing.class.isAssignableFrom(route.getReturnType().getParameterType())) {
            answersSheets(operation);
        }
        if (ResolvableType.forMethodParameter(route.getReturnType())
                        .getGeneric(0)
                        .toClass()
                == Study.class) {
            if (!operation.getTags().contains(STUDIES)) {
                operation.addTagsItem(STUDIES);
            }
            ApiResponse ended = requireNonNull(operation.getResponses().get("200"));
            operation
                    .getResponses()
                    .addApiResponse(
                            "202",
                            new ApiResponse()
                                    .description("The study is queued or running. Location says where to get it.")
                                    .content(ended.getContent()));
        }
        operation
                .getResponses()
                .addApiResponse(
                        "4XX",
                        new ApiResponse()
                                .description(
                                        "Refused, with nothing stored: 400 unreadable, 401, 403, 404, 409, 413 too large, 422 readable but wrong, or 429 busy.")
                                .content(new Content()
                                        .addMediaType("application/problem+json", media(schemaOf(Problem.class)))));
        operation.addExtension("x-role", RouteRoles.of(route).label());
        addExamples(operation, route.getMethod().getName());
        return operation;
    }

    @Override
    public void customise(OpenAPI contract) {
        schemas.forEach((name, schema) -> contract.getComponents().getSchemas().putIfAbsent(name, schema));
    }

    private static void takesFile(Operation operation, String description, Content content, String binaryType) {
        Schema<?> file = new StringSchema().format("binary");
        content.addMediaType(CSV, media(new StringSchema()))
                .addMediaType(binaryType, media(file))
                .addMediaType(
                        "multipart/form-data",
                        media(new ObjectSchema().addProperty("file", file).addRequiredItem("file")));
        operation.requestBody(new RequestBody()
                .required(true)
                .description(description + " Up to " + Upload.MAX_MEGABYTES + " MB.")
                .content(content));
        addQuery(
                operation,
                "dateOrder",
                "Whether 07/01/2026 is month first or day first, where the file's other dates do not show it.",
                "MDY",
                "DMY");
        addQuery(
                operation,
                "decimalMark",
                "Whether 1.234 or 1,234 has decimals, where the file's other numbers do not show it.",
                "POINT",
                "COMMA");
        addQuery(
                operation,
                "timeZone",
                "The zone of times that have no offset, such as UTC. For CSV and xlsx the default is America/New_York.");
    }

    private static void answersSheets(Operation operation) {
        addQuery(
                operation,
                "format",
                "csv or xlsx gives the rows in that format, as does the Accept header.",
                "json",
                "csv",
                "xlsx");
        ApiResponse answer = requireNonNull(operation.getResponses().get("200"));
        answer.getContent()
                .addMediaType(CSV, media(new StringSchema()))
                .addMediaType(XLSX, media(new StringSchema().format("binary")));
        answer.addHeaderObject(ListingHeaders.NEXT_CURSOR, header("With CSV or xlsx, the page's nextCursor."))
                .addHeaderObject(ListingHeaders.WARNING_COUNT, header("With CSV or xlsx, how many warnings there are."))
                .addHeaderObject(
                        ListingHeaders.WARNING, header("With CSV or xlsx, one for each of the first few warnings."));
    }

    /** An example is a file named after the route's method, so that tests can post the very same bytes. */
    private static void addExamples(Operation operation, String name) {
        Map.of(JSON, ".json", CSV, ".csv", TEXT, ".raw").forEach((type, extension) -> {
            ClassPathResource file = new ClassPathResource("api-examples/" + name + extension);
            if (file.exists()) {
                try {
                    String text = file.getContentAsString(UTF_8);
                    Object example = type.equals(JSON) ? Json31.mapper().readTree(text) : text;
                    // A route that takes a file of another project's format has no schema of ours for it.
                    operation
                            .getRequestBody()
                            .getContent()
                            .computeIfAbsent(type, first -> media(new ObjectSchema()))
                            .example(example);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
    }

    private Schema<?> schemaOf(Class<?> type) {
        ResolvedSchema resolved =
                ModelConverters.getInstance(true).resolveAsResolvedSchema(new AnnotatedType(type).resolveAsRef(true));
        resolved.referencedSchemas.forEach(schemas::put);
        return resolved.schema;
    }

    private static void addQuery(Operation operation, String name, String description, String... choices) {
        StringSchema schema = new StringSchema();
        Stream.of(choices).forEach(schema::addEnumItem);
        operation.addParametersItem(
                new QueryParameter().name(name).description(description).schema(schema));
    }

    private static Header header(String description) {
        return new Header().description(description).schema(new StringSchema());
    }

    private static MediaType media(Schema<?> schema) {
        return new MediaType().schema(schema);
    }
}
