package dev.punctual.scheduling;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.store.database.Database;
import dev.punctual.store.queue.Backlog;
import dev.punctual.store.run.Run;
import dev.punctual.store.webhook.Delivery;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** This node's counters and the cluster's backlog, in Prometheus's text format. */
@ApplicationScoped
public class Metrics {
    private final PrometheusRegistry registry = new PrometheusRegistry();

    // Exemplars and native histograms would start a thread that outlives the deployment.
    private final Histogram requests = Histogram.builder()
            .name("punctual_http_request_seconds")
            .help("Time to answer, on this node")
            .labelNames("method", "status")
            .classicOnly()
            .withoutExemplars()
            .register(registry);
    private final Counter runs = counter("punctual_runs_finished", "Runs that this node has ended");
    private final Counter deliveries =
            counter("punctual_webhook_attempts", "Attempts by this node, by the status that they left the delivery in");
    private final Gauge databaseUp = gauge("punctual_database_up", "Whether this node reaches the database");
    private final Map<Gauge, ToDoubleFunction<Backlog.Counts>> backlogGauges = Map.of(
            gauge("punctual_runs_queued", "Runs waiting, in the cluster"), Backlog.Counts::queuedRuns,
            gauge("punctual_runs_running", "Runs being worked on, in the cluster"), Backlog.Counts::runningRuns,
            gauge("punctual_run_longest_wait_seconds", "The age of the oldest waiting run"),
                    Backlog.Counts::longestWaitSeconds,
            gauge("punctual_webhook_deliveries_pending", "Events not yet delivered"), Backlog.Counts::pendingDeliveries,
            gauge("punctual_nightly_overdue", "Territories whose nightly run no worker has queued"),
                    Backlog.Counts::overdueNightlies);
    private final Gauge heap = gauge("punctual_heap_used_bytes", "The heap in use, in the whole server");

    @Inject
    Backlog backlog;

    @Inject
    Database database;

    /** Starts each counter at zero. Prometheus would see no increase in a series that first appears with a failure. */
    @PostConstruct
    void startAtZero() {
        CounterWithCallback.builder()
                .name("punctual_sql_statements")
                .help("Statements that this node has sent, a batch counting once")
                .callback(count -> count.call((double) database.statements()))
                .register(registry);
        Stream.of(Run.Status.SUCCEEDED, Run.Status.FAILED, Run.Status.CANCELLED)
                .map(JsonBuilder::code)
                .forEach(runs::initLabelValues);
        Stream.of(Delivery.Status.values()).map(JsonBuilder::code).forEach(deliveries::initLabelValues);
    }

    private Counter counter(String name, String help) {
        return Counter.builder()
                .name(name)
                .help(help)
                .labelNames("status")
                .withoutExemplars()
                .register(registry);
    }

    private Gauge gauge(String name, String help) {
        return Gauge.builder().name(name).help(help).withoutExemplars().register(registry);
    }

    public void answered(String method, int status, double seconds) {
        // Unknown methods share one label, because a caller could otherwise create any number of series.
        requests.labelValues(
                        method.matches("GET|HEAD|PUT|PATCH|POST|DELETE") ? method : "other", Integer.toString(status))
                .observe(seconds);
    }

    public void runFinished(Run run) {
        runs.labelValues(JsonBuilder.code(run.status())).inc();
    }

    public void deliveryAttempted(Delivery.Status outcome) {
        deliveries.labelValues(JsonBuilder.code(outcome)).inc();
    }

    public byte[] scrape() throws IOException {
        heap.set((double)
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()));
        try {
            Backlog.Counts counts = backlog.count();
            backlogGauges.forEach((gauge, figure) -> gauge.set(figure.applyAsDouble(counts)));
            databaseUp.set(1);
        } catch (RuntimeException unreachable) {
            databaseUp.set(0);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        return text.toByteArray();
    }
}
