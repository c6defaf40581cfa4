package dev.punctual.format.upload;

import dev.punctual.format.Dataset;
import dev.punctual.format.cell.ContactCells;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.model.Request;
import dev.punctual.travel.address.AddressMatch;
import dev.punctual.travel.address.Geocoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns what was read from a file into whole records, with the help of the stored ones.
 *
 * <p>{@code Upload} makes one for each file. The caller may first have it {@linkplain #lookUpAddresses look up
 * addresses}, which can be slow and needs no lock. {@link #complete} then runs the steps in order, and notes their
 * faults and warnings with those of the tables.
 */
public final class UploadCompleter {
    private final Dataset json;
    private final UploadContents contents;

    /** By address. Absent if there is no geocoder. */
    private @Nullable Map<String, AddressMatch> matches;

    public UploadCompleter(Dataset json, UploadContents contents) {
        this.json = json;
        this.contents = contents;
    }

    /**
     * Looks up the addresses that have no place, except those that a stored request has already. The geocoder is made
     * only if needed.
     */
    public void lookUpAddresses(Supplier<Optional<Geocoder>> geocoder, StoredRecords stored) {
        Map<String, String> byRequest = new HashMap<>();
        Stream.concat(json.requests().stream(), contents.requests.stream())
                .filter(request -> UploadRecords.isMissing(request.location())
                        && AddressPlacer.needsPlace(request)
                        && request.address() != null)
                .forEach(request -> byRequest.put(request.id(), request.address()));
        contents.updates.forEach((id, row) -> byRequest.compute(
                id, (same, none) -> row.has("lat") || row.has("locationId") ? null : ContactCells.address(row)));
        stored.requests(List.copyOf(byRequest.keySet())).forEach((id, known) -> byRequest.remove(id, known.address()));
        List<String> addresses = Stream.concat(byRequest.values().stream(), contents.homeAddresses.values().stream())
                .distinct()
                .sorted()
                .toList();
        matches = addresses.isEmpty()
                ? Map.of()
                : geocoder.get()
                        .map(each -> each.find(addresses).stream()
                                .collect(Collectors.toMap(AddressMatch::address, match -> match)))
                        .orElse(null);
    }

    public UploadRecords complete(StoredRecords stored) {
        UploadRecords records = new UploadRecords(json, contents);
        checkGuessedCompletions(records, stored);
        RequestUpdates.apply(records, contents, stored);
        AddressPlacer.place(records, contents, stored, matches);
        TechnicianUpdates.apply(records, contents, stored);
        RotaCompleter.complete(records, contents, stored);
        new StartPlaces(records, contents, stored).fill(matches == null ? Map.of() : matches);
        NameSpellings.unify(records, json, stored, contents);
        return records;
    }

    /** A table that could as well be a schedule may teach durations, but must never close a request. */
    private void checkGuessedCompletions(UploadRecords records, StoredRecords stored) {
        if (contents.guessedCompletions.isEmpty()) {
            return;
        }
        Set<String> named = contents.guessedCompletions.values().stream()
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        Set<String> open = Stream.concat(stored.requests(named).values().stream(), records.requests.stream())
                .filter(request -> request.isToPlan() || request.status() == Request.Status.IN_PROGRESS)
                .map(Request::id)
                .collect(Collectors.toSet());
        contents.guessedCompletions.forEach((sheet, ids) -> ids.stream()
                .filter(open::contains)
                .findFirst()
                .ifPresentOrElse(
                        id -> contents.faults.add(
                                sheet,
                                "could hold finished jobs or changes to requests, and names the open request "
                                        + FaultCollector.quote(id)
                                        + "; set table to completions if the jobs are finished,"
                                        + " which closes them, or set partial to true to change the requests"),
                        () -> contents.warnLoudly(
                                sheet,
                                "was read as finished jobs to learn from, although no title or"
                                        + " status says that they were finished; name the file"
                                        + " completions, or set table, to say so")));
    }
}
