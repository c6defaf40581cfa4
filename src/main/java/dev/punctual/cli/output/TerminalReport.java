package dev.punctual.cli.output;

import dev.punctual.model.Bound;
import dev.punctual.model.HeldOut;
import dev.punctual.model.Plan;
import dev.punctual.model.Summary;
import java.io.PrintStream;
import java.util.Locale;

/** What a person at the terminal reads about a plan, on standard error. */
final class TerminalReport {
    private TerminalReport() {}

    static void print(Plan plan, PrintStream err) {
        plan.warnings().forEach(warning -> err.println("warning: " + warning));
        if (!plan.violations().isEmpty()) {
            err.println("warning: the plan breaks rules; number of violations: "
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
        if (summary.worstCaseLateMinutes() != null) {
            err.printf(Locale.ROOT, "%.2f minutes late in the worst case%n", summary.worstCaseLateMinutes());
        }
        HeldOut heldOut = summary.heldOut();
        if (heldOut != null) {
            err.printf(
                    Locale.ROOT,
                    "cost %.2f, and %.2f in %d held-out scenarios%n",
                    summary.cost().total(),
                    heldOut.cost(),
                    heldOut.scenarios());
        }
        Bound bound = summary.bound();
        if (bound != null) {
            err.printf(
                    Locale.ROOT,
                    "cost %.4f, lower bound %.4f, gap %.2f%%: %s%n",
                    summary.cost().total(),
                    bound.lowerBound(),
                    100 * bound.gap(),
                    bound.optimal() ? "optimal" : "not proven optimal");
        }
    }
}
