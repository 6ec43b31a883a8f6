package org.headroom.platform.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.Upload;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    static {
        // RouteConventions describes these; springdoc would take them for query parameters.
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Table.class, Upload.class, IdempotencyKey.class);
    }

    @Bean
    OpenAPI contract() {
        String description = """
                How much spare capacity New York's grid needs and what it costs, by NYISO's rules.

                Fields carry their unit in their name, and shares are fractions. Instants are ISO 8601 with an offset and \
                come back in New York time. A date is a market day of 23, 24 or 25 hours. Errors are RFC 9457 problems, \
                and a refused request stores nothing.

                The examples are synthetic. Run the POST and PUT examples first, and the GET examples have data.""";
        return new OpenAPI()
                .info(new Info().title("Headroom").version("1").description(description))
                .components(
                        new Components()
                                .addSecuritySchemes(
                                        "key",
                                        new SecurityScheme()
                                                .type(SecurityScheme.Type.HTTP)
                                                .scheme("bearer")
                                                .description(
                                                        "An API key or an OAuth2 token. On loopback with neither set up, none is needed.")))
                .security(List.of(new SecurityRequirement().addList("key"), new SecurityRequirement()))
                .servers(List.of(new Server().url("/").description("This instance")));
    }

    @Bean
    RouteConventions routeConventions() {
        return new RouteConventions();
    }

    @Bean
    RecordSchemas recordSchemas() {
        return new RecordSchemas();
    }

    @Bean
    ContractTidying contractTidying() {
        return new ContractTidying();
    }
}
