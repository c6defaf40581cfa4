package dev.punctual.format.upload;

import dev.punctual.format.table.UploadContents;
import dev.punctual.input.InputError;
import dev.punctual.model.Shift;
import dev.punctual.model.roster.Roster;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.address.AddressMatch;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills in where shifts and rosters start: at the technician's place in the same upload, or else at the territory's
 * start place.
 */
final class StartPlaces {
    private final UploadRecords records;
    private final UploadContents contents;
    private final StoredRecords stored;
    private final Map<String, Location> homes;

    StartPlaces(UploadRecords records, UploadContents contents, StoredRecords stored) {
        this.records = records;
        this.contents = contents;
        this.stored = stored;
        homes = new HashMap<>(contents.homes);
    }

    void fill(Map<String, AddressMatch> matches) {
        Set<String> homeless = Stream.concat(
                        records.shifts.stream()
                                .filter(shift -> UploadRecords.isMissing(shift.from()))
                                .map(Shift::technicianId),
                        records.rosters.stream().filter(StartPlaces::lacksPlace).map(Roster::technicianId))
                .collect(Collectors.toCollection(TreeSet::new));
        homeless.forEach(id -> Optional.ofNullable(contents.homeAddresses.get(id))
                .map(matches::get)
                .ifPresent(match -> useAddress(id, match)));
        homeless.removeAll(homes.keySet());
        Location usual = homeless.isEmpty() ? null : stored.startPlace();
        if (usual == null && !Collections.disjoint(homeless, records.rotaTechnicianIds)) {
            usual = middleOfJobs();
        }
        Location start = usual;
        records.shifts.replaceAll(shift -> UploadRecords.isMissing(shift.from())
                ? placed(shift, homes.getOrDefault(shift.technicianId(), start))
                : shift);
        records.rosters.replaceAll(this::fromHome);
    }

    private static boolean lacksPlace(Roster roster) {
        return roster.hours().stream().anyMatch(hours -> hours.from() == null);
    }

    private void useAddress(String technicianId, AddressMatch match) {
        AddressMatch.Place place = match.place();
        if (place != null) {
            homes.put(technicianId, new Location(null, place.coordinates()));
        }
        if (match.detail() != null) {
            contents.warnLoudly(
                    "technicians[id=" + technicianId + "]",
                    (place == null ? "their address was NOT used. " : "check their place. ") + match.detail());
        }
    }

    /**
     * A rota seldom says where people start. The median of the jobs' coordinates is not moved by one job that is far
     * away.
     */
    private @Nullable Location middleOfJobs() {
        List<Coordinates> points = records.requests.stream()
                .flatMap(request -> Stream.ofNullable(request.location().coordinates()))
                .toList();
        if (points.isEmpty()) {
            return null;
        }
        Location middle = Location.at(median(points, Coordinates::lat), median(points, Coordinates::lon));
        records.newStartPlace = middle;
        contents.warnLoudly(
                "",
                "Nothing says where the technicians start, so they start in the middle of the jobs. Set the"
                        + " territory's startPlace (--start-place) to the real one.");
        return middle;
    }

    private static double median(List<Coordinates> points, ToDoubleFunction<Coordinates> part) {
        return points.stream().mapToDouble(part).sorted().toArray()[points.size() / 2];
    }

    private Shift placed(Shift shift, @Nullable Location from) {
        if (from != null) {
            return shift.toBuilder(shift.start(), shift.end(), from).build();
        }
        contents.incomplete = true;
        if (!contents.faults.full()) {
            contents.faults.add(contents.locate(new InputError(
                    "shifts[id=" + shift.id() + "].from",
                    "is required: give lat and lon or a locationId, here or in a table of"
                            + " technicians in the same upload, or set the territory's startPlace (--start-place)")));
        }
        return shift;
    }

    /**
     * A roster that has no place keeps none if there is no home either, and so follows the territory's start place when
     * that changes.
     */
    private Roster fromHome(Roster roster) {
        Location home = homes.get(roster.technicianId());
        return new Roster(
                roster.technicianId(),
                roster.cycleDays(),
                roster.cycleStart(),
                roster.firstDate(),
                roster.lastDate(),
                roster.hours().stream()
                        .map(hours -> new Roster.Hours(
                                hours.days(),
                                hours.start(),
                                hours.end(),
                                hours.from() != null ? hours.from() : home,
                                hours.terms()))
                        .toList());
    }
}
