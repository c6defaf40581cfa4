package dev.punctual.firm;

import dev.punctual.model.Break;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The firm's technicians and their shifts. */
public final class Staff {

    public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    public static final String GAS = "gas";

    private final List<Technician> technicians;
    private final Map<String, Shift> shifts = new LinkedHashMap<>();
    private final Map<LocalDate, List<Shift>> byDay = new HashMap<>();

    public Staff(List<Technician> technicians, List<Shift> shifts) {
        this.technicians = technicians;
        for (Shift shift : shifts) {
            this.shifts.put(shift.id(), shift);
            byDay.computeIfAbsent(day(shift.start()), day -> new ArrayList<>()).add(shift);
        }
    }

    /** Three work by day, two of them with a lunch break, and one works every third night. Sundays are free. */
    static Staff hire(LocalDate first, int days) {
        List<Shift> shifts = new ArrayList<>();
        List<Break> lunch = List.of(new Break(new Window.Daily(LocalTime.of(11, 30), LocalTime.of(13, 30)), 30));
        for (int n = 0; n < days; n++) {
            LocalDate day = first.plusDays(n);
            if (day.getDayOfWeek() != DayOfWeek.SUNDAY) {
                shifts.add(shift("ann", day, 8, 16).breaks(lunch).build());
                shifts.add(shift("bob", day, 8, 16).breaks(lunch).build());
                shifts.add(shift("cem", day, 9, 14).build());
                if (n % 3 == 1) {
                    shifts.add(shift("nia", day, 22, 28).build());
                }
            }
        }
        Map<String, Integer> gas = Map.of(GAS, 1);
        return new Staff(
                List.of(
                        new Technician("ann", null, gas),
                        Technician.of("bob"),
                        new Technician("cem", null, gas),
                        Technician.of("nia")),
                shifts);
    }

    public static Shift.Builder shift(String who, LocalDate day, int fromHour, int toHour) {
        return Shift.builder(who + "-" + day, who, time(day, fromHour), time(day, toHour), Location.at(52.5, 13.4));
    }

    /** A local time on this day. Hours from 24 on belong to the next day. */
    public static Instant time(LocalDate day, int hour) {
        return day.atStartOfDay().plusHours(hour).atZone(ZONE).toInstant();
    }

    public static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZONE);
    }

    public List<Technician> technicians() {
        return technicians;
    }

    public List<Shift> shifts() {
        return List.copyOf(shifts.values());
    }

    public List<Shift> on(LocalDate day) {
        return byDay.getOrDefault(day, List.of());
    }

    public Optional<Shift> of(String technicianId, LocalDate day) {
        return on(day).stream()
                .filter(shift -> shift.technicianId().equals(technicianId))
                .findFirst();
    }

    public Shift of(Stop stop) {
        return shifts.get(stop.shiftId());
    }

    public LocalDate dayOf(Stop stop) {
        return day(of(stop).start());
    }

    public boolean isSkilled(String technicianId, Request request) {
        return technicians.stream()
                .anyMatch(one -> one.id().equals(technicianId)
                        && one.skills().keySet().containsAll(request.skills().keySet()));
    }
}
