package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.travel.Location;
import org.jspecify.annotations.Nullable;

/**
 * One request on a route. It repeats what describes the request, since a plan outlives its requests.
 *
 * @param window the window that the plan promises; absent for a request without windows
 * @param travelMinutes expected driving to get here
 * @param travelKm the length of that drive; absent with a matrix of times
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
        State state) {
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
                reached);
    }
}
