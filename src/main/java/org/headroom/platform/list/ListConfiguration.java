package org.headroom.platform.list;

import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves a listing as CSV or xlsx where {@code Accept} or {@code format} asks for that, and as JSON otherwise. */
@Configuration(proxyBeanMethods = false)
class ListConfiguration implements WebMvcConfigurer {
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        negotiation
                .favorParameter(true)
                .mediaType("csv", ListingFormats.CSV)
                .mediaType("xlsx", ListingFormats.XLSX)
                .mediaType("json", MediaType.APPLICATION_JSON);
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        // Last, so that a client that accepts anything gets JSON.
        converters.configureMessageConvertersList(
                list -> list.addAll(List.of(new CsvConverter(), new XlsxConverter())));
    }
}
