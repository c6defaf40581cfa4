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

/** Stores a territory's plans, and which plan is published for each day. */
public interface PlanStore {
    /** The plan that was published last. */
    Optional<PlanHeader> current();

    /**
     * The header of a plan.
     *
     * @throws MissingException if there is no such plan
     */
    PlanHeader header(UUID id);

    /** The whole plan, even if it is stored as a patch. */
    Plan plan(UUID id);

    DraftInputs inputs(UUID id);

    /** The options of the run that made the current plan, or the territory's options if there is no such run. */
    Options options();

    NavigableMap<LocalDate, PublishedDay> days();

    /** The published days within a range. */
    default NavigableMap<LocalDate, PublishedDay> days(DayRange wanted) {
        return days().subMap(wanted.from(), true, wanted.to(), true);
    }

    /** The schedule's revision, which rises by one each time a plan is published. */
    long revision();

    PlanHeader add(@Nullable UUID runId, Draft draft);

    /**
     * Stores a plan as a patch. The draft must hold the whole plan that results from applying the patch to its base.
     */
    PlanHeader add(UUID runId, Draft draft, PlanPatch patch);

    /** Makes the plan the current one, and raises the revision by one. */
    PlanHeader publish(UUID id, @Nullable UUID previousPlanId);

    /** Stores published days, replacing what was stored for the same dates. */
    void save(Map<LocalDate, PublishedDay> days);
}
