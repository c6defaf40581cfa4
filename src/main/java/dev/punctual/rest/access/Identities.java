package dev.punctual.rest.access;

import dev.punctual.store.access.ApiKeys;
import dev.punctual.store.access.Role;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Tells who is calling: from the operator's key, a stored key, the host's token, or the container's principal. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
class Identities {
    private static final Logger LOG = System.getLogger(Identities.class.getName());

    private byte @Nullable [] adminKey;
    private @Nullable TokenVerifier tokens;
    private boolean trustsContainer;

    @Inject
    Config config;

    @Inject
    ApiKeys keys;

    @Inject
    Territories territories;

    /** Reads the settings at deployment, so that a wrong setting stops the deployment. */
    void load(@Observes Startup event) {
        adminKey = config.getOptionalValue("punctual.admin.key", String.class)
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .orElse(null);
        tokens = config.getOptionalValue("punctual.jwt.keys", String.class)
                .map(location -> new TokenVerifier(location, config))
                .orElse(null);
        trustsContainer = config.getOptionalValue("punctual.container.identity", Boolean.class)
                .orElse(false);
        if (adminKey == null && tokens == null && !trustsContainer) {
            LOG.log(Level.WARNING, "PUNCTUAL_ADMIN_KEY is not set, so only keys that are already stored are accepted");
        }
    }

    Optional<Caller> identify(HttpServletRequest request) {
        String[] header = Objects.toString(request.getHeader(HttpHeaders.AUTHORIZATION), "")
                .strip()
                .split(" +", 2);
        String credentials = header.length == 2 ? header[1] : "";
        Optional<Caller> caller = header[0].equalsIgnoreCase("Bearer") ? ofBearer(credentials) : Optional.empty();
        if (caller.isPresent() || !trustsContainer || isFromAnotherSite(request)) {
            return caller;
        }
        if (request.getUserPrincipal() == null && header[0].equalsIgnoreCase("Basic")) {
            logIn(request, credentials);
        }
        return Optional.ofNullable(request.getUserPrincipal())
                .map(user -> Caller.ofGroups(user.getName(), request::isUserInRole, territories.ids()));
    }

    private Optional<Caller> ofBearer(String secret) {
        // The time that isEqual takes depends only on the length of its first argument.
        if (adminKey != null && MessageDigest.isEqual(secret.getBytes(StandardCharsets.UTF_8), adminKey)) {
            return Optional.of(new Caller("admin key", Role.ADMIN, Map.of()));
        }
        return keys.find(secret).map(Caller::of).or(() -> tokens == null ? Optional.empty() : tokens.identify(secret));
    }

    /**
     * Whether another site's page made the call. The container's sign-in is not trusted then, because a browser adds
     * its cookie or password to such calls too.
     */
    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String origin = request.getHeader("Origin");
        return origin != null && !origin.endsWith("://" + request.getHeader(HttpHeaders.HOST));
    }

    private static void logIn(HttpServletRequest request, String credentials) {
        try {
            String[] pair = new String(Base64.getDecoder().decode(credentials), StandardCharsets.UTF_8).split(":", 2);
            request.login(pair[0], pair.length == 2 ? pair[1] : "");
        } catch (ServletException | IllegalArgumentException refused) {
            LOG.log(Level.DEBUG, "The container refused a login");
        }
    }
}
