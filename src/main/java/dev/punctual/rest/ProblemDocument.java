package dev.punctual.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.input.InputError;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** An error response in the format of RFC 9457, with the bad fields in {@code errors}. */
public record ProblemDocument(Response.StatusType status, String detail, List<InputError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public ProblemDocument(Response.StatusType status, String detail) {
        this(status, detail, List.of());
    }

    public ObjectNode toJson() {
        return new JsonBuilder()
                .put("type", "about:blank")
                .put("title", status.getReasonPhrase())
                .put("status", status.getStatusCode())
                .put("detail", detail)
                .putAny(
                        "errors",
                        errors,
                        error -> new JsonBuilder()
                                .put("path", error.path())
                                .put("message", error.message())
                                .build())
                .build();
    }

    public Response.ResponseBuilder toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(toJson());
    }

    public WebApplicationException toException() {
        return new WebApplicationException(toResponse().build());
    }
}
