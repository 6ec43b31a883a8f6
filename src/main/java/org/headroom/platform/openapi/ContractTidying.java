package org.headroom.platform.openapi;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;

/** Removes what leaks from the source into the contract: Javadoc's line breaks, and "null" as a query parameter's type. */
final class ContractTidying implements GlobalOpenApiCustomizer {
    @Override
    public void customise(OpenAPI contract) {
        contract.getPaths().values().forEach(path -> path.readOperations().forEach(ContractTidying::tidy));
        contract.getComponents().getSchemas().values().forEach(ContractTidying::tidy);
    }

    private static void tidy(Operation operation) {
        // The summary is the description's first sentence.
        String rest = requireNonNullElse(unwrap(operation.getDescription()), "")
                .substring(operation.getSummary().length())
                .strip();
        operation.setDescription(rest.isEmpty() ? null : rest);
        if (operation.getParameters() != null) {
            operation.getParameters().forEach(parameter -> {
                parameter.setDescription(unwrap(parameter.getDescription()));
                Schema<?> schema = parameter.getSchema();
                if (schema.getTypes() != null) {
                    schema.setTypes(schema.getTypes().stream()
                            .filter(type -> !type.equals("null"))
                            .collect(Collectors.toSet()));
                }
            });
        }
    }

    private static void tidy(Schema<?> schema) {
        schema.setDescription(unwrap(schema.getDescription()));
        // The service takes repeats in a set, and openapi-generator writes Java that does not compile for a set of
        // names.
        schema.setUniqueItems(null);
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(ContractTidying::tidy);
        }
    }

    private static @Nullable String unwrap(@Nullable String text) {
        return text == null ? null : text.replaceAll("\\s*\\n\\s*", " ").strip();
    }
}
