package dev.punctual.firm;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** One territory of the product, as a firm uses it. A call that is turned down throws a {@link Refusal}. */
public interface Driver {

    /** A plan that a run or a replan has stored. */
    record Made(UUID id, LocalDate from, LocalDate to, boolean published) {}

    /** A request to be booked: a new one with its record, or a stored one without. */
    record Enquiry(String id, Request record, boolean displace, Instant at) {}

    /** Sets the territory up. With {@code promiseDaysAhead}, published visits become promises. */
    void open(Staff staff, Options options, Integer promiseDaysAhead);

    void setClock(Instant now);

    void importList(List<Request> list, boolean complete);

    void put(Request request);

    void reopen(String id);

    void report(List<FieldEvent> events);

    Made run(LocalDate from, LocalDate to, boolean publish);

    Made replan(Instant at, boolean displace, boolean publish);

    void publish(UUID planId);

    List<Window.Dated> offers(Enquiry enquiry, LocalDate from, LocalDate to);

    /** Books a window, and returns the requests that the booking displaced. */
    List<String> book(Enquiry enquiry, Window.Dated window);

    void move(String id, String shiftId, boolean handOver, boolean force, Instant at);

    void promise(String id, Window.Dated window);

    void releasePromise(String id);

    void hold(String id, String shiftId);

    void releaseHold(String id);

    /** Makes the promises that are due and raises alerts. False if the product does that in its own time. */
    boolean watch();

    Plan live(Instant at);

    Plan plan(UUID id);

    /** Everything that the product shows, with the schedule for these days. */
    Snapshot snapshot(LocalDate from, LocalDate to);
}
