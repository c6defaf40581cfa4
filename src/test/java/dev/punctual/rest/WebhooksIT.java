package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.launcher.LocalWildFly;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.rest.support.WebhookReceiver;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class WebhooksIT extends ServerTests {
    private static final String PUBLISHING =
            "{\"from\": \"2027-01-11\", \"to\": \"2027-01-11\", \"publish\": true, \"options\": {\"iterations\": 5}}";

    private final String hook = territory + "/webhooks/erp";

    private void awaitDeliveries(Predicate<JsonNode> condition) throws InterruptedException {
        api.await(
                hook + "/deliveries",
                list -> list.get("items").size() == 2
                        && list.get("items").valueStream().allMatch(condition));
    }

    @Test
    void aReceiverThatWasDownGetsEachEventAfterwards() throws IOException, InterruptedException {
        int port = LocalWildFly.anyFreePort();
        importJson(SMALL);
        expect(201, "PUT", hook, WebhookReceiver.webhook(port));
        String runId =
                expect(202, "POST", territory + "/runs", PUBLISHING).get("id").asText();
        awaitDeliveries(delivery -> delivery.get("attempts").asInt() >= 2);

        try (WebhookReceiver receiver = new WebhookReceiver(port)) {
            awaitDeliveries(delivery -> delivery.get("status").asText().equals("delivered"));

            String planId = get(territory).get("currentPlanId").asText();
            assertThat(receiver.events.values())
                    .extracting(
                            event -> event.get("type").asText(),
                            event -> event.at("/data/planId").asText(),
                            event -> event.at("/data/runId").asText())
                    .containsExactlyInAnyOrder(tuple("planPublished", planId, ""), tuple("runFinished", planId, runId));
            assertThat(get(hook + "/deliveries").findValuesAsText("id"))
                    .containsExactlyInAnyOrderElementsOf(receiver.events.keySet());
        }
        expect(204, "DELETE", hook, "");
    }

    @Test
    void aRedirectIsNotFollowed() throws IOException, InterruptedException {
        try (WebhookReceiver receiver = new WebhookReceiver(0);
                WebhookReceiver elsewhere = new WebhookReceiver(0)) {
            receiver.status = 302;
            receiver.location = "http://127.0.0.1:" + elsewhere.port() + "/";
            importJson(SMALL);
            expect(201, "PUT", hook, WebhookReceiver.webhook(receiver.port()));
            expect(202, "POST", territory + "/runs", PUBLISHING);

            awaitDeliveries(delivery -> delivery.path("lastFailure").asText().contains("302"));

            assertThat(elsewhere.calls).hasValue(0);
            expect(204, "DELETE", hook, "");
        }
    }

    @Test
    void onlyListedHostsAreTakenAndTheSecretIsShownOnce() throws IOException {
        try (WebhookReceiver receiver = new WebhookReceiver(0)) {
            for (String url : List.of(
                    "http://localhost:%d/", "http://user@127.0.0.1:%d/", "ftp://127.0.0.1:%d/", "127.0.0.1:%d")) {
                assertThat(faultPaths(
                                400, "PUT", hook, "{\"url\": \"" + url.replace("%d", "" + receiver.port()) + "\"}"))
                        .containsExactly("url");
            }
            String allowed = "{\"url\": \"http://127.0.0.1:" + receiver.port() + "/\"}";

            assertThat(expect(201, "PUT", hook, allowed).get("secret").asText()).startsWith("whsec_");
            assertThat(List.of(expect(200, "PUT", hook, allowed), get(hook), get(territory + "/webhooks"))
                            .toString())
                    .doesNotContain("whsec_");
        }
    }
}
