package org.headroom.platform.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Supplier;
import org.headroom.platform.list.Listing;
import org.headroom.platform.list.ListingFormats;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Spring picks the answer's format after the route has run, which is too late to refuse one that has stored something. */
final class AcceptableFormat implements HandlerInterceptor {
    private final Supplier<ContentNegotiationManager> negotiation;

    AcceptableFormat(Supplier<ContentNegotiationManager> negotiation) {
        this.negotiation = negotiation;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws HttpMediaTypeNotAcceptableException {
        // A route that writes its own answer has declared its format, and Spring has checked that.
        if (handler instanceof HandlerMethod route && !route.isVoid()) {
            List<MediaType> offered =
                    Listing.class.isAssignableFrom(route.getReturnType().getParameterType())
                            ? List.of(MediaType.APPLICATION_JSON, new MediaType("text", "csv"), ListingFormats.XLSX)
                            : List.of(MediaType.APPLICATION_JSON);
            List<MediaType> wanted = negotiation.get().resolveMediaTypes(new ServletWebRequest(request));
            if (wanted.stream().noneMatch(type -> offered.stream().anyMatch(type::isCompatibleWith))) {
                throw new HttpMediaTypeNotAcceptableException(offered);
            }
        }
        return true;
    }
}
