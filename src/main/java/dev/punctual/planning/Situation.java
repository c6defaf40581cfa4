package dev.punctual.planning;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.search.Qualifications;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

/** The facts that the state of every shift is read from. */
record Situation(
        Instant now, ZoneId zone, Promises promises, Outages outages, Drives drives, Qualifications qualifications) {
    static Situation of(Problem problem, Plan plan, List<FieldEvent> events, Instant now) {
        return new Situation(
                now,
                problem.timeZone(),
                new Promises(plan),
                new Outages(events, problem.timeZone()),
                new Drives(problem, now),
                new Qualifications(problem));
    }
}
