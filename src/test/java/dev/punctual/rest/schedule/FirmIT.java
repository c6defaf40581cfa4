package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.firm.Firm;
import dev.punctual.rest.support.RestDriver;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.rest.support.WebhookReceiver;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A few days of the simulated firm, over REST and on PostgreSQL. */
class FirmIT extends ServerTests {

    /** A seed whose firm has no automatic promises, because the server would make those between two steps. */
    private static final long SEED = 1;

    @Test
    void everyInvariantHoldsAfterEveryStep() throws IOException {
        try (WebhookReceiver receiver = new WebhookReceiver(0)) {
            Map<String, Integer> counts = Firm.play(new RestDriver(api, territory, receiver.port()), SEED, 4);

            assertThat(counts)
                    .containsKeys(
                            "nightly run",
                            "stale list",
                            "booking",
                            "move",
                            "events",
                            "event twice",
                            "event late",
                            "late publishing");
            assertThat(counts.keySet()).anyMatch(kind -> kind.endsWith("refused"));
        } finally {
            expect(204, "DELETE", territory, "");
        }
    }
}
