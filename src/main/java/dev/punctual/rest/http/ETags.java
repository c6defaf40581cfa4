package dev.punctual.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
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

/** Computes ETags, which are digests of a resource's JSON, and applies {@code If-Match} and {@code If-None-Match}. */
@RequestScoped
public class ETags {
    /** The fields of a territory that the server changes by itself. */
    private static final List<String> SERVER_FIELDS = List.of("currentPlanId", "nextNightlyAt");
    /** The Base64 characters of a digest that an ETag keeps, which are 132 bits. */
    private static final int DIGEST_LENGTH = 22;

    @Inject
    HttpServletRequest request;

    @Inject
    Territories territories;

    /** Answers a GET, with 304 if the caller already has this version. */
    public Response read(JsonNode json) {
        return answer(tag(json), () -> json);
    }

    /** Answers a GET for content that never changes. The id is the ETag, so a 304 does not need the content. */
    public Response readUnchanging(String id, Supplier<Object> content) {
        return answer(quoted(id), content);
    }

    /**
     * Answers a GET for content that is costly to calculate and changes with time. The ETag has two parts: a digest of
     * the inputs, and a digest of the content without {@code ignoredField}. The answer is 304 if either part matches,
     * and the content is not calculated if the first does.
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

    /** Answers a PUT or a PATCH, with the new ETag. */
    public Response written(boolean created, JsonNode json) {
        // A resource that does not exist cannot be locked, so another caller may have created it since the check.
        if (!created && "*".equals(request.getHeader(HttpHeaders.IF_NONE_MATCH))) {
            throw new ProblemDocument(Response.Status.PRECONDITION_FAILED, "The resource exists already.")
                    .toException();
        }
        return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                .entity(json)
                .header(HttpHeaders.ETAG, tag(json))
                .build();
    }

    /**
     * Refuses a change with 412 if its {@code If-Match} or {@code If-None-Match} condition fails. If there is a
     * condition, the territory stays locked until the change is committed.
     */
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
                                    ? "The resource does not exist."
                                    : "The resource's ETag is now " + tag
                                            + ". Get it again, and repeat the change on that version.")
                    .toException();
        }
    }

    /** The ETag of a resource. It has a second part if the resource has fields that the server changes by itself. */
    private static String tag(JsonNode json) {
        String settings = digest(json, SERVER_FIELDS);
        return quoted(SERVER_FIELDS.stream().anyMatch(json::has) ? settings + "." + digest(json, List.of()) : settings);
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

    /**
     * Whether an {@code If-Match} header matches. Only the first part of the ETag counts, so that a change by the
     * server itself, such as a new current plan, does not make a caller's edit fail.
     */
    private static boolean hasSameSettings(String header, @Nullable String tag) {
        UnaryOperator<String> firstPart = whole -> whole.replaceFirst("\\.[\\w-]+\"$", "\"");
        return tag != null
                && tags(header)
                        .anyMatch(wanted ->
                                wanted.equals("*") || firstPart.apply(wanted).equals(firstPart.apply(tag)));
    }

    /**
     * The ETags in a header, without {@code W/}. A compressing proxy makes a tag weak, but it names the same version.
     */
    private static Stream<String> tags(@Nullable String header) {
        return Stream.ofNullable(header)
                .flatMap(list -> Arrays.stream(list.split(",", 0)))
                .map(tag -> tag.strip().replaceFirst("^W/", ""));
    }
}
