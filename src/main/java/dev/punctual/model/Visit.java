package dev.punctual.model;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.travel.Location;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One request on a route. It repeats what describes the request, since a plan outlives its requests.
 *
 * @param window the window that the plan promises; absent for a request without windows
 * @param travelMinutes expected driving to get here
 * @param travelKm the length of that drive; absent with a matrix of times
 * @param address where the job is, in words
 * @param attributes the user's own text fields of the request, such as a phone number
 */
@PublicApi
public record Visit(
        String requestId,
        @Nullable String name,
        @Nullable String serviceType,
        Location location,
        Window.@Nullable Dated window,
        double lateProbability,
        double expectedLateMinutes,
        double travelMinutes,
        @Nullable Double travelKm,
        TimeSpread arrival,
        TimeSpread start,
        TimeSpread end,
        VisitDuration duration,
        State state,
        @Nullable String address,
        Map<String, String> attributes) {
    public Visit {
        attributes = Fields.sorted(attributes);
    }

    /** Makes a visit that has no address or attributes. */
    public Visit(
            String requestId,
            @Nullable String name,
            @Nullable String serviceType,
            Location location,
            Window.@Nullable Dated window,
            double lateProbability,
            double expectedLateMinutes,
            double travelMinutes,
            @Nullable Double travelKm,
            TimeSpread arrival,
            TimeSpread start,
            TimeSpread end,
            VisitDuration duration,
            State state) {
        this(
                requestId,
                name,
                serviceType,
                location,
                window,
                lateProbability,
                expectedLateMinutes,
                travelMinutes,
                travelKm,
                arrival,
                start,
                end,
                duration,
                state,
                null,
                Map.of());
    }

    /** How far a visit has come. Only a plan that was made on the day has states other than {@code PLANNED}. */
    public enum State {
        PLANNED,
        ON_THE_WAY,
        STARTED,
        FINISHED,

        /** The visit's time has come and its shift has sent no report, so it is assumed to have gone as planned. */
        UNREPORTED,
        PAUSED
    }

    public Visit withState(State reached) {
        return new Visit(
                requestId,
                name,
                serviceType,
                location,
                window,
                lateProbability,
                expectedLateMinutes,
                travelMinutes,
                travelKm,
                arrival,
                start,
                end,
                duration,
                reached,
                address,
                attributes);
    }

    /** Returns this visit with the address and attributes that the request has. */
    @Internal
    public Visit withDetailsOf(Request request) {
        return new Visit(
                requestId,
                name,
                serviceType,
                location,
                window,
                lateProbability,
                expectedLateMinutes,
                travelMinutes,
                travelKm,
                arrival,
                start,
                end,
                duration,
                state,
                request.address(),
                request.attributes());
    }

    @Override
    public String toString() {
        return LoggableText.of(this);
    }
}
