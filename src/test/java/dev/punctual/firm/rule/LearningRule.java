package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Step;
import dev.punctual.firm.Truth;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What is learned is time worked: not nights, pauses, or a call at a closed door. */
final class LearningRule extends Rule {

    /** The agenda puts things off by seconds, so work stops and resumes a little after the hour. */
    private static final double TOLERANCE_MINUTES = 0.5;

    LearningRule(Truth truth) {
        super("invariant 9", truth);
    }

    private static boolean hasKnownLastStart(Job.Round round) {
        return round.heard.stream()
                .filter(event -> event.type() != FieldEvent.Type.FINISHED && event.type() != FieldEvent.Type.ON_THE_WAY)
                .max(Comparator.comparing(FieldEvent::time))
                .filter(event -> event.type() == FieldEvent.Type.STARTED || event.type() == FieldEvent.Type.RESUMED)
                .isPresent();
    }

    @Override
    void check(Step step) {
        Map<String, List<Completion>> byRequest =
                step.after.completions().stream().collect(Collectors.groupingBy(Completion::requestId));
        for (Job job : truth.jobs.values()) {
            List<Completion> learned = byRequest.getOrDefault(job.id, List.of());
            List<Job.Round> finished = job.rounds.stream()
                    .filter(round -> round.hasHeard(FieldEvent.Type.FINISHED))
                    .toList();
            require(
                    learned.size()
                            <= finished.stream()
                                    .filter(LearningRule::hasKnownLastStart)
                                    .count(),
                    "a job teaches something without a finish, or without the start before it",
                    learned);
            // While the report of a pause has yet to arrive, the product cannot know better.
            for (Job.Round round : finished) {
                double minutes = round.worked.toMillis() / 60_000.0;
                require(
                        !round.isAllHeard()
                                || learned.stream()
                                        .anyMatch(lesson -> Math.abs(lesson.minutes() - minutes) <= TOLERANCE_MINUTES),
                        "what is learned is not the time worked",
                        job.id,
                        minutes,
                        learned,
                        round.heard);
            }
        }
    }
}
