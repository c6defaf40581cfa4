package dev.punctual.rest.access;

import dev.punctual.format.Json;
import dev.punctual.rest.Api;
import dev.punctual.rest.ErrorMapper;
import dev.punctual.rest.ProblemDocument;
import dev.punctual.scheduling.Metrics;
import dev.punctual.scheduling.NodeSettings;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Identifies the caller of every HTTP request before it is routed, and refuses unknown callers. Only the health checks,
 * the API's description and the board's files are open to anyone.
 */
@WebFilter("/*")
public class AuthenticationFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;
    private static final Pattern OPEN = Pattern.compile(
            "/|/(docs|board)(/([\\w-]+(\\.\\w+)*)?)?|" + Api.ROOT + "/(openapi\\.json|health(/live|/ready)?)");

    @Inject
    transient Identities identities;

    @Inject
    transient NodeSettings node;

    @Inject
    transient Metrics metrics;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long started = System.nanoTime();
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        // Match the raw path, so that no other spelling of an endpoint can pass for an open one.
        String path = request.getRequestURI().substring(request.getContextPath().length());
        boolean open = OPEN.matcher(path).matches() && Set.of("GET", "HEAD").contains(request.getMethod());
        ProblemDocument refusal = open ? null : check(request, response, path);
        if (refusal != null) {
            response.setStatus(refusal.status().getStatusCode());
            response.setContentType(ProblemDocument.MEDIA_TYPE);
            response.getOutputStream().write(Json.compact(refusal.toJson()));
        } else if (Set.of("/", "/board", "/docs").contains(path)) {
            response.sendRedirect(request.getContextPath() + (path.equals("/") ? "/board" : path) + "/");
        } else {
            chain.doFilter(request, response);
        }
        metrics.answered(request.getMethod(), response.getStatus(), (System.nanoTime() - started) / 1e9);
    }

    private @Nullable ProblemDocument check(HttpServletRequest request, HttpServletResponse response, String path) {
        Optional<Caller> caller;
        try {
            caller = identities.identify(request);
        } catch (RuntimeException failure) {
            return ErrorMapper.describe(failure);
        }
        if (caller.isEmpty()) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"punctual\"");
            return new ProblemDocument(
                    Response.Status.UNAUTHORIZED,
                    "Send a valid key in the header 'Authorization: Bearer KEY'. The API is described at "
                            + request.getContextPath() + "/docs/.");
        }
        request.setAttribute(Caller.ATTRIBUTE, caller.get());
        if (!path.startsWith(Api.ROOT + "/")) {
            return new ProblemDocument(Response.Status.NOT_FOUND, ErrorMapper.NO_ENDPOINT);
        }
        if (!node.servesApi() && !path.equals(Api.ROOT + "/metrics")) {
            return new ProblemDocument(
                    Response.Status.NOT_FOUND, "This node is a worker; it serves only health and metrics.");
        }
        // JAX-RS would cut an id short at a semicolon, and so act on another record. PostgreSQL has no NUL.
        return path.contains(";") || path.contains("%00")
                ? new ProblemDocument(
                        Response.Status.BAD_REQUEST,
                        "A path cannot hold a NUL, and a semicolon must be written as %3B.")
                : null;
    }
}
