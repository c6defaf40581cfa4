package dev.punctual.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemFiles;
import dev.punctual.rest.ConcurrencyLimit;
import dev.punctual.rest.ProblemDocument;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The body of the current request, within a size limit. Its format is detected from its bytes, and not from its
 * {@code Content-Type}.
 */
@RequestScoped
public class RequestBody {
    /** The limit for an ordinary body. It is low because such bodies are read outside the concurrency limit. */
    private static final int SMALL_MEGABYTES = 4;

    private static final int LARGE_MEGABYTES = ProblemFiles.MAX_BYTES >> 20;

    @Inject
    HttpServletRequest request;

    @Inject
    ConcurrencyLimit concurrency;

    private byte @Nullable [] content;

    public JsonNode json() {
        return Json.parse(bytes());
    }

    public byte[] bytes() {
        return read(SMALL_MEGABYTES);
    }

    /** Reads a body that may be a whole problem and runs the work on it, once the {@link ConcurrencyLimit} has room. */
    public <T> T withLarge(Function<byte[], T> work) {
        return concurrency.large(() -> work.apply(read(LARGE_MEGABYTES)));
    }

    /** Reads the body once and keeps it, so the limit of the first call is the one that applies. */
    private byte[] read(int megabytes) {
        if (content == null) {
            content = receive(megabytes);
        }
        return content;
    }

    private byte[] receive(int megabytes) {
        String type = Objects.toString(request.getContentType(), "").toLowerCase(Locale.ROOT);
        String encoding = Objects.toString(request.getHeader(HttpHeaders.CONTENT_ENCODING), "identity");
        if (type.startsWith("multipart/") || !encoding.equalsIgnoreCase("identity")) {
            throw new ProblemDocument(
                            Status.UNSUPPORTED_MEDIA_TYPE,
                            "Send the file itself as the body, with no form or Content-Encoding:"
                                    + " curl --data-binary @FILE.")
                    .toException();
        }
        int limit = megabytes << 20;
        if (request.getContentLengthLong() <= limit) {
            try {
                byte[] bytes = request.getInputStream().readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            } catch (IOException broken) {
                throw new ProblemDocument(Status.BAD_REQUEST, "The body could not be read to its end.").toException();
            }
        }
        throw new ProblemDocument(Status.REQUEST_ENTITY_TOO_LARGE, "This endpoint takes at most " + megabytes + " MiB.")
                .toException();
    }
}
