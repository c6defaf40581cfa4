package dev.punctual.firm.actor;

import dev.punctual.firm.Staff;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** The fake clock, and what is due to happen. No two things happen in the same second. */
public final class Agenda {

    private record Item(Instant time, int number, Runnable action) {}

    private final Queue<Item> items =
            new PriorityQueue<>(Comparator.comparing(Item::time).thenComparingInt(Item::number));
    private Instant now;
    private int added;

    public Agenda(Instant start) {
        now = start;
    }

    public Instant now() {
        return now;
    }

    LocalDate today() {
        return Staff.day(now);
    }

    public void at(Instant time, Runnable action) {
        items.add(new Item(time, added++, action));
    }

    public void after(Duration wait, Runnable action) {
        at(now.plus(wait), action);
    }

    public void runUntil(Instant end) {
        while (!items.isEmpty() && items.peek().time().isBefore(end)) {
            Item item = items.remove();
            now = item.time().isAfter(now) ? item.time() : now.plusSeconds(1);
            item.action().run();
        }
    }
}
