package org.headroom.uncertainty.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.platform.http.Routes;
import org.headroom.platform.list.AnswerCache;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.problem.ProblemException;
import org.headroom.uncertainty.store.RevisionLog;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Dashboards ask for the same day over and over, and writing it out costs far more than checking that nothing has changed. */
@Configuration(proxyBeanMethods = false)
class RequirementCache {
    private record Inputs(Period hours, Map<String, List<String>> otherParameters, Instant lastChange) {}

    @Bean
    FilterRegistrationBean<AnswerCache> cachedRequirements(RevisionLog revisions) {
        FilterRegistrationBean<AnswerCache> filter =
                new FilterRegistrationBean<>(new AnswerCache(request -> inputs(request, revisions)));
        filter.addUrlPatterns(Routes.PREFIX + "/requirements");
        return filter;
    }

    /** A window that moves with the clock asks for the same hours for an hour.  */
    private static Optional<Inputs> inputs(HttpServletRequest request, RevisionLog revisions) {
        Map<String, List<String>> parameters = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> parameters.put(name, List.of(values)));
        List<String> from = requireNonNullElse(parameters.remove("from"), List.of());
        List<String> to = requireNonNullElse(parameters.remove("to"), List.of());
        if (from.size() != 1 || to.size() != 1) {
            return Optional.empty();
        }
        try {
            Period hours = new PeriodQuery(from.get(0), to.get(0)).period().wholeHours();
            return revisions.lastChange().map(change -> new Inputs(hours, parameters, change));
        } catch (InvalidValueException | ProblemException leftToTheRoute) {
            return Optional.empty();
        }
    }
}
