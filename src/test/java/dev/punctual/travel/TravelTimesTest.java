package dev.punctual.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Checks travel times from straight lines and matrices, with and without traffic. */
class TravelTimesTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final double NONE = TravelMatrix.UNREACHABLE;
    private static final List<Location> A_AND_B = List.of(Location.named("a"), Location.named("b"));
    // The clocks go forward on Sunday 28 March.
    private final Timeline timeline = Timeline.spanning(BERLIN, at("2027-03-26T08:00"), at("2027-03-30T16:00"));

    private static Instant at(String local) {
        return LocalDateTime.parse(local).atZone(BERLIN).toInstant();
    }

    private double minutes(TravelTimes travel, String departure) {
        return travel.minutes(0, 1, travel.freeFlow(0, 1), timeline.minutes(at(departure)));
    }

    private static TrafficProfile.Point point(DayOfWeek day, String time, double factor) {
        return new TrafficProfile.Point(day, LocalTime.parse(time), factor);
    }

    private static TravelMatrix.Slice slice(String departure, double there) {
        return new TravelMatrix.Slice(LocalTime.parse(departure), new double[][] {{0, there}, {7, 0}});
    }

    private TravelTimes matrix(TrafficProfile traffic, TravelMatrix.Slice... slices) {
        Travel travel = Travel.of(new TravelMatrix(List.of("a", "b"), List.of(slices)));
        return new TravelTimes(travel.withTraffic(traffic), A_AND_B, timeline);
    }

    @Test
    void straightLinesFollowTheHaversineFormulaNearAndFar() {
        RandomGenerator random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            double reach = Math.pow(10, random.nextDouble(-3, 1.5));
            double lat = 50 + reach * random.nextDouble();
            double lon = 10 - reach * random.nextDouble();
            double h = Math.pow(Math.sin(Math.toRadians(lat - 50) / 2), 2)
                    + Math.cos(Math.toRadians(50))
                            * Math.cos(Math.toRadians(lat))
                            * Math.pow(Math.sin(Math.toRadians(lon - 10) / 2), 2);
            double km = 2 * 6371 * Math.asin(Math.sqrt(h));
            TravelTimes travel =
                    new TravelTimes(Travel.DEFAULT, List.of(Location.at(50, 10), Location.at(lat, lon)), timeline);
            assertThat(travel.freeFlow(0, 1)).isCloseTo(km * 1.3 / 50 * 60, within(1e-7));
        }
    }

    @Test
    void trafficIsLinearBetweenPointsAndFollowsTheLocalClock() {
        TrafficProfile profile = new TrafficProfile(List.of(
                point(null, "06:00", 1),
                point(null, "08:00", 2),
                point(null, "22:00", 1.8),
                point(DayOfWeek.SATURDAY, "12:00", 1.1)));
        TravelTimes travel = matrix(profile, slice("00:00", 10));

        assertThat(minutes(travel, "2027-03-26T07:00")).isCloseTo(15, within(1e-9));
        assertThat(minutes(travel, "2027-03-29T07:00"))
                .as("after the clock change")
                .isCloseTo(15, within(1e-9));
        assertThat(minutes(travel, "2027-03-26T02:00")).as("round midnight").isCloseTo(14, within(1e-9));
        assertThat(minutes(travel, "2027-03-27T07:00")).as("a day of its own").isCloseTo(11, within(1e-9));
    }

    @Test
    void leavingLaterNeverArrivesEarlierEvenWhenTrafficClearsAtOnce() {
        TrafficProfile profile =
                new TrafficProfile(List.of(point(null, "07:00", 1), point(null, "09:00", 3), point(null, "09:01", 1)));
        TravelTimes travel = matrix(profile, slice("00:00", 30));

        // Waiting 11 minutes and driving 30 beats driving 85.
        assertThat(minutes(travel, "2027-03-26T08:50")).isCloseTo(41, within(1e-9));
        assertFirstInFirstOut(travel);
    }

    @Test
    void aMatrixByTimeOfDayIsInterpolatedAndRepairedWithAWarning() {
        TravelTimes sound = matrix(null, slice("06:00", 10), slice("08:00", 30));
        assertThat(minutes(sound, "2027-03-26T07:30")).isCloseTo(25, within(1e-9));
        assertThat(sound.freeFlow(0, 1)).isEqualTo(10);
        assertThat(sound.freeFlow(1, 0)).isEqualTo(7);
        assertThat(sound.warnings()).isEmpty();

        TravelTimes repaired =
                matrix(null, slice("08:00", 100), slice("08:30", 20), slice("12:00", NONE), slice("13:00", 20));
        assertThat(minutes(repaired, "2027-03-26T08:00")).isCloseTo(50, within(1e-9));
        assertThat(minutes(repaired, "2027-03-26T12:00"))
                .as("the road opens at 13:00")
                .isCloseTo(80, within(1e-9));
        assertThat(repaired.warnings()).singleElement().asString().contains("'a' to 'b'");
        assertFirstInFirstOut(repaired);
    }

    @Test
    void aPairWithNoRouteStaysWithoutOne() {
        TravelTimes travel = matrix(null, slice("06:00", NONE), slice("08:00", NONE));
        assertThat(minutes(travel, "2027-03-26T07:00")).isEqualTo(NONE);
        assertThat(travel.freeFlowInto(0, 1)).isEqualTo(7);
    }

    private static void assertFirstInFirstOut(TravelTimes travel) {
        double previous = Double.NEGATIVE_INFINITY;
        for (double time = 0; time < 4000; time += 0.37) {
            double arrival = time + travel.minutes(0, 1, travel.freeFlow(0, 1), time);
            assertThat(arrival).isGreaterThanOrEqualTo(previous - 1e-9);
            previous = arrival;
        }
    }
}
