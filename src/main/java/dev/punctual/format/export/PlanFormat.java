package dev.punctual.format.export;

import dev.punctual.annotation.PublicApi;
import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.model.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Locale;

/** The files that a plan can be saved as. */
@PublicApi
public enum PlanFormat {
    JSON("application/json"),
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    GEOJSON("application/geo+json"),
    /** One calendar with all the plan's routes. Narrow the plan to a technician first to get only theirs. */
    ICS("text/calendar; charset=utf-8"),
    /** A calendar for each technician. */
    ZIP("application/zip"),
    /** A short CSV file for technicians, with the times, names, addresses and attributes of their visits. */
    AGENDA("text/csv; charset=utf-8");

    private final String mediaType;

    PlanFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Returns the ending of a file's name. An agenda shares its ending with {@link #CSV}. */
    public String extension() {
        return (this == AGENDA ? CSV : this).name().toLowerCase(Locale.ROOT);
    }

    /**
     * Writes the plan in this format.
     *
     * @param scope keeps the ids of this territory's calendar events apart from another's; within a scope, a request
     *     has the same event id in every plan
     * @param madeAt when the plan was made, from which a calendar can tell which version of an event is newer
     */
    public byte[] write(Plan plan, String scope, Instant madeAt) {
        try {
            return switch (this) {
                case JSON -> Json.indented(PlanJson.write(plan));
                case CSV -> Spreadsheets.csv(new PlanTables(plan).requests());
                case XLSX -> Spreadsheets.workbook(plan);
                case GEOJSON -> Json.compact(GeoJson.of(plan));
                case ICS -> new Calendars(plan, scope, madeAt).of(plan.routes());
                case ZIP -> new Calendars(plan, scope, madeAt).zipped();
                case AGENDA -> Spreadsheets.csv(new AgendaTable(plan).rows());
            };
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }
}
