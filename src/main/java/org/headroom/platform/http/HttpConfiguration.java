package org.headroom.platform.http;

import org.headroom.grid.Names;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.method.HandlerTypePredicate;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class HttpConfiguration implements WebMvcConfigurer {

    // Looked up late, because Spring builds it from this very class.
    private final ObjectProvider<ContentNegotiationManager> negotiation;

    HttpConfiguration(ObjectProvider<ContentNegotiationManager> negotiation) {
        this.negotiation = negotiation;
    }

    @Override
    public void configurePathMatch(PathMatchConfigurer paths) {
        paths.addPathPrefix(Routes.PREFIX, HandlerTypePredicate.forBasePackage("org.headroom"));
    }

    @Override
    public void addInterceptors(InterceptorRegistry interceptors) {
        interceptors.addInterceptor(new KnownParameters()).addPathPatterns(Routes.PREFIX + "/**");
        interceptors
                .addInterceptor(new AcceptableFormat(SingletonSupplier.of(negotiation::getObject)::obtain))
                .addPathPatterns(Routes.PREFIX + "/**");
    }

    @Override
    public void addFormatters(FormatterRegistry formatters) {
        formatters.addConverterFactory(new ConverterFactory<String, Enum<?>>() {
            @Override
            public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
                return text -> Names.parse(type, "value", text);
            }
        });
    }

    /** curl labels a raw body as a form unless told otherwise, and Tomcat would consume it as one. */
    @Bean
    TomcatConnectorCustomizer bodiesAreNeverForms() {
        return connector -> connector.setParseBodyMethods("");
    }

    /** With Tomcat's 8 KB, a year of requirements takes tens of thousands of system calls. */
    @Bean
    TomcatConnectorCustomizer largeWrites() {
        return connector -> connector.setProperty("socket.appWriteBufSize", "131072");
    }
}
