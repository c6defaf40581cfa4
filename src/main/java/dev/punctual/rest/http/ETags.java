package dev.punctual.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.ProblemDocument;
import dev.punctual.schedule.Digests;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** ETags, which are digests of a resource's JSON, and the conditions that a caller puts on them. */
@RequestScoped
public class ETags {
    private static final List<String> MOVING = List.of("currentPlanId", "nextNightlyAt");
    private static final int DIGEST_LENGTH = 22;

    @Inject
    HttpServletRequest request;

    @Inject
    Territories territories;

    /** The answer to a GET, which is empty if the caller has this version already. */
    public Response read(JsonNode json) {
        return answer(tag(json), () -> json);
    }

    /** The same for what never changes, and need not be made for a caller who has it. */
    public Response readUnchanging(String id, Supplier<Object> content) {
        return answer(quoted(id), content);
    }

    /**
     * The same for what is costly to work out, and moves with the clock. The caller has it if either all that it is made from,
     * or all of it but one field, is as it was.
     */
    public Response readChanging(String inputs, String ignoredField, Supplier<ObjectNode> content) {
        String ofInputs = shortened(Digests.sha256(inputs));
        String known = tags(request.getHeader(HttpHeaders.IF_NONE_MATCH))
                .filter(tag -> tag.startsWith("\"" + ofInputs + "."))
                .findFirst()
                .orElse(null);
        if (known != null) {
            return Response.notModified().header(HttpHeaders.ETAG, "W/" + known).build();
        }
        ObjectNode json = content.get();
        String ofContent = digest(json, List.of(ignoredField));
        boolean same = tags(request.getHeader(HttpHeaders.IF_NONE_MATCH))
                .anyMatch(tag -> tag.endsWith("." + ofContent + "\""));
        return (same ? Response.notModified() : Response.ok(json))
                .header(HttpHeaders.ETAG, "W/" + quoted(ofInputs + "." + ofContent))
                .build();
    }

    private Response answer(String tag, Supplier<Object> content) {
        return (matches(request.getHeader(HttpHeaders.IF_NONE_MATCH), tag)
                        ? Response.notModified()
                        : Response.ok(content.get()))
                .header(HttpHeaders.ETAG, tag)
                .build();
    }

    /** The answer to a PUT. */
    public Response written(boolean created, JsonNode json) {
        // What does not exist cannot be locked, so a rival may have created it since the check.
        if (!created && "*".equals(request.getHeader(HttpHeaders.IF_NONE_MATCH))) {
            throw new ProblemDocument(Response.Status.PRECONDITION_FAILED, "It exists already.").toException();
        }
        return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                .entity(json)
                .header(HttpHeaders.ETAG, tag(json))
                .build();
    }

    /** Refuses a {@link AuditedChange} whose condition fails. The territory stays locked until the change is committed. */
    public void check(String territoryId, Supplier<JsonNode> current) {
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
        if ((mustMatch != null && !hasSameSettings(mustMatch, tag)) || matches(mustNotMatch, tag)) {
            throw new ProblemDocument(
                            Response.Status.PRECONDITION_FAILED,
                            tag == null
                                    ? "It does not exist."
                                    : "Its ETag is now " + tag + ". Get it again, and make the change to that.")
                    .toException();
        }
    }

    /** It has a second part if the resource has fields that move on by themselves. */
    private static String tag(JsonNode json) {
        String settings = digest(json, MOVING);
        return quoted(MOVING.stream().anyMatch(json::has) ? settings + "." + digest(json, List.of()) : settings);
    }

    private static String digest(JsonNode json, List<String> ignored) {
        return shortened(Digests.sha256(Json.compact(
                new JsonBuilder().build().<ObjectNode>setAll((ObjectNode) json).without(ignored))));
    }

    private static String shortened(String whole) {
        return whole.substring(0, DIGEST_LENGTH);
    }

    private static String quoted(String tag) {
        return "\"" + tag + "\"";
    }

    private static boolean matches(@Nullable String header, @Nullable String tag) {
        return tag != null && tags(header).anyMatch(wanted -> wanted.equals("*") || wanted.equals(tag));
    }

    /** A caller who sets the other fields need not care about those that move on by themselves. */
    private static boolean hasSameSettings(String header, @Nullable String tag) {
        UnaryOperator<String> firstPart = whole -> whole.replaceFirst("\\.[\\w-]+\"$", "\"");
        return tag != null
                && tags(header)
                        .anyMatch(wanted ->
                                wanted.equals("*") || firstPart.apply(wanted).equals(firstPart.apply(tag)));
    }

    /** A proxy that compresses makes a tag weak, though it still names the same version. */
    private static Stream<String> tags(@Nullable String header) {
        return Stream.ofNullable(header)
                .flatMap(list -> Arrays.stream(list.split(",", 0)))
                .map(tag -> tag.strip().replaceFirst("^W/", ""));
    }
}
