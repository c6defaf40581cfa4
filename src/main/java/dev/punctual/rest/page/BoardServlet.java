package dev.punctual.rest.page;

import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.Api;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** The dispatcher's board. Its files hold no data; it calls the API like any other client. */
@WebServlet(value = "/board/*", loadOnStartup = 1)
@SuppressWarnings("NullAway.Init")
public class BoardServlet extends PageServlet {
    private static final long serialVersionUID = 1L;
    private static final Pattern TILES = Pattern.compile("(https?://(?:\\{s}\\.)?[\\w.-]+(?::\\d+)?)/\\S*\\{z}\\S*");

    private byte[] settings;
    private String tileOrigin;

    @Inject
    transient Config config;

    @Override
    public void init() {
        String tiles =
                config.getOptionalValue("punctual.tiles.url", String.class).orElse(null);
        Matcher address = TILES.matcher(Objects.toString(tiles, ""));
        if (tiles != null && !address.matches()) {
            throw new IllegalStateException(
                    "PUNCTUAL_TILES_URL must be like https://tiles.example.com/{z}/{x}/{y}.png");
        }
        tileOrigin = tiles == null ? "" : " " + address.group(1).replace("{s}", "*");
        settings = Json.compact(new JsonBuilder()
                .put("tiles", tiles)
                .put(
                        "attribution",
                        config.getOptionalValue("punctual.tiles.attribution", String.class)
                                .orElse(null))
                .build());
    }

    @Override
    @Nullable
    InputStream open(String name) throws IOException {
        if (name.equals("settings.json")) {
            return new ByteArrayInputStream(settings);
        }
        return name.startsWith("leaflet")
                ? fromWebjar("org.webjars.npm", "leaflet", "dist/" + name)
                : Api.class.getResourceAsStream("board/" + name);
    }

    @Override
    String contentSecurityPolicy() {
        return "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: blob:"
                + tileOrigin + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }
}
