package dev.punctual.store.order;

import dev.punctual.model.Window;
import dev.punctual.schedule.order.Promise;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A work order's promise as columns. */
@Embeddable
record PromiseColumns(
        Instant earliestStart,
        Instant latestStart,
        @Nullable Double maxLateProbability,
        @Enumerated(EnumType.STRING) Promise.Source source,
        StampColumns made,
        Boolean broken) {
    static PromiseColumns of(Promise promise) {
        return new PromiseColumns(
                promise.window().earliestStart(),
                promise.window().latestStart(),
                promise.maxLateProbability(),
                promise.source(),
                StampColumns.of(promise.made()),
                promise.broken());
    }

    Promise toModel() {
        return new Promise(
                new Window.Dated(earliestStart, latestStart), maxLateProbability, source, made.toModel(), broken);
    }
}
