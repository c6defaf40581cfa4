package dev.punctual.planning.reference;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.Calibration;
import dev.punctual.planning.Learning;
import dev.punctual.planning.Planner;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Makes up a workforce with known distributions, none of them phase-type. Punctual sees only its history, rounded to 5
 * minutes and with timers left running; its plans are then played out with the true distributions.
 */
public final class ClosedLoop {
    private static final int TECHNICIANS = 12;
    private static final int TYPES = 8;
    private static final Instant MORNING = Instant.parse("2027-01-11T08:00:00Z");

    private final SplittableRandom random;
    private final double[][] paces = new double[TECHNICIANS][TYPES];

    public ClosedLoop(long seed) {
        random = new SplittableRandom(seed);
        Arrays.stream(paces).forEach(row -> Arrays.setAll(row, type -> Math.exp(0.15 * random.nextGaussian())));
    }

    private double trueMinutes(int technician, int type) {
        double median = paces[technician][type] * (30 + 6 * type);
        return median
                * switch (type % 3) {
                    case 0 -> Math.exp(0.5 * random.nextGaussian());
                    case 1 -> 0.4 + 0.7 * Math.pow(random.nextExponential(), 1 / 1.5);
                    default -> (random.nextDouble() < 0.7 ? 0.7 : 1.9) * Math.exp(0.2 * random.nextGaussian());
                };
    }

    /** Learns from so many jobs for each technician and type, plans so many days, and plays each so many times. */
    public Calibration run(int jobsPerPair, int days, int replays, Calibration calibration) {
        List<Technician> technicians = IntStream.range(0, TECHNICIANS)
                .mapToObj(id -> Technician.of("" + id))
                .toList();
        List<ServiceType> types =
                Learning.apply(Learning.fit(history(jobsPerPair), FitOptions.DEFAULT), List.of(), technicians);
        List<Shift> shifts = technicians.stream()
                .map(who -> Shift.builder(who.id(), who.id(), MORNING, MORNING.plusSeconds(8 * 3600), place())
                        .build())
                .toList();
        for (int day = 0; day < days; day++) {
            List<Request> requests =
                    IntStream.range(0, 7 * TECHNICIANS).mapToObj(this::request).toList();
            Plan plan = new Planner()
                    .solve(new Problem(
                            ZoneOffset.UTC,
                            technicians,
                            shifts,
                            types,
                            requests,
                            Travel.DEFAULT,
                            Options.builder().iterations(300L).build()));
            for (int replay = 0; replay < replays; replay++) {
                plan.routes().forEach(route -> play(route, calibration));
            }
        }
        return calibration;
    }

    private List<Completion> history(int jobsPerPair) {
        return IntStream.range(0, jobsPerPair * TECHNICIANS * TYPES)
                .mapToObj(job -> {
                    int technician = random.nextInt(TECHNICIANS);
                    int type = random.nextInt(TYPES);
                    double minutes = trueMinutes(technician, type) + (random.nextDouble() < 0.01 ? 15 * 60 : 0);
                    return new Completion("" + job, null, "" + technician, "" + type, null, 5 * Math.rint(minutes / 5));
                })
                .toList();
    }

    private Location place() {
        return Location.at(52.4 + 0.2 * random.nextDouble(), 13.2 + 0.3 * random.nextDouble());
    }

    private Request request(int id) {
        Instant opens = MORNING.plusSeconds(1800L * random.nextInt(11));
        return Request.builder("r" + id, place())
                .serviceType("" + random.nextInt(TYPES))
                .windows(List.of(new Window.Dated(opens, opens.plusSeconds(5400))))
                .build();
    }

    private void play(Route route, Calibration calibration) {
        Instant now = route.start();
        for (Visit visit : route.visits()) {
            Instant start = Collections.max(
                    List.of(after(now, visit.travelMinutes()), visit.window().earliestStart()));
            now = after(
                    start, trueMinutes(Integer.parseInt(route.technicianId()), Integer.parseInt(visit.serviceType())));
            calibration.add(visit, start, now);
        }
    }

    private static Instant after(Instant time, double minutes) {
        return time.plusMillis(Math.round(minutes * 60_000));
    }
}
