package dev.punctual.scheduling;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.eclipse.microprofile.config.Config;

/**
 * The operator's settings for this node: its role, its limits and its retention periods. A wrong setting stops the
 * deployment.
 */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class NodeSettings {
    private String role;
    private int maxRuns;
    private int maxShortRuns;
    private int maxThreads;
    private Duration longestRun;
    private int maxSolveSeconds;
    private int maxQueuedRuns;
    private Duration heartbeat;
    private Duration draftRetention;
    private Duration historyRetention;

    @Inject
    Config config;

    @PostConstruct
    void read() {
        role = config.getOptionalValue("punctual.role", String.class)
                .orElse("both")
                .toLowerCase(Locale.ROOT);
        if (!Set.of("api", "worker", "both").contains(role)) {
            throw new IllegalStateException("PUNCTUAL_ROLE must be api, worker or both, not '" + role + "'");
        }
        maxRuns = count("punctual.max.runs", 2);
        maxShortRuns = count("punctual.max.short.runs", maxRuns);
        maxThreads = count("punctual.max.threads", Runtime.getRuntime().availableProcessors());
        longestRun = Duration.ofSeconds(count("punctual.max.run.seconds", 14_400));
        maxSolveSeconds = count("punctual.max.solve.seconds", 60);
        maxQueuedRuns = count("punctual.max.queued.runs", 100);
        heartbeat = Duration.ofSeconds(count("punctual.heartbeat.seconds", 5));
        draftRetention = Duration.ofDays(count("punctual.draft.retention.days", 60));
        historyRetention = Duration.ofDays(count("punctual.history.retention.days", 400));
    }

    private int count(String name, int fallback) {
        String text = config.getOptionalValue(name, String.class)
                .orElse(String.valueOf(fallback))
                .strip();
        if (!text.matches("[1-9]\\d{0,4}")) {
            throw new IllegalStateException(name.toUpperCase(Locale.ROOT).replace('.', '_')
                    + " must be a whole number from 1 to 99999, not '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    public boolean servesApi() {
        return !role.equals("worker");
    }

    public boolean works() {
        return !role.equals("api");
    }

    public int maxRuns() {
        return maxRuns;
    }

    public int maxShortRuns() {
        return maxShortRuns;
    }

    int maxThreads() {
        return maxThreads;
    }

    public Duration longestRun() {
        return longestRun;
    }

    public int maxSolveSeconds() {
        return maxSolveSeconds;
    }

    public int maxQueuedRuns() {
        return maxQueuedRuns;
    }

    /** The time between a worker's heartbeats, which is also the time between checkpoints of a run. */
    public Duration heartbeat() {
        return heartbeat;
    }

    public Duration draftRetention() {
        return draftRetention;
    }

    public Duration historyRetention() {
        return historyRetention;
    }
}
