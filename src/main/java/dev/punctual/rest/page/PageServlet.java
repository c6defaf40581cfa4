package dev.punctual.rest.page;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Serves a page and its files from the WAR, so that it works without the internet. */
abstract class PageServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "json",
            "application/json");

    /**
     * Opens a file of the page, or returns null if there is none. The authentication filter lets only plain names
     * through.
     */
    abstract @Nullable InputStream open(String name) throws IOException;

    abstract String contentSecurityPolicy();

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = Objects.toString(request.getPathInfo(), "/")
                .replaceFirst("^/$", "/index.html")
                .substring(1);
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        try (InputStream file = type == null ? null : open(name)) {
            if (file == null) {
                response.setStatus(HttpServletResponse.SC_NOT_FOUND);
                return;
            }
            response.setContentType(type + ";charset=utf-8");
            response.setHeader("Content-Security-Policy", contentSecurityPolicy());
            file.transferTo(response.getOutputStream());
        }
    }

    static @Nullable InputStream fromWebjar(String group, String artifact, String path) throws IOException {
        Properties build = new Properties();
        try (InputStream file = PageServlet.class.getResourceAsStream(
                "/META-INF/maven/" + group + "/" + artifact + "/pom.properties")) {
            build.load(file);
        }
        return PageServlet.class.getResourceAsStream(
                "/META-INF/resources/webjars/" + artifact + "/" + build.getProperty("version") + "/" + path);
    }
}
