package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.Json;
import dev.punctual.format.JsonBuilder;
import dev.punctual.store.Digests;
import dev.punctual.store.MissingException;
import dev.punctual.store.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** ETags, which are digests of a resource's JSON, and the conditions that a caller puts on them. */
@RequestScoped
class Versions {
    @Inject
    HttpServletRequest request;

    @Inject
    Territories territories;

    /** The answer to a GET, which is empty if the caller has this version already. */
    Response read(JsonNode json) {
        String tag = tag(json);
        return (matches(request.getHeader(HttpHeaders.IF_NONE_MATCH), tag) ? Response.notModified() : Response.ok(json))
                .header(HttpHeaders.ETAG, tag)
                .build();
    }

    /** The answer to a PUT. */
    Response written(boolean created, JsonNode json) {
        // What does not exist cannot be locked, so a rival may have created it since the check.
        if (!created && "*".equals(request.getHeader(HttpHeaders.IF_NONE_MATCH))) {
            throw new ProblemDocument(Response.Status.PRECONDITION_FAILED, "It exists already.").toException();
        }
        return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                .entity(json)
                .header(HttpHeaders.ETAG, tag(json))
                .build();
    }

    /** Refuses a {@link Change} whose condition fails. The territory stays locked until the change is committed. */
    void check(String territoryId, Supplier<JsonNode> current) {
        String mustMatch = request.getHeader(HttpHeaders.IF_MATCH);
        String mustNotMatch = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        if (mustMatch == null && mustNotMatch == null) {
            return;
        }
        String tag;
        try {
            territories.lock(territoryId);
            tag = tag(current.get());
        } catch (MissingException absent) {
            tag = null;
        }
        if ((mustMatch != null && !matches(mustMatch, tag)) || matches(mustNotMatch, tag)) {
            throw new ProblemDocument(
                            Response.Status.PRECONDITION_FAILED,
                            tag == null
                                    ? "It does not exist."
                                    : "Its ETag is now " + tag + ". Get it again, and make the change to that.")
                    .toException();
        }
    }

    private static String tag(JsonNode json) {
        // These move on by themselves, and a caller who sets the other fields need not care.
        JsonNode settled = new JsonBuilder()
                .build()
                .<ObjectNode>setAll((ObjectNode) json)
                .without(List.of("currentPlanId", "nextNightlyAt"));
        return "\"" + Digests.sha256(Json.compact(settled)).substring(0, 22) + "\"";
    }

    /** A proxy that compresses makes a tag weak, though it still names the same version. */
    private static boolean matches(@Nullable String header, @Nullable String tag) {
        return header != null
                && tag != null
                && Arrays.stream(header.split(",", 0))
                        .map(String::strip)
                        .anyMatch(wanted -> wanted.equals("*") || wanted.equals(tag) || wanted.equals("W/" + tag));
    }
}
