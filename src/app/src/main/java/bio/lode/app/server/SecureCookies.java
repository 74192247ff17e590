package bio.lode.app.server;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Keeps a browser that came by TLS from sending Lode's cookies without it. Lode itself speaks plain HTTP, and learns of
 * TLS from the browser's {@code Origin} or a proxy's {@code X-Forwarded-Proto}. Neither needs to be trusted: a false
 * one only restricts its sender's own cookies.
 */
@Singleton
final class SecureCookies {
    private static final int BEFORE_THE_SERVLETS = 9_000;
    private static final String SET_COOKIE = "Set-Cookie";

    void install(@Observes Filters filters) {
        filters.register(SecureCookies::watch, BEFORE_THE_SERVLETS);
    }

    private static void watch(RoutingContext context) {
        if (saysHttps(context.request(), "Origin") || saysHttps(context.request(), "X-Forwarded-Proto")) {
            context.addHeadersEndHandler(end -> secure(context.response().headers()));
        }
        context.next();
    }

    /** Of several proxies, the first in the list is the one that the browser spoke to. */
    private static boolean saysHttps(HttpServerRequest request, String header) {
        return Objects.toString(request.getHeader(header), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("https");
    }

    private static void secure(MultiMap headers) {
        List<String> cookies = headers.getAll(SET_COOKIE);
        if (!cookies.isEmpty()) {
            headers.set(
                    SET_COOKIE,
                    cookies.stream().map(cookie -> cookie + "; Secure").toList());
        }
    }
}
