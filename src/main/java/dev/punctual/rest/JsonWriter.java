package dev.punctual.rest;

import java.util.function.Function;
import java.io.IOException;
import dev.punctual.format.Json;
import dev.punctual.format.JsonBuilder;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.core.MultivaluedMap;
import java.io.OutputStream;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.ext.Provider;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Writes the trees of the format package, so that no server's own JSON mapper has a say. */
@Provider
@Produces({MediaType.APPLICATION_JSON, ProblemDocument.MEDIA_TYPE})
public class JsonWriter implements MessageBodyWriter<JsonNode> {
    /** A list is an object, so that paging can be added to it. */
    static <T> JsonNode items(List<T> values, Function<T, ?> writer) {
        return new JsonBuilder().put("items", JsonBuilder.array(values, writer)).build();
    }

    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return JsonNode.class.isAssignableFrom(type);
    }

    @Override
    public void writeTo(JsonNode tree, Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType,
            MultivaluedMap<String, Object> headers, OutputStream body) throws IOException {
        body.write(Json.compact(tree));
        body.write('\n');
    }
}
