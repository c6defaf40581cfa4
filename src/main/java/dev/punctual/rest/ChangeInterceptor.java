package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.Json;
import dev.punctual.input.Checks;
import dev.punctual.rest.access.Caller;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.schedule.Digests;
import dev.punctual.store.access.AuditTrail;
import dev.punctual.store.access.IdempotencyStore;
import dev.punctual.store.database.Database;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Wraps every endpoint that is marked {@link AuditedChange}, so that the endpoints need no code for transactions,
 * auditing or repeats.
 *
 * <p>For each call it reads the body, waits for room in the {@link ConcurrencyLimit}, and opens a transaction. If a
 * POST repeats an {@code Idempotency-Key}, it returns the stored response and does not call the endpoint. Otherwise it
 * calls the endpoint, writes the audit entry, and stores the response under the key, if there is one. All of this
 * commits together, and an exception rolls all of it back. A dry run is neither audited nor remembered.
 */
@AuditedChange
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class ChangeInterceptor {
    /** The field in which an answer may count what it changed. A call that changed nothing leaves no audit entry. */
    public static final String CHANGED = "changed";

    private static final int UNPROCESSABLE = 422;

    @Inject
    Database database;

    @Inject
    AuditTrail audit;

    @Inject
    IdempotencyStore idempotency;

    @Inject
    ConcurrencyLimit concurrency;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @Inject
    HttpServletRequest request;

    /** The body is read first, so that a slow sender holds no connection to the database. */
    @AroundInvoke
    Object around(InvocationContext endpoint) {
        Function<byte[], Response> change = bytes -> concurrency.change(
                Objects.toString(territoryId(endpoint), ""), () -> database.atomically(() -> once(endpoint, bytes)));
        return endpoint.getMethod().getAnnotation(AuditedChange.class).large()
                ? body.withLarge(change)
                : change.apply(body.bytes());
    }

    private Response once(InvocationContext endpoint, byte[] bytes) {
        String actor = Caller.of(request).name();
        String action = request.getMethod() + " "
                + request.getRequestURI().substring(request.getContextPath().length() + Api.ROOT.length());
        String key = request.getMethod().equals("POST") ? request.getHeader("Idempotency-Key") : null;
        if (!endpoint.getMethod().getAnnotation(AuditedChange.class).hasParameters()) {
            // Refuse any query parameter. Above all, a caller who asks for a dry run must not get a real change.
            query.read(fields -> true);
        } else if (query.isDryRun()) {
            return proceed(endpoint);
        }
        if (key == null) {
            return audited(endpoint, actor, action);
        }
        new Checks().text("Idempotency-Key", key).throwIfAny();
        String fingerprint = Digests.sha256(
                (action + "?" + request.getQueryString() + "\n").getBytes(StandardCharsets.UTF_8), bytes);
        return idempotency
                .claim(actor, key, fingerprint)
                .map(earlier -> replay(earlier, fingerprint))
                .orElseGet(() -> {
                    Response response = audited(endpoint, actor, action);
                    idempotency.remember(
                            actor,
                            key,
                            new IdempotencyStore.Answer(
                                    fingerprint,
                                    response.getStatus(),
                                    Objects.toString(response.getLocation(), ""),
                                    Json.compact(withoutSecret(response))));
                    return response;
                });
    }

    private Response audited(InvocationContext endpoint, String actor, String action) {
        Response response = proceed(endpoint);
        if (response.getEntity() instanceof JsonNode answer
                && answer.path(CHANGED).asInt(1) == 0) {
            return response;
        }
        audit.record(
                actor,
                territoryId(endpoint),
                action,
                request.getMethod().equals("POST") ? outcome(withoutSecret(response)) : null);
        return response;
    }

    /**
     * The territory that the call is for, if any. By convention it is the first parameter of an endpoint under a
     * territory.
     */
    private @Nullable String territoryId(InvocationContext endpoint) {
        return request.getRequestURI().contains(Api.ROOT + "/territories/")
                ? (String) endpoint.getParameters()[0]
                : null;
    }

    /**
     * Summarises a POST's response for the audit trail. It keeps the ids and counts, and drops a customer's address and
     * all nested data, which includes attributes.
     */
    private static String outcome(ObjectNode answer) {
        answer.remove("address");
        answer.properties()
                .removeIf(field ->
                        field.getValue().isContainerNode() && !field.getKey().equals("territories"));
        return answer.toString();
    }

    private static ObjectNode withoutSecret(Response response) {
        return ((ObjectNode) response.getEntity()).deepCopy().without("secret");
    }

    private static Response proceed(InvocationContext endpoint) {
        try {
            return (Response) endpoint.proceed();
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception undeclared) {
            throw new IllegalStateException(undeclared);
        }
    }

    private static Response replay(IdempotencyStore.Answer earlier, String fingerprint) {
        if (!earlier.fingerprint().equals(fingerprint)) {
            throw new ProblemDocument(
                            new OtherStatus(UNPROCESSABLE, "Unprocessable Content"),
                            "This Idempotency-Key was used for another request.")
                    .toException();
        }
        return Response.status(earlier.status())
                .entity(Json.parse(earlier.body()))
                .header(HttpHeaders.LOCATION, earlier.location().isEmpty() ? null : earlier.location())
                .header("Idempotent-Replayed", true)
                .build();
    }

    /** An HTTP status for which Jakarta REST 3.1 has no constant. */
    private record OtherStatus(int getStatusCode, String getReasonPhrase) implements Response.StatusType {
        @Override
        public Response.Status.Family getFamily() {
            return Response.Status.Family.familyOf(getStatusCode);
        }
    }
}
