package dev.punctual.rest;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** Swagger UI over the API's description, from files in the WAR, so that it works without the internet. */
@WebServlet("/docs/*")
public class DocsServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Map<String, String> TYPES = Map.of(
            "/index.html",
            "text/html",
            "/start.js",
            "text/javascript",
            "/swagger-ui-bundle.js",
            "text/javascript",
            "/swagger-ui.css",
            "text/css");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = Objects.toString(request.getPathInfo(), "/").replaceFirst("^/$", "/index.html");
        String type = TYPES.get(name);
        if (type == null) {
            response.setStatus(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        response.setContentType(type + ";charset=utf-8");
        response.setHeader(
                "Content-Security-Policy",
                "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'");
        try (InputStream file =
                DocsServlet.class.getResourceAsStream((name.startsWith("/swagger") ? webjar() : "docs") + name)) {
            file.transferTo(response.getOutputStream());
        }
    }

    private static String webjar() throws IOException {
        Properties build = new Properties();
        try (InputStream file =
                DocsServlet.class.getResourceAsStream("/META-INF/maven/org.webjars/swagger-ui/pom.properties")) {
            build.load(file);
        }
        return "/META-INF/resources/webjars/swagger-ui/" + build.getProperty("version");
    }
}
