package dev.punctual.scheduling.webhook;

import dev.punctual.scheduling.Metrics;
import dev.punctual.store.webhook.Delivery;
import dev.punctual.store.webhook.Webhook;
import dev.punctual.store.webhook.Webhooks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Sends webhook deliveries, signed according to the Standard Webhooks specification. */
@ApplicationScoped
public class WebhookSender {
    private static final Logger LOG = System.getLogger(WebhookSender.class.getName());
    /** How long a receiver has to accept the connection, and then again to answer. */
    private static final int TIMEOUT_MILLIS = 10_000;
    /** The pause between attempts starts at two seconds and doubles, up to this limit. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(30);
    /** A delivery that still fails this long after it was queued is not tried again. */
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    @Inject
    Webhooks webhooks;

    @Inject
    WebhookHosts hosts;

    @Inject
    Metrics metrics;

    /** Tries a delivery once, and says when to try again, if at all. */
    public Optional<Instant> attempt(UUID deliveryId) {
        return webhooks.pending(deliveryId).flatMap(pending -> attempt(pending.delivery(), pending.webhook()));
    }

    private Optional<Instant> attempt(Delivery delivery, Webhook webhook) {
        // The operator's list of hosts may have changed since the webhook was stored.
        String failure =
                hosts.allows(webhook.url()) ? post(delivery, webhook) : "Its host is not in PUNCTUAL_WEBHOOK_HOSTS.";
        boolean expired = delivery.createdAt().plus(GIVE_UP_AFTER).isBefore(Instant.now());
        Delivery.Status outcome = failure == null
                ? Delivery.Status.DELIVERED
                : expired ? Delivery.Status.FAILED : Delivery.Status.PENDING;
        webhooks.noteAttempt(delivery.id(), outcome, failure);
        metrics.deliveryAttempted(outcome);
        if (outcome == Delivery.Status.FAILED) {
            LOG.log(Level.WARNING, "Delivery {0} is given up. {1}", delivery.id(), failure);
        }
        long pause = Math.min(LONGEST_PAUSE.toSeconds(), 2L << Math.min(20, delivery.attempts()));
        return outcome == Delivery.Status.PENDING ? Optional.of(Instant.now().plusSeconds(pause)) : Optional.empty();
    }

    /**
     * Posts a delivery, and returns the cause of its failure or null on success. It uses HttpURLConnection because Java
     * 17's HttpClient cannot be closed, so its threads would outlive the deployment.
     */
    private static @Nullable String post(Delivery delivery, Webhook webhook) {
        byte[] body = delivery.body().getBytes(StandardCharsets.UTF_8);
        long timestamp = Instant.now().getEpochSecond();
        try {
            HttpURLConnection http = (HttpURLConnection) webhook.url().toURL().openConnection();
            try {
                http.setRequestMethod("POST");
                http.setInstanceFollowRedirects(false);
                http.setConnectTimeout(TIMEOUT_MILLIS);
                http.setReadTimeout(TIMEOUT_MILLIS);
                http.setDoOutput(true);
                http.setFixedLengthStreamingMode(body.length);
                http.setRequestProperty("Connection", "close");
                http.setRequestProperty("Content-Type", "application/json");
                http.setRequestProperty("User-Agent", "Punctual");
                http.setRequestProperty("webhook-id", delivery.id().toString());
                http.setRequestProperty("webhook-timestamp", Long.toString(timestamp));
                http.setRequestProperty(
                        "webhook-signature",
                        "v1," + signature(webhook, delivery.id() + "." + timestamp + "." + delivery.body()));
                http.getOutputStream().write(body);
                int status = http.getResponseCode();
                return status / 100 == 2 ? null : "The receiver answered " + status + ".";
            } finally {
                http.disconnect();
            }
        } catch (IOException unreachable) {
            return "The receiver could not be reached: "
                    + unreachable.getClass().getSimpleName() + ".";
        }
    }

    private static String signature(Webhook webhook, String content) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(webhook.signingKey(), mac.getAlgorithm()));
            return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException inEveryJdk) {
            throw new IllegalStateException(inEveryJdk);
        }
    }
}
