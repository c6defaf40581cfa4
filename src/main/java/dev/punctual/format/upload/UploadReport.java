package dev.punctual.format.upload;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.record.CompletionJson;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.RosterJson;
import dev.punctual.format.json.record.ServiceTypeJson;
import dev.punctual.format.json.record.ShiftJson;
import dev.punctual.format.json.record.TechnicianJson;
import dev.punctual.format.json.record.TimeOffJson;
import dev.punctual.format.table.TableSummary;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.address.AddressMatch;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Shows how an upload was understood: each table's profile, each column's meaning, sample records, and the addresses
 * that were looked up.
 */
public final class UploadReport {
    /** The most addresses that are listed. Those that need attention come first. */
    private static final int MOST_ADDRESSES = 1000;

    private UploadReport() {}

    /**
     * Adds the fields {@code profile}, {@code tables}, {@code addresses} and {@code unplaced}, as far as they have
     * anything to say.
     */
    public static JsonBuilder addTo(
            JsonBuilder answer, UploadRecords records, List<TableSummary> tables, ZoneId zone, boolean withSamples) {
        Comparator<Map.Entry<String, AddressMatch>> worstFirst =
                Comparator.comparing(entry -> entry.getValue().outcome(), Comparator.reverseOrder());
        return answer.put(
                        "profile",
                        tables.stream()
                                .flatMap(table -> Stream.ofNullable(table.profileId()))
                                .findFirst()
                                .orElse(null))
                .putAny(
                        "tables",
                        tables,
                        table -> write(table)
                                .put("samples", withSamples ? samples(table, records, zone) : null)
                                .build())
                .putAny("unplaced", records.unplaced.keySet(), id -> id)
                .putAny(
                        "addresses",
                        records.lookedUp.entrySet().stream()
                                .sorted(worstFirst)
                                .limit(MOST_ADDRESSES)
                                .toList(),
                        entry -> write(new JsonBuilder().put("requestId", entry.getKey()), entry.getValue()));
    }

    private static JsonBuilder write(TableSummary table) {
        return new JsonBuilder()
                .put("sheet", table.sheet())
                .put("table", table.kind())
                .put("profile", table.profileId())
                .putUnless("partial", table.updates(), false)
                .put("headerRow", table.headerRow())
                .put("rows", table.rows())
                .putAny(
                        "columns",
                        table.columns(),
                        column -> new JsonBuilder()
                                .put("title", column.title())
                                .put("meaning", column.meaning())
                                .put("looksLike", column.looksLike())
                                .build());
    }

    private static List<JsonNode> samples(TableSummary table, UploadRecords records, ZoneId zone) {
        List<String> ids = table.sampleIds();
        return switch (table.kind()) {
            case TECHNICIANS -> pick(records.technicians, Technician::id, ids, TechnicianJson::write);
            case SHIFTS -> pick(records.shifts, Shift::id, ids, shift -> ShiftJson.write(shift, zone));
            case SERVICE_TYPES -> pick(records.serviceTypes, ServiceType::id, ids, ServiceTypeJson::write);
            case REQUESTS -> pick(records.requests, Request::id, ids, request -> RequestJson.write(request, zone));
            case COMPLETIONS -> pick(records.completions, Completion::id, ids, job -> CompletionJson.write(job, zone));
            case ROSTERS ->
                Stream.concat(
                                pick(
                                        records.rosters,
                                        Roster::technicianId,
                                        ids,
                                        roster -> RosterJson.write(roster, zone))
                                        .stream(),
                                pick(records.shifts, Shift::id, ids, shift -> ShiftJson.write(shift, zone)).stream())
                        .toList();
            case TIME_OFF -> pick(records.timeOff, TimeOff::id, ids, off -> TimeOffJson.write(off, zone));
            case MATRIX, SCENARIOS -> List.of();
        };
    }

    private static <T> List<JsonNode> pick(
            List<T> records, Function<T, String> idOf, List<String> ids, Function<T, JsonNode> writer) {
        return records.stream()
                .filter(record -> ids.contains(idOf.apply(record)))
                .limit(ids.size())
                .map(writer)
                .toList();
    }

    public static JsonNode write(JsonBuilder json, AddressMatch match) {
        return json.put("address", match.address())
                .put("outcome", match.outcome())
                .put("place", match.place(), UploadReport::write)
                .putAny("candidates", match.candidates(), UploadReport::write)
                .put("detail", match.detail())
                .build();
    }

    private static JsonNode write(AddressMatch.Place place) {
        return new JsonBuilder()
                .put("lat", place.coordinates().lat())
                .put("lon", place.coordinates().lon())
                .put("precision", place.precision())
                .put("label", place.label())
                .build();
    }
}
