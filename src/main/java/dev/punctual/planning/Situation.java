package dev.punctual.planning;

import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.field.Outages;
import dev.punctual.search.Qualifications;
import java.time.Instant;
import java.time.ZoneId;

/** The facts that the state of every shift is read from. */
record Situation(
        Circumstances circumstances,
        ZoneId zone,
        PlannedWindows planned,
        Drives drives,
        Qualifications qualifications) {
    static Situation of(Problem problem, Plan plan, Circumstances circumstances) {
        return new Situation(
                circumstances,
                problem.timeZone(),
                new PlannedWindows(plan),
                new Drives(problem, circumstances.now()),
                new Qualifications(problem));
    }

    Instant now() {
        return circumstances.now();
    }

    Outages outages() {
        return circumstances.outages();
    }
}
