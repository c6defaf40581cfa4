package dev.punctual.rest;

import dev.punctual.format.Json;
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
import java.util.Set;

/** Lets nothing but health and the OpenAPI document through without the key. It stands before all routing. */
@WebFilter("/*")
public class KeyFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;
    private static final String SCHEME = "Bearer ";
    private static final Set<String> OPEN = Set.of(Api.ROOT + "/health", Api.ROOT + "/openapi.json");

    @Inject
    transient AdminKey key;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        // The raw path, so that no other spelling of a route can pass for an open one.
        String path = request.getRequestURI().substring(request.getContextPath().length());
        boolean open = OPEN.contains(path) && Set.of("GET", "HEAD").contains(request.getMethod());
        if (!open && !hasKey(request)) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"punctual\"");
            refuse(
                    response,
                    Response.Status.UNAUTHORIZED,
                    "Send a valid key in the header 'Authorization: Bearer KEY'. The API is described at "
                            + request.getContextPath() + Api.ROOT + "/openapi.json.");
        } else if (!path.startsWith(Api.ROOT + "/")) {
            refuse(response, Response.Status.NOT_FOUND, ErrorMapper.NO_ROUTE);
        } else if (path.contains(";") || path.contains("%00")) {
            // JAX-RS would cut an id short at a semicolon, and so act on another record. PostgreSQL has no NUL.
            refuse(
                    response,
                    Response.Status.BAD_REQUEST,
                    "A path cannot hold a NUL, and a semicolon must be written as %3B.");
        } else {
            chain.doFilter(request, response);
        }
    }

    private boolean hasKey(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null
                && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && key.matches(header.substring(SCHEME.length()).strip());
    }

    private static void refuse(HttpServletResponse response, Response.Status status, String detail) throws IOException {
        response.setStatus(status.getStatusCode());
        response.setContentType(ProblemDocument.MEDIA_TYPE);
        response.getOutputStream().write(Json.compact(new ProblemDocument(status, detail).toJson()));
    }
}
