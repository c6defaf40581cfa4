package dev.punctual.cli;

import dev.punctual.model.Plan;
import dev.punctual.model.Summary;
import java.io.PrintStream;
import java.util.Locale;

/** What a person at the terminal reads about a plan, on standard error. */
final class Report {
    private Report() {}

    static void print(Plan plan, PrintStream err) {
        plan.warnings().forEach(warning -> err.println("warning: " + warning));
        if (!plan.violations().isEmpty()) {
            err.println("warning: the plan breaks rules; violations lists "
                    + plan.violations().size());
        }
        Summary summary = plan.summary();
        err.printf(
                Locale.ROOT,
                "%d served, %d unserved, %.2f minutes of expected tardiness, %.2f minutes of driving%n",
                summary.served(),
                summary.unserved(),
                summary.expectedTardinessMinutes(),
                summary.travelMinutes());
    }
}
