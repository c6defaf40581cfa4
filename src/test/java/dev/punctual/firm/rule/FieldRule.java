package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Request;

/** Nothing that the field reported is lost or overruled. Done stays done until it is reopened. */
final class FieldRule extends Rule {

    FieldRule(Truth truth) {
        super("invariant 5", truth);
    }

    @Override
    void check(Step step) {
        require(
                step.after.events().equals(truth.heard),
                "the stored events are not those that were sent",
                step.after.events().size(),
                truth.heard.size());
        require(
                step.after.requests().keySet().equals(truth.jobs.keySet()),
                "the stored requests are not those that were sent");
        for (Job job : truth.jobs.values()) {
            Request.Status shown = step.after.requests().get(job.id).status();
            Request.Status status = job.status();
            require(
                    status == (shown == Request.Status.PLANNED ? Request.Status.OPEN : shown),
                    "the status is not what was reported",
                    job.id,
                    shown,
                    status,
                    job.round().heard);
            Stop stop = step.after.stop(job.id);
            if (stop != null) {
                boolean agrees = switch (stop.state()) {
                    case FINISHED -> status == Request.Status.DONE;
                    case STARTED -> job.isRunning();
                    case PAUSED -> job.isInterrupted();
                    case ON_THE_WAY -> job.isOpen() || job.isInterrupted();
                    case PLANNED, UNREPORTED -> shown == Request.Status.PLANNED;
                };
                require(agrees, "a visit's state is not what was reported", stop, shown);
            }
        }
    }
}
