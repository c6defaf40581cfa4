package dev.punctual.firm;

import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One call of the product, with what it showed before and afterwards. */
final class Step {

    /** A stored plan, with what was known when it was made. */
    record Draft(Driver.Made made, boolean replan, Listing listing, Instant madeAt, Snapshot seen, int outagesHeard) {

        boolean covers(LocalDate day) {
            return !day.isBefore(made.from()) && !day.isAfter(made.to());
        }
    }

    final String kind;
    Instant now;
    Snapshot before;
    Snapshot after;
    Refusal refusal;

    /** The request that the call is about. */
    String subject;

    /** The point of view that the call chose. */
    Instant at;

    /** The call only asks. */
    boolean question;

    /** The call has raised all alerts that are due. */
    boolean watched;

    /** The plan that this call worked out. */
    Draft made;

    /** The earlier draft that this call tried to publish. */
    Draft offered;

    Listing live;
    List<String> displaced = List.of();

    /** By request, the promises that this call made impossible. */
    final Map<String, Window.Dated> withdrawn = new LinkedHashMap<>();

    Step(String kind) {
        this.kind = kind;
    }

    Step about(String id) {
        subject = id;
        return this;
    }

    Step from(Instant viewpoint) {
        at = viewpoint;
        return this;
    }

    Step asking() {
        question = true;
        return this;
    }

    boolean hasPublished() {
        return !Objects.equals(before.currentPlanId(), after.currentPlanId());
    }

    /** The run or replan that this call published, if any. */
    Draft published() {
        return !hasPublished() ? null : made != null ? made : offered;
    }

    /** The plan with fresh times that this call worked out for the present or later, if any. */
    Listing fresh() {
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
