package dev.punctual.format.generator;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Moments;
import dev.punctual.format.Dataset;
import dev.punctual.model.Break;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A made-up week of a heating and electrical firm in Berlin, to try Punctual on. */
@PublicApi
public final class Demo {
    /** The consecutive days that the demo has shifts for. */
    public static final int DAYS = 5;

    public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final Coordinates CENTRE = new Coordinates(52.51, 13.39);
    private static final int REQUESTS = 150;

    private static final List<Skill> SKILLS = List.of(
            new Skill("gas", "Gas appliances"),
            new Skill("heat-pump", "Heat pumps and refrigerants"),
            new Skill("electrical", "Electrical installation"),
            new Skill("plumbing", "Plumbing"));

    private static final List<ServiceType> TYPES = List.of(
            type("boiler-service", "Annual boiler service", "gas", 1, 50, 14),
            type("boiler-repair", "Boiler repair", "gas", 2, 80, 40),
            type("heat-pump-service", "Heat pump service", "heat-pump", 1, 70, 22),
            type("meter-exchange", "Meter exchange", "electrical", 1, 35, 10),
            type("charger-installation", "Car charger installation", "electrical", 2, 130, 40),
            type("leak-repair", "Leak repair", "plumbing", 1, 55, 35));
    private static final double[] TYPE_SHARES = {0.26, 0.14, 0.16, 0.2, 0.07, 0.17};

    private static final List<Map<String, Integer>> TRADES = List.of(
            Map.of("gas", 2, "plumbing", 2),
            Map.of("electrical", 2, "heat-pump", 1),
            Map.of("gas", 2, "heat-pump", 2),
            Map.of("electrical", 2, "gas", 1, "plumbing", 1));

    private final LocalDate firstDate;
    private final RandomGenerator random = new SplittableRandom(1);

    private Demo(LocalDate firstDate) {
        this.firstDate = firstDate;
    }

    /** Makes the demo's records for {@link #DAYS} days from this date. The work is the same on every call. */
    public static Dataset week(LocalDate firstDate) {
        return new Demo(firstDate).dataset();
    }

    private Dataset dataset() {
        List<Technician> technicians = new ArrayList<>();
        List<Shift> shifts = new ArrayList<>();
        for (String team : List.of("North", "South")) {
            Coordinates base = new Coordinates(CENTRE.lat() + (team.equals("North") ? 0.04 : -0.04), CENTRE.lon());
            for (int number = 1; number <= TRADES.size(); number++) {
                String id = team.toLowerCase(Locale.ROOT) + "-0" + number;
                technicians.add(new Technician(id, team + " 0" + number, TRADES.get(number - 1)));
                Location home = RandomChoices.near(random, base, 0.02, 0.08);
                LocalTime start = LocalTime.of(7, 30).plusMinutes(30L * random.nextInt(3));
                firstDate
                        .datesUntil(firstDate.plusDays(DAYS))
                        .forEach(date -> shifts.add(shift(id, date, start, home)));
            }
        }
        List<Request> requests =
                IntStream.rangeClosed(1, REQUESTS).mapToObj(this::request).toList();
        Travel travel = Travel.of(new StraightLine(35, 1.3)).withTraffic(rushHours());
        Options careful = Options.builder()
                .dutyWeight(0.02)
                .maxLateProbability(0.2)
                .maxOvertimeProbability(0.2)
                .build();
        return new Dataset(ZONE, SKILLS, technicians, shifts, TYPES, requests, travel, careful);
    }

    private static Shift shift(String technicianId, LocalDate date, LocalTime start, Location home) {
        Window.Dated hours = new Window.Daily(start, start.plusMinutes(510)).on(date, ZONE);
        return Shift.builder(technicianId + "-" + date, technicianId, hours.earliestStart(), hours.latestStart(), home)
                .breaks(List.of(new Break(new Window.Daily(LocalTime.of(11, 30), LocalTime.of(13, 30)), 30)))
                .build();
    }

    private Request request(int number) {
        ServiceType type = TYPES.get(RandomChoices.index(random, TYPE_SHARES));
        Request.Builder request = Request.builder(
                        "order-" + (1000 + number), RandomChoices.near(random, CENTRE, 0.06, 0.12))
                .name(type.name())
                .serviceType(type.id());
        if (type.id().endsWith("repair")) {
            request.priority(3)
                    .dueDate(firstDate.plusDays(random.nextInt(1, DAYS)))
                    .costPerDayLate(20);
        }
        LocalTime opening = LocalTime.of(8 + random.nextInt(6), 0);
        if (random.nextDouble() < 0.55) {
            Window.Daily appointment = new Window.Daily(opening, opening.plusHours(2));
            request.windows(List.of(appointment.on(firstDate.plusDays(random.nextInt(DAYS)), ZONE)));
        } else {
            request.windows(List.of(new Window.Daily(opening, opening.plusHours(4))));
        }
        return request.build();
    }

    private static ServiceType type(String id, String name, String skill, int level, double mean, double sd) {
        return new ServiceType(id, name, Map.of(skill, level), new Moments(mean, sd), Map.of());
    }

    private static TrafficProfile rushHours() {
        return new TrafficProfile(List.of(
                factor(5, 30, 1),
                factor(7, 45, 1.45),
                factor(10, 0, 1.1),
                factor(14, 30, 1.15),
                factor(16, 45, 1.5),
                factor(19, 30, 1)));
    }

    private static TrafficProfile.Point factor(int hour, int minute, double factor) {
        return new TrafficProfile.Point(null, LocalTime.of(hour, minute), factor);
    }
}
