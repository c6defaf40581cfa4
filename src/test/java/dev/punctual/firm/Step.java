package dev.punctual.firm;

import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One call of the product, with what it showed before and afterwards. */
public final class Step {

    /** A stored plan, with what was known when it was made. */
    public record Draft(
            Driver.Made made, boolean replan, Listing listing, Instant madeAt, Snapshot seen, int outagesHeard) {

        public boolean covers(LocalDate day) {
            return !day.isBefore(made.from()) && !day.isAfter(made.to());
        }
    }

    public final String kind;
    public Instant now;
    public Snapshot before;
    public Snapshot after;
    public Refusal refusal;

    /** The request that the call is about. */
    public String subject;

    /** The point of view that the call chose. */
    public Instant at;

    /** Whether the call only asks, and changes nothing. */
    public boolean question;

    /** Whether the call has raised all alerts that are due. */
    public boolean watched;

    /** The plan that this call worked out. */
    public Draft made;

    /** The earlier draft that this call tried to publish. */
    public Draft offered;

    public Listing live;
    public List<String> displaced = List.of();

    /** By request, the promises that this call made impossible. */
    public final Map<String, Window.Dated> withdrawn = new LinkedHashMap<>();

    public Step(String kind) {
        this.kind = kind;
    }

    public Step about(String id) {
        subject = id;
        return this;
    }

    public Step from(Instant viewpoint) {
        at = viewpoint;
        return this;
    }

    public Step asking() {
        question = true;
        return this;
    }

    public boolean hasPublished() {
        return !Objects.equals(before.currentPlanId(), after.currentPlanId());
    }

    /** The run or replan that this call published, if any. */
    public Draft published() {
        return !hasPublished() ? null : made != null ? made : offered;
    }

    /** The plan with fresh times that this call worked out for the present or later, if any. */
    public Listing fresh() {
        return made != null ? made.listing() : at == null ? live : null;
    }

    @Override
    public String toString() {
        return kind
                + (subject == null ? "" : " " + subject)
                + (at == null ? "" : " as of " + at)
                + (made == null ? "" : " " + made.made())
                + (offered == null ? "" : " " + offered.made())
                + (refusal == null ? "" : ", refused: " + refusal.getMessage());
    }
}
