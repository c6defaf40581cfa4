package dev.punctual.firm.actor;

import dev.punctual.firm.Step;
import dev.punctual.firm.Truth;
import dev.punctual.model.FieldEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Carries events from the field to the product: most at once, and others late, twice and out of order. */
public final class EventChannel {

    private final Office office;
    private final Dice dice;
    private final NavigableMap<Instant, List<FieldEvent>> bags = new TreeMap<>();

    public EventChannel(Office office) {
        this.office = office;
        dice = office.dice;
    }

    /** Sends the event off, to arrive no sooner than the given time. */
    void send(FieldEvent event, Instant notBefore) {
        if (event.requestId() != null) {
            office.truth.job(event.requestId()).round().sent.add(event);
        }
        Duration delay =
                dice.percent(82) ? Duration.ZERO : dice.percent(85) ? dice.minutes(5, 150) : dice.minutes(300, 1800);
        Instant due = Collections.max(List.of(notBefore, event.time().plus(delay)));
        carry(event, due);
        if (dice.percent(8)) {
            carry(event, due.plus(dice.minutes(1, 2000)));
        }
    }

    private void carry(FieldEvent event, Instant due) {
        bags.computeIfAbsent(due, time -> {
                    office.agenda.at(time, () -> deliver(bags.remove(time)));
                    return new ArrayList<>();
                })
                .add(event);
    }

    void deliver(List<FieldEvent> events) {
        dice.shuffle(events);
        office.tell(
                new Step("events")
                        .about(events.stream()
                                .map(event -> event.type() + " " + event.requestId() + " " + event.technicianId() + " "
                                        + event.time())
                                .toList()
                                .toString()),
                step -> {
                    office.driver.report(events);
                    events.forEach(this::note);
                });
    }

    private void note(FieldEvent event) {
        Truth truth = office.truth;
        if (truth.heard.contains(event)) {
            office.count("event twice");
        } else if (event.requestId() != null
                && truth.job(event.requestId())
                        .lastHeard()
                        .filter(last -> last.time().isAfter(event.time()))
                        .isPresent()) {
            office.count("event out of order");
        } else if (event.time().isBefore(office.agenda.now().minusSeconds(300))) {
            office.count(event.requestId() == null ? "sick call dated back" : "event late");
        }
        truth.hear(event);
    }
}
