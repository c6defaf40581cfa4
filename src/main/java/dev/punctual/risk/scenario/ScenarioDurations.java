package dev.punctual.risk.scenario;

import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.risk.ServiceDistribution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each job's minutes in each scenario: as stated there, or else drawn from its distribution. */
final class ScenarioDurations {
    /**
     * This many values are drawn and sorted for each one that is kept, which spreads the kept ones evenly over the
     * distribution.
     */
    private static final int DRAWS_PER_DAY = 15;

    private final List<Scenario> scenarios;
    private final List<Request> requests;
    private final Map<List<Object>, double[]> known = new ConcurrentHashMap<>();

    /** For each job, the entry that was asked for last. Threads may race, but every entry is valid. */
    private final @Nullable Entry[] recent;

    ScenarioDurations(List<Scenario> scenarios, List<Request> requests) {
        this.scenarios = scenarios;
        this.requests = requests;
        recent = new Entry[requests.size()];
    }

    /** Returns the job's minutes in each scenario, followed by their mean. */
    double[] of(int job, ServiceDistribution distribution) {
        Entry entry = recent[job];
        if (entry == null || entry.distribution != distribution) {
            entry = new Entry(
                    distribution,
                    known.computeIfAbsent(
                            List.of(job, distribution),
                            unused -> draw(requests.get(job).id(), distribution)));
            recent[job] = entry;
        }
        return entry.minutes;
    }

    /**
     * Draws a job's minutes. The seed comes from ids alone, so the job is long on the same days whoever does it and
     * whatever else is planned.
     */
    private double[] draw(String requestId, ServiceDistribution distribution) {
        int days = scenarios.size();
        long seed = 31L * requestId.hashCode() + ((long) scenarios.get(0).id().hashCode() << 32);
        List<Integer> ranks = new ArrayList<>(IntStream.range(0, days).boxed().toList());
        SplittableRandom random = new SplittableRandom(seed);
        Collections.shuffle(ranks, new Random(random.nextLong()));
        double[] sorted = DoubleStream.generate(() -> distribution.variance == 0
                        ? distribution.mean
                        : Math.max(0, distribution.distribution.sample(random)))
                .limit((long) DRAWS_PER_DAY * days)
                .sorted()
                .toArray();
        double[] minutes = new double[days + 1];
        for (int day = 0; day < days; day++) {
            double drawn = sorted[DRAWS_PER_DAY * ranks.get(day) + DRAWS_PER_DAY / 2]
                    * scenarios.get(day).durationFactor();
            minutes[day] = scenarios.get(day).durations().getOrDefault(requestId, drawn);
            minutes[days] += minutes[day] / days;
        }
        return minutes;
    }

    /** A job's minutes by scenario, with the distribution that they were drawn from. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(ServiceDistribution distribution, double[] minutes) {}
}
