package dev.punctual.rest.access;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.ProblemDocument;
import dev.punctual.store.access.Role;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.util.Set;

/** Checks that the caller has the role that the endpoint requires by {@link NeedsRole}, before the endpoint runs. */
@Provider
@SuppressWarnings("NullAway.Init")
public class AuthorizationFilter implements ContainerRequestFilter {
    @Context
    ResourceInfo endpoint;

    @Context
    HttpServletRequest request;

    @Override
    public void filter(ContainerRequestContext call) {
        Caller caller = (Caller) request.getAttribute(Caller.ATTRIBUTE);
        // AuthenticationFilter lets a call through without a caller only if the endpoint is open to anyone.
        if (caller == null) {
            return;
        }
        NeedsRole needs = endpoint.getResourceMethod().getAnnotation(NeedsRole.class);
        needs = needs != null ? needs : endpoint.getResourceClass().getAnnotation(NeedsRole.class);
        Role role = needs != null
                ? needs.value()
                : Set.of("GET", "HEAD").contains(call.getMethod()) ? Role.VIEWER : Role.PLANNER;
        String territoryId = call.getUriInfo().getPathParameters().getFirst("territory");
        boolean anywhere = needs != null && needs.anywhere();
        if (!(territoryId != null
                ? caller.hasIn(territoryId, role)
                : anywhere ? caller.hasSomewhere(role) : caller.hasEverywhere(role))) {
            String where = territoryId != null ? " in this territory." : anywhere ? "." : " in all territories.";
            call.abortWith(new ProblemDocument(
                            Response.Status.FORBIDDEN, "This needs the role " + JsonBuilder.code(role) + where)
                    .toResponse()
                    .build());
        }
    }
}
