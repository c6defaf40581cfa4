package dev.punctual.store.webhook;

import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.record.row.RecordRow;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** A stored webhook. Its secret is stored in full, because each delivery is signed with it. */
@Entity(name = "Webhook")
@SuppressWarnings("NullAway.Init")
public class WebhookRow {
    @EmbeddedId
    private RecordRow.Key key;

    private String url;
    private String[] events;
    private String secret;

    WebhookRow() {}

    WebhookRow(String territoryId, Webhook webhook) {
        key = new RecordRow.Key(territoryId, webhook.id());
        url = webhook.url().toString();
        events = webhook.events().stream().map(Enum::name).toArray(String[]::new);
        secret = webhook.secret();
    }

    static List<Webhook> all(Session session, String territoryId) {
        return Convert.list(
                Database.select(
                                session,
                                WebhookRow.class,
                                "from Webhook where key.territoryId = ?1 order by key.id",
                                territoryId)
                        .getResultList(),
                WebhookRow::toModel);
    }

    static Optional<Webhook> find(Session session, String territoryId, String id) {
        return Optional.ofNullable(session.find(WebhookRow.class, new RecordRow.Key(territoryId, id)))
                .map(WebhookRow::toModel);
    }

    Webhook toModel() {
        return new Webhook(
                key.id(),
                URI.create(url),
                Arrays.stream(events).map(Webhook.Event::valueOf).collect(Collectors.toSet()),
                secret);
    }
}
