package dev.punctual.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The key that opens the API. Without one the application does not deploy. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
class AdminKey {
    @Inject
    @ConfigProperty(name = "punctual.admin.key")
    Optional<String> configured;

    private byte[] key;

    void load(@Observes Startup event) {
        key = configured
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> new IllegalStateException("Set PUNCTUAL_ADMIN_KEY; there is no default key"))
                .getBytes(StandardCharsets.UTF_8);
    }

    boolean matches(String offered) {
        // The time that isEqual takes depends only on the length of its first argument.
        return MessageDigest.isEqual(offered.getBytes(StandardCharsets.UTF_8), key);
    }
}
