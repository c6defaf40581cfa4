package dev.punctual.scheduling.webhook;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.config.Config;

/** The hosts that the operator lets webhooks go to. With none listed, there are no webhooks. */
@ApplicationScoped
public class WebhookHosts {
    @Inject
    Config config;

    /** Whether a webhook may be sent to this URL. An entry without a port allows every port of its host. */
    public boolean allows(URI url) {
        boolean secure = "https".equals(url.getScheme());
        if ((!secure && !"http".equals(url.getScheme()))
                || url.getHost() == null
                || url.getRawUserInfo() != null
                || url.getPort() > 65_535) {
            return false;
        }
        String withPort = url.getHost() + ":" + (url.getPort() >= 0 ? url.getPort() : secure ? 443 : 80);
        return config.getOptionalValues("punctual.webhook.hosts", String.class).orElse(List.of()).stream()
                .map(String::strip)
                .anyMatch(allowed -> allowed.equalsIgnoreCase(url.getHost()) || allowed.equalsIgnoreCase(withPort));
    }
}
