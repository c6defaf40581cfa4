package dev.punctual.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.ProblemDocument;
import dev.punctual.store.database.Page;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.function.Function;

/** Writes JSON responses with Punctual's own writer, so that they are the same on every application server. */
@Provider
@Produces({MediaType.APPLICATION_JSON, ProblemDocument.MEDIA_TYPE})
public class JsonWriter implements MessageBodyWriter<JsonNode> {

    public static <T> JsonNode page(Page<T> page, Function<T, ?> writer) {
        return new JsonBuilder()
                .put("items", JsonBuilder.array(page.items(), writer))
                .put("nextCursor", page.next(), QueryParameters::cursor)
                .build();
    }

    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return JsonNode.class.isAssignableFrom(type);
    }

    @Override
    public void writeTo(
            JsonNode tree,
            Class<?> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        body.write(Json.compact(tree));
        body.write('\n');
    }
}
