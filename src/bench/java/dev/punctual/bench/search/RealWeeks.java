package dev.punctual.bench.search;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.ProblemFiles;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import java.util.Set;
import java.util.stream.Collectors;

/** Weeks with learned durations, lunch, home starts and traffic: one that fits, and one with a backlog. */
public final class RealWeeks {
    private RealWeeks() {}

    public static void run() {
        header();
        measure("week", read("week"), 10);
        measure("backlog", read("backlog"), 10);
        measure("week", read("week"), 60);
    }

    /** Compares a minute on ten copies of the week with ten minutes. */
    public static void tenfold() {
        header();
        Problem problem = RepeatedWeek.of(PublicData.path("inspections/week.json"), 10);
        measure("ten times the week", problem, 60);
        measure("ten times the week", problem, 600);
    }

    private static void header() {
        Markdown.header("Week", "Limit, s", "Used, s", "Cost", "Served", "Priority served");
    }

    private static Problem read(String name) {
        return ProblemFiles.read(PublicData.path("inspections/" + name + ".json"));
    }

    private static void measure(String name, Problem week, double seconds) {
        Problem problem = PublicData.withTraffic(week, true);
        TimedRun run = TimedRun.of(problem, Options.builder().seconds(seconds));
        Set<String> unserved =
                run.plan().unassigned().stream().map(Unassigned::requestId).collect(Collectors.toSet());
        Markdown.row(
                name,
                seconds,
                Markdown.fixed(run.seconds(), 1),
                Markdown.figure(run.plan().summary().cost().total()),
                run.plan().summary().served(),
                problem.requests().stream()
                        .filter(request -> !unserved.contains(request.id()))
                        .mapToInt(Request::priority)
                        .sum());
    }
}
