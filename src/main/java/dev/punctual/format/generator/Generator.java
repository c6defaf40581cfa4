package dev.punctual.format.generator;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes an instance from a recipe. The same recipe gives the same instance. */
@PublicApi
public final class Generator {
    private static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");
    private static final Coordinates SEATTLE = new Coordinates(47.65, -122.335);
    private static final Coordinates BELLEVUE = new Coordinates(47.63, -122.18);
    /** The share of places that are urban when the recipe's area is mixed. */
    private static final double URBAN_SHARE = 0.775;

    private static final int SHIFT_HOURS = 8;
    private static final int SERVICE_TYPES = 40;

    private final Recipe recipe;
    private final RandomGenerator random;
    private final RandomDurations distributions;

    private Generator(Recipe recipe) {
        this.recipe = recipe;
        random = new SplittableRandom(recipe.seed());
        // Durations have their own random stream, so that recipes that differ only in durations get the same places,
        // shifts and windows.
        distributions = new RandomDurations(recipe, new SplittableRandom(random.nextLong()));
    }

    public static Problem generate(Recipe recipe) {
        return new Generator(recipe).problem();
    }

    private Problem problem() {
        Location depot = place();
        List<Technician> technicians = new ArrayList<>();
        List<Shift> shifts = new ArrayList<>();
        TreeSet<LocalTime> starts = new TreeSet<>();
        for (int number = 1; number <= recipe.technicians(); number++) {
            String id = "t" + number;
            LocalTime start = LocalTime.of(6, 0).plusMinutes(30L * random.nextInt(8));
            technicians.add(Technician.of(id));
            starts.add(start);
            for (int day = 0; day < recipe.days(); day++) {
                ZonedDateTime from = ZonedDateTime.of(recipe.firstDate().plusDays(day), start, ZONE);
                shifts.add(Shift.builder(
                                id + "-" + from.toLocalDate(),
                                id,
                                from.toInstant(),
                                from.plusHours(SHIFT_HOURS).toInstant(),
                                depot)
                        .build());
            }
        }
        List<ServiceType> types = IntStream.rangeClosed(1, recipe.byServiceType() ? SERVICE_TYPES : 0)
                .mapToObj(number -> new ServiceType("job" + number, null, Map.of(), distributions.next(), Map.of()))
                .toList();
        List<Request> requests = new ArrayList<>();
        for (int number = 1; number <= recipe.requests(); number++) {
            Request.Builder request = Request.builder("r" + number, place())
                    .windows(List.of(window(starts.first(), starts.last().plusHours(SHIFT_HOURS))));
            int type = random.nextInt(SERVICE_TYPES);
            if (types.isEmpty()) {
                request.technicianDurations(
                        technicians.stream().collect(Collectors.toMap(Technician::id, anyone -> distributions.next())));
            } else {
                request.serviceType(types.get(type).id());
            }
            requests.add(request.build());
        }
        Options noRiskLimit = Options.builder().maxLateProbability(1.0).build();
        return new Problem(ZONE, technicians, shifts, types, requests, Travel.DEFAULT, noRiskLimit);
    }

    private Location place() {
        boolean urban = recipe.area() == Recipe.Area.MIXED
                ? random.nextDouble() < URBAN_SHARE
                : recipe.area() == Recipe.Area.URBAN;
        return urban
                ? RandomChoices.near(random, SEATTLE, 0.059, 0.052)
                : RandomChoices.near(random, BELLEVUE, 0.069, 0.066);
    }

    /**
     * Draws a window that opens on a quarter hour, strictly between the first shift's start and the last shift's end.
     */
    private Window window(LocalTime dayStart, LocalTime dayEnd) {
        int size = recipe.windows() == Recipe.Windows.EASY
                ? RandomChoices.index(random, 0.2, 0.3, 0.5)
                : RandomChoices.index(random, 0.5, 0.3, 0.2);
        int hours = 2 * (size + 1);
        long quarters = Duration.between(dayStart, dayEnd).minusHours(hours).toMinutes() / 15;
        LocalTime opening = dayStart.plusMinutes(15 * random.nextLong(1, quarters));
        return new Window.Daily(opening, opening.plusHours(hours));
    }
}
