package dev.punctual.planning.reference;

import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.daily;
import static dev.punctual.planning.reference.Problems.place;

import dev.punctual.distribution.Moments;
import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.TravelMatrix;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems that use every rule at random, with roads that break the triangle inequality. */
public final class RandomProblems {
    private final RandomGenerator random;
    private final boolean uncertain;
    private final int technicians;
    private boolean duty;
    private int missingOneIn = 25;

    private RandomProblems(long seed, boolean uncertain, int technicians) {
        random = new SplittableRandom(seed);
        this.uncertain = uncertain;
        this.technicians = technicians;
    }

    /** The first technician also works on Tuesday. */
    public static Problem of(long seed, int requests, int technicians, boolean uncertain) {
        return new RandomProblems(seed, uncertain, technicians).problem(requests);
    }

    /** Like {@link #of}, with caps on duty on most shifts and sometimes a price on it. */
    public static Problem withDuty(long seed, int requests, int technicians, boolean uncertain) {
        RandomProblems maker = new RandomProblems(seed, uncertain, technicians);
        maker.duty = true;
        return maker.problem(requests)
                .withOptions(Options.builder()
                        .dutyWeight(seed % 3 == 0 ? null : 0.05)
                        .build());
    }

    /** Like {@link #of}, with so many legs missing that some places can be reached only by way of others. */
    public static Problem sparse(long seed, int requests, int technicians) {
        RandomProblems maker = new RandomProblems(seed, false, technicians);
        maker.missingOneIn = 3;
        return maker.problem(requests);
    }

    private Problem problem(int requests) {
        List<Technician> people = IntStream.range(0, technicians)
                .mapToObj(i -> new Technician("t" + i + "-", null, Map.of("gas", random.nextInt(1, 4))))
                .toList();
        List<Shift.Builder> shifts = new ArrayList<>(
                people.stream().map(person -> shift(person.id(), 0)).toList());
        shifts.add(shift("t0-", 1));
        double[][] minutes = new double[Problems.PLACES][Problems.PLACES];
        for (double[] row : minutes) {
            Arrays.setAll(row, to -> sometimes(missingOneIn) ? TravelMatrix.UNREACHABLE : random.nextInt(5, 60));
        }
        Options options = Options.builder()
                .fairnessWeight(sometimes(4) ? 0.05 : null)
                .maxLateProbability(uncertain && sometimes(2) ? 0.15 : null)
                .maxFailureProbability(uncertain && sometimes(3) ? 0.2 : null)
                .iterations(6000L)
                .build();
        return Problems.problem(
                        people,
                        shifts,
                        IntStream.range(0, requests).mapToObj(this::request).toArray(Request.Builder[]::new))
                .withTravel(Problems.travel(minutes))
                .withOptions(options);
    }

    private Shift.Builder shift(String technician, int day) {
        boolean openEnd = sometimes(5);
        return Problems.shift(technician, day)
                .openEnd(openEnd)
                .to(!openEnd && sometimes(4) ? place(1) : null)
                .breaks(sometimes(2) ? List.of(new Break(daily("11:30", "13:00"), 30)) : List.of())
                .absences(
                        sometimes(4)
                                ? List.of(
                                        sometimes(2)
                                                ? new Absence(at(day, "12:15"), at(day, "12:45"))
                                                : new Absence(at(day, "14:00"), at(day, "15:00")))
                                : List.of())
                .capacity(sometimes(3) ? Map.of("parts", 4.0) : Map.of())
                .maxVisits(sometimes(5) ? 2 : null)
                .maxTravelMinutes(sometimes(5) ? 100.0 : null)
                .maxDutyMinutes(duty && !sometimes(3) ? Double.valueOf(random.nextInt(120, 400)) : null)
                .fixedCost(sometimes(3) ? 8 : 0);
    }

    private Request.Builder request(int number) {
        int minutes = random.nextInt(20, 150);
        Request.Builder request = Problems.request("r" + number, random.nextInt(Problems.PLACES), minutes)
                .windows(Stream.generate(this::window).limit(random.nextInt(3)).toList())
                .skills(sometimes(3) ? Map.of("gas", 2) : Map.of())
                .priority(random.nextInt(1, 4))
                .demand(Map.of("parts", (double) random.nextInt(4)))
                .requiredTechnicians(someone(10))
                .excludedTechnicians(someone(10))
                .preferredTechnicians(someone(4))
                .after(!uncertain && number > 0 && sometimes(5) ? Set.of("r" + random.nextInt(number)) : Set.of());
        if (sometimes(12)) {
            request.pin(sometimes(2) ? new Pin("t0-", null) : new Pin(null, at("10:00")));
        } else {
            request.optional(sometimes(5));
        }
        if (sometimes(4)) {
            request.dueDate(Problems.MONDAY).costPerDayLate(6);
        }
        return uncertain
                ? request.duration(new Moments(minutes, minutes * random.nextDouble(0.2, 0.9)))
                        .latenessWeight(random.nextInt(1, 4))
                : request;
    }

    private Window window() {
        LocalTime opens = LocalTime.of(8, 0).plusMinutes(15L * random.nextInt(24));
        Window.Daily daily = new Window.Daily(opens, opens.plusMinutes(30L * random.nextInt(6)));
        return sometimes(3) ? daily.on(Problems.MONDAY.plusDays(random.nextInt(2)), Problems.ZONE) : daily;
    }

    private Set<String> someone(int oneIn) {
        return sometimes(oneIn) ? Set.of("t" + random.nextInt(technicians) + "-") : Set.of();
    }

    private boolean sometimes(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}
