package org.headroom.platform.http;

import java.io.File;
import java.net.URL;
import org.apache.catalina.webresources.StandardRoot;
import org.headroom.grid.Names;
import org.headroom.host.TemporaryFolder;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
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

    /** Tomcat keeps multipart uploads under its base folder. The setting server.tomcat.basedir is applied later, and wins. */
    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> foldersThatAKillDoesNotLeave() {
        return tomcat -> {
            tomcat.setBaseDirectory(temporaryFolder("tomcat"));
            tomcat.setDocumentRoot(temporaryFolder("empty"));
        };
    }

    private static File temporaryFolder(String name) {
        File folder = TemporaryFolder.ofThisRun().path().resolve(name).toFile();
        folder.mkdirs();
        return folder;
    }

    /** Spring serves the console from the class path. Tomcat would index every entry of the jar to do the same. */
    @Bean
    TomcatContextCustomizer noFilesOfItsOwn() {
        return context -> context.setResources(new StandardRoot(context) {
            @Override
            public void createWebResourceSet(ResourceSetType type, String mount, URL url, String internalPath) {}
        });
    }

    /** With Tomcat's 8 KB, a year of requirements takes tens of thousands of system calls. */
    @Bean
    TomcatConnectorCustomizer largeWrites() {
        return connector -> connector.setProperty("socket.appWriteBufSize", "131072");
    }
}
