package dev.punctual.schedule.ledger;

import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PlanPatch;
import dev.punctual.schedule.plan.PublishedDay;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A territory's plans, and which of them each day of the schedule has. */
public interface PlanStore {
    /** The plan that was published last. */
    Optional<PlanHeader> current();

    /** It throws {@link MissingException} if there is none. */
    PlanHeader header(UUID id);

    /** The whole plan, even if it is stored as a patch. */
    Plan plan(UUID id);

    DraftInputs inputs(UUID id);

    /** Those of the current plan's run or, without one, the territory's. */
    Options options();

    NavigableMap<LocalDate, PublishedDay> days();

    /** Those of these days that are published. */
    default NavigableMap<LocalDate, PublishedDay> days(DayRange wanted) {
        return days().subMap(wanted.from(), true, wanted.to(), true);
    }

    /** Counts the plans that have been published. */
    long revision();

    PlanHeader add(@Nullable UUID runId, Draft draft);

    /** Stores only the patch. The draft has the plan that it gives when it is laid over its base. */
    PlanHeader add(UUID runId, Draft draft, PlanPatch patch);

    /** Makes the plan the current one, and raises the revision by one. */
    PlanHeader publish(UUID id, @Nullable UUID previousPlanId);

    /** Each takes the place of what its day had. */
    void save(Map<LocalDate, PublishedDay> days);
}
