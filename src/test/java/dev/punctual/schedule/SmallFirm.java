package dev.punctual.schedule;

import dev.punctual.distribution.Fixed;
import dev.punctual.firm.Driver;
import dev.punctual.firm.Listing;
import dev.punctual.firm.Snapshot;
import dev.punctual.firm.Staff;
import dev.punctual.firm.memory.MemoryDriver;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Two technicians by day and one by night, for tests of single rules over a ledger in memory. Only Ann knows gas. */
abstract class SmallFirm {

    static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);
    static final LocalDate TUESDAY = MONDAY.plusDays(1);
    static final LocalDate WEDNESDAY = MONDAY.plusDays(2);

    final Driver driver = new MemoryDriver();

    @BeforeEach
    void open() {
        List<Shift> shifts = Stream.of(MONDAY, TUESDAY, WEDNESDAY)
                .flatMap(day -> Stream.of(
                        Staff.shift("ann", day, 8, 16),
                        Staff.shift("bob", day, 8, 16),
                        Staff.shift("nia", day, 22, 30)))
                .map(Shift.Builder::build)
                .toList();
        List<Technician> technicians =
                List.of(new Technician("ann", null, Map.of("gas", 1)), Technician.of("bob"), Technician.of("nia"));
        driver.open(
                new Staff(technicians, shifts),
                Options.builder().iterations(50L).threads(1).build(),
                null);
        setClock(6);
    }

    /** Hours are counted from Monday's midnight, so 32 is eight o'clock on Tuesday. */
    static Instant hour(double hours) {
        return Staff.time(MONDAY, 0).plusSeconds(Math.round(3600 * hours));
    }

    static Window.Dated window(double from, double to) {
        return new Window.Dated(hour(from), hour(to));
    }

    static Request.Builder job(String id, int minutes) {
        return Request.builder(id, Location.at(52.5, 13.41)).duration(new Fixed(minutes));
    }

    static Request.Builder jobFor(String technicianId, String id, int minutes) {
        return job(id, minutes).pin(new Pin(technicianId, null));
    }

    void setClock(double hours) {
        driver.setClock(hour(hours));
    }

    void list(Request.Builder... requests) {
        driver.importList(Stream.of(requests).map(Request.Builder::build).toList(), false);
    }

    Listing plan(LocalDate day) {
        return Listing.of(driver.plan(driver.run(day, day, true).id()));
    }

    Listing replan() {
        return Listing.of(driver.plan(driver.replan(null, false, true).id()));
    }

    void report(FieldEvent.Type type, double hours, String requestId, String technicianId) {
        driver.report(List.of(FieldEvent.of(type, hour(hours), requestId, technicianId)));
    }

    void force(String requestId, String technicianId, LocalDate day) {
        driver.move(requestId, technicianId + "-" + day, false, true, null);
    }

    Snapshot shown() {
        return driver.snapshot(MONDAY, WEDNESDAY);
    }
}
