package dev.punctual.format.upload;

import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InputError;
import dev.punctual.model.Request;
import dev.punctual.travel.Location;
import dev.punctual.travel.address.AddressMatch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a place to each request that has only an address. A request whose address is ambiguous or unknown is left out
 * and listed, and so is any that must come after it. The rest of the upload goes on.
 */
final class AddressPlacer {
    private final UploadRecords records;
    private final UploadContents contents;
    private final @Nullable Map<String, AddressMatch> matches;
    private final Map<String, Request> known;
    private final List<String> closedWithoutPlace = new ArrayList<>();

    /** By request id, what is doubtful about a place that was given all the same. */
    private final Map<String, String> doubts = new LinkedHashMap<>();

    private AddressPlacer(
            UploadRecords records,
            UploadContents contents,
            @Nullable Map<String, AddressMatch> matches,
            Map<String, Request> known) {
        this.records = records;
        this.contents = contents;
        this.matches = matches;
        this.known = known;
    }

    /** Places the requests by these matches, which are absent if there is no geocoder. */
    static void place(
            UploadRecords records,
            UploadContents contents,
            StoredRecords stored,
            @Nullable Map<String, AddressMatch> matches) {
        List<String> ids = records.requests.stream()
                .filter(request -> UploadRecords.isMissing(request.location()))
                .map(Request::id)
                .toList();
        if (!ids.isEmpty()) {
            new AddressPlacer(records, contents, matches, stored.requests(ids)).placeAll(stored);
        }
    }

    private void placeAll(StoredRecords stored) {
        List<Request> placed = records.requests.stream()
                .flatMap(request ->
                        UploadRecords.isMissing(request.location()) ? placed(request).stream() : Stream.of(request))
                .toList();
        records.requests.clear();
        records.requests.addAll(placed);
        leaveOutSuccessors(stored);
        records.updatedIds.removeAll(records.unplaced.keySet());
        warn(records.unplaced, "These requests were NOT taken in or changed, as they could not be placed: ");
        warn(doubts, "These requests were placed only roughly or after a correction, so check their places: ");
        if (!closedWithoutPlace.isEmpty()) {
            records.requests.replaceAll(request -> request.after().stream().noneMatch(closedWithoutPlace::contains)
                    ? request
                    : request.toBuilder()
                            .after(request.after().stream()
                                    .filter(id -> !closedWithoutPlace.contains(id))
                                    .collect(Collectors.toSet()))
                            .build());
            contents.warnings.add(
                    "These requests are started, done or cancelled, and have no coordinates, so they were not added: "
                            + UploadWarnings.some(closedWithoutPlace) + ".");
        }
    }

    /**
     * One warning counts them all, and the first few get one of their own. The answer's list of addresses has the
     * others.
     */
    private void warn(Map<String, String> whyByRequest, String summary) {
        if (!whyByRequest.isEmpty()) {
            contents.warnLoudly("", summary + UploadWarnings.some(whyByRequest.keySet()) + ".");
        }
        whyByRequest.entrySet().stream()
                .limit(UploadWarnings.MOST_NAMED)
                .forEach(entry -> contents.warnLoudly("requests[id=" + entry.getKey() + "]", entry.getValue()));
    }

    /** Work that is closed is not worth a lookup. */
    static boolean needsPlace(Request request) {
        return request.isToPlan() || request.status() == Request.Status.IN_PROGRESS;
    }

    private Optional<Request> placed(Request request) {
        Request before = known.get(request.id());
        boolean lookedUp =
                request.address() != null && (request.isToPlan() || (needsPlace(request) && matches != null));
        // Someone may have corrected the place by hand, and a list that is sent again must not undo that.
        if (before != null && (!lookedUp || Objects.equals(request.address(), before.address()))) {
            // The address stays with its place, so that a new one is looked up if the request is opened again.
            return Optional.of(request.toBuilder()
                    .location(before.location())
                    .address(before.address() == null ? request.address() : before.address())
                    .build());
        }
        if (!lookedUp && !request.isToPlan()) {
            closedWithoutPlace.add(request.id());
            return Optional.empty();
        }
        return lookUp(request).map(place -> request.toBuilder().location(place).build());
    }

    private Optional<Location> lookUp(Request request) {
        AddressMatch match = matches == null ? null : matches.get(request.address());
        if (match == null) {
            refuseWithoutGeocoder(request);
            return Optional.empty();
        }
        records.lookedUp.put(request.id(), match);
        AddressMatch.Place place = match.place();
        if (place == null) {
            records.unplaced.put(request.id(), match.detail() + " Correct its address, or give its coordinates.");
            return Optional.empty();
        }
        if (match.outcome() == AddressMatch.Outcome.DOUBTFUL) {
            doubts.put(request.id(), String.valueOf(match.detail()));
        }
        return Optional.of(new Location(null, place.coordinates()));
    }

    private void refuseWithoutGeocoder(Request request) {
        contents.incomplete = true;
        if (!contents.faults.full()) {
            contents.faults.add(contents.locate(new InputError(
                    "requests[id=" + request.id() + "].location",
                    "is required, as there is nothing to look up its address in; give the"
                            + " territory a map or an addressMap, or on the command line"
                            + " use --osm, --address-map or --nominatim")));
        }
    }

    private void leaveOutSuccessors(StoredRecords stored) {
        Set<String> absent = new HashSet<>(records.unplaced.keySet());
        absent.removeAll(stored.requests(List.copyOf(absent)).keySet());
        for (boolean more = !absent.isEmpty(); more; ) {
            more = records.requests.removeIf(request -> {
                Optional<String> awaited =
                        request.after().stream().filter(absent::contains).findFirst();
                awaited.ifPresent(id -> {
                    records.unplaced.put(
                            request.id(),
                            "It must come after request " + FaultCollector.quote(id) + ", which has no place.");
                    absent.add(request.id());
                });
                return awaited.isPresent();
            });
        }
    }
}
