package bio.lode.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.Refusal;
import bio.lode.app.access.AccountBook;
import bio.lode.app.access.Role;
import bio.lode.app.access.Visitor;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out who each request is from, logs users in and out, and keeps strangers from the API. */
@WebFilter(urlPatterns = "/*", asyncSupported = true)
public class LoginGate extends HttpFilter {
    private static final long serialVersionUID = 1;
    private static final String COOKIE = "lode-login";
    private static final String BEARER = "Bearer ";
    private static final Pattern OF_CORPORA = Pattern.compile("/api/v1/corpora(?:/([^/]+)(?:/.*)?)?");

    /** A path of this site, and never the start of another's address. */
    private static final Pattern OWN_PAGE = Pattern.compile("[a-z][a-z0-9-]*(?:[/?][!-\\[\\]-~]*)?");

    @Inject
    transient Visitor visitor;

    @Inject
    transient AccountBook accounts;

    @Inject
    transient RequestRate rate;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        boolean posts = request.getMethod().equals("POST");
        try (Visitor.Visit visit = visitor.arrive(secretOf(request))) {
            Optional<Problem> tooMany = rate.objection(clientOf(request), System.nanoTime());
            if (tooMany.isPresent()) {
                response.setIntHeader("Retry-After", 1);
                refuse(response, tooMany.get());
            } else if (posts && path.equals("/login")) {
                logIn(request, response);
            } else if (posts && path.equals("/logout")) {
                Optional.ofNullable(cookieOf(request)).ifPresent(accounts::logOut);
                startAnew(request, response, "", Duration.ZERO, "");
            } else if (path.startsWith("/api/") && !visitor.has(Role.READER) && !isPublic(request, path)) {
                response.setHeader("WWW-Authenticate", "Bearer");
                refuse(
                        response,
                        Problem.of(
                                401,
                                "this needs an API token, sent as 'Authorization: Bearer TOKEN'. Make one on your account's page"));
            } else {
                chain.doFilter(request, response);
            }
        } catch (Refusal refusal) {
            refuse(response, Problem.of(refusal));
        }
    }

    /** Behind a proxy all share one address, so an account counts by itself. */
    private String clientOf(HttpServletRequest request) {
        return visitor.account().map(account -> "account " + account.name()).orElseGet(request::getRemoteAddr);
    }

    /** A token that is no longer good is told so, and is not taken for a guest. */
    private boolean isPublic(HttpServletRequest request, String path) {
        Matcher route = OF_CORPORA.matcher(path);
        return request.getMethod().equals("GET")
                && request.getHeader("Authorization") == null
                && route.matches()
                && (route.group(1) == null || visitor.mayRead(route.group(1)));
    }

    private void logIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.setCharacterEncoding(UTF_8.name());
        String next = Optional.ofNullable(request.getParameter("next"))
                .filter(OWN_PAGE.asMatchPredicate())
                .orElse("");
        try {
            String secret = accounts.logIn(
                    Objects.toString(request.getParameter("username"), ""),
                    Objects.toString(request.getParameter("password"), ""),
                    request.getRemoteAddr());
            startAnew(request, response, secret, AccountBook.LOGIN_LASTS, next);
        } catch (Refusal refusal) {
            String cause = refusal.kind() == Refusal.Kind.FORBIDDEN ? "wrong" : "wait";
            redirect(response, "login?failed=" + cause + "&next=" + URLEncoder.encode(next, UTF_8));
        }
    }

    /** The pages that the last user had open end with their session. */
    private static void startAnew(
            HttpServletRequest request, HttpServletResponse response, String secret, Duration lasts, String page) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
        response.addHeader(
                "Set-Cookie", COOKIE + "=" + secret + "; Path=/; HttpOnly; SameSite=Lax; Max-Age=" + lasts.toSeconds());
        redirect(response, page);
    }

    /** Without a scheme and host, which a proxy may have changed. */
    private static void redirect(HttpServletResponse response, String page) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", "/" + page);
    }

    private static void refuse(HttpServletResponse response, Problem problem) throws IOException {
        response.setStatus(problem.status());
        response.setContentType(Problem.MEDIA_TYPE);
        response.getOutputStream().write(new ObjectMapper().writeValueAsBytes(problem));
    }

    private static @Nullable String secretOf(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : cookieOf(request);
    }

    private static @Nullable String cookieOf(HttpServletRequest request) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals(COOKIE))
                .map(Cookie::getValue)
                .findFirst()
                .orElse(null);
    }
}
