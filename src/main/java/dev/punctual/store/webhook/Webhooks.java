package dev.punctual.store.webhook;

import dev.punctual.input.Checks;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A territory's webhooks, and the events that are on their way to them. */
@ApplicationScoped
public class Webhooks {
    /** Limits how many deliveries one event can cause. */
    private static final int MOST_PER_TERRITORY = 20;

    @Inject
    Database database;

    /** A delivery that is still to be made, with the webhook that it goes to. */
    public record Pending(Delivery delivery, Webhook webhook) {}

    public List<Webhook> list(String territoryId) {
        return database.read(session -> WebhookRow.all(session, territoryId));
    }

    public Optional<Webhook> find(String territoryId, String id) {
        return database.read(session -> WebhookRow.find(session, territoryId, id));
    }

    /** Creates or replaces a webhook. Pending deliveries go to the new URL. */
    public void put(String territoryId, Webhook webhook) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            session.merge(new WebhookRow(territoryId, webhook));
            new Checks()
                    .that(
                            WebhookRow.all(session, territoryId).size() <= MOST_PER_TERRITORY,
                            "id",
                            "a territory has at most " + MOST_PER_TERRITORY + " webhooks")
                    .throwIfAny();
        });
    }

    public void delete(String territoryId, String id) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            if (Database.update(session, "delete from webhook where territory_id = ?1 and id = ?2", territoryId, id)
                    == 0) {
                throw new MissingException("webhook", id);
            }
        });
    }

    /** Lists a webhook's deliveries, newest first. */
    public Page<Delivery> deliveries(String territoryId, String id, Page.Wanted wanted) {
        return database.read(session -> wanted.newest(
                        Database.select(
                                session,
                                DeliveryRow.class,
                                "from Delivery where territoryId = ?1 and webhookId = ?2 and position < ?3"
                                        + " order by position desc",
                                territoryId,
                                id,
                                wanted.before()),
                        DeliveryRow::position)
                .map(DeliveryRow::toModel));
    }

    public Optional<Pending> pending(UUID deliveryId) {
        return database.read(session -> Optional.ofNullable(session.find(DeliveryRow.class, deliveryId))
                .filter(row -> row.toModel().status() == Delivery.Status.PENDING)
                .flatMap(row -> row.webhook(session).map(webhook -> new Pending(row.toModel(), webhook))));
    }

    public void noteAttempt(UUID deliveryId, Delivery.Status outcome, @Nullable String failure) {
        database.change(session -> Optional.ofNullable(
                        session.find(DeliveryRow.class, deliveryId, LockModeType.PESSIMISTIC_WRITE))
                .ifPresent(row -> row.note(outcome, failure)));
    }
}
