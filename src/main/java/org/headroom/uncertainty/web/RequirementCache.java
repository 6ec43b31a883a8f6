package org.headroom.uncertainty.web;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.headroom.platform.list.AnswerCache;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.store.RevisionLog;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Dashboards ask for the same day over and over, and writing it out costs far more than checking that nothing has changed. */
@Configuration(proxyBeanMethods = false)
class RequirementCache {
    /** The other methods read history, which has no revisions. */
    @Bean
    FilterRegistrationBean<AnswerCache> cachedRequirements(RevisionLog revisions) {
        FilterRegistrationBean<AnswerCache> filter = new FilterRegistrationBean<>(new AnswerCache(
                request -> requireNonNullElse(request.getParameter("method"), SizingMethod.ANNUAL.name())
                                .equals(SizingMethod.ANNUAL.name())
                        ? revisions.lastChange()
                        : Optional.empty()));
        filter.addUrlPatterns("/api/v1/requirements");
        return filter;
    }
}
