package dev.punctual.rest.page;

import dev.punctual.rest.Api;
import jakarta.servlet.annotation.WebServlet;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Swagger UI over the API's description. */
@WebServlet("/docs/*")
public class DocsServlet extends PageServlet {
    private static final long serialVersionUID = 1L;

    @Override
    @Nullable
    InputStream open(String name) throws IOException {
        return name.startsWith("swagger")
                ? fromWebjar("org.webjars", "swagger-ui", name)
                : Api.class.getResourceAsStream("docs/" + name);
    }

    @Override
    String contentSecurityPolicy() {
        return "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";
    }
}
