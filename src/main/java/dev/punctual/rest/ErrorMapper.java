package dev.punctual.rest;

import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.database.Database;
import dev.punctual.store.queue.QueueFullException;
import dev.punctual.travel.road.TravelUnavailableException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;

/** Turns every failure into a problem document. Causes inside the server go to the log and not to the caller. */
@Provider
public class ErrorMapper implements ExceptionMapper<Throwable> {
    public static final String NO_ENDPOINT = "There is no such endpoint. See openapi.json.";
    /** The {@code Retry-After} that is sent when the queue is full. */
    private static final Integer SECONDS_TO_RETRY = 30;

    private static final Logger LOG = System.getLogger(ErrorMapper.class.getName());

    @Override
    public Response toResponse(Throwable failure) {
        if (failure instanceof WebApplicationException refusal) {
            Response response = refusal.getResponse();
            return response.hasEntity()
                    ? response
                    : routingFault(response.getStatusInfo())
                            .toResponse()
                            .header(HttpHeaders.ALLOW, response.getHeaderString(HttpHeaders.ALLOW))
                            .build();
        }
        return describe(failure)
                .toResponse()
                .header(HttpHeaders.RETRY_AFTER, failure instanceof QueueFullException ? SECONDS_TO_RETRY : null)
                .build();
    }

    private static ProblemDocument routingFault(Response.StatusType status) {
        return new ProblemDocument(
                status,
                switch (status.getStatusCode()) {
                    case 404 -> NO_ENDPOINT;
                    case 405 -> "This endpoint does not take that method. The Allow header lists those it takes.";
                    case 406 -> "The Accept header rules out every type that this endpoint can give.";
                    default -> "The request's line or headers are malformed.";
                });
    }

    public static ProblemDocument describe(Throwable failure) {
        if (failure instanceof InvalidInputException refusal) {
            List<InputError> errors = refusal.errors();
            InputError first = errors.get(0);
            String detail = (first.path().isEmpty() ? "The input " + first.message() : first.toString())
                    + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "");
            return new ProblemDocument(Status.BAD_REQUEST, detail, errors);
        }
        if (failure instanceof MissingException) {
            return new ProblemDocument(Status.NOT_FOUND, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof ConflictException conflict) {
            return new ProblemDocument(Status.CONFLICT, String.valueOf(conflict.getMessage()), conflict.records());
        }
        if (failure instanceof QueueFullException) {
            return new ProblemDocument(Status.TOO_MANY_REQUESTS, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof TravelUnavailableException) {
            return new ProblemDocument(Status.SERVICE_UNAVAILABLE, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof CancellationException) {
            return new ProblemDocument(
                    Status.SERVICE_UNAVAILABLE, "The travel times were not ready in time. Start a run instead.");
        }
        UUID incident = UUID.randomUUID();
        LOG.log(Level.ERROR, "Incident " + incident, failure);
        String seeLog = " The server's log has the cause, under incident " + incident + ".";
        if (failure instanceof OutOfMemoryError) {
            return new ProblemDocument(Status.SERVICE_UNAVAILABLE, "The server ran out of memory." + seeLog);
        }
        return Database.isOutage(failure)
                ? new ProblemDocument(Status.SERVICE_UNAVAILABLE, "The database is not available." + seeLog)
                : new ProblemDocument(Status.INTERNAL_SERVER_ERROR, "The request failed." + seeLog);
    }
}
