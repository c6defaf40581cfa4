package dev.punctual.store.record.row;

import dev.punctual.format.Json;
import dev.punctual.format.json.record.RosterHoursJson;
import dev.punctual.model.roster.Roster;
import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.OrderColumn;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A stored roster, under the id of its technician. */
@Entity(name = "Roster")
@SuppressWarnings({"NullAway.Init", "ArrayRecordComponent"})
public class RosterRow extends RecordRow<Roster> {
    private int cycleDays;
    private LocalDate cycleStart;
    private @Nullable LocalDate firstDate;
    private @Nullable LocalDate lastDate;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<HoursColumns> hours;

    RosterRow() {}

    public RosterRow(String territoryId, Roster roster) {
        super(territoryId, roster.technicianId());
        cycleDays = roster.cycleDays();
        cycleStart = roster.cycleStart();
        firstDate = roster.firstDate();
        lastDate = roster.lastDate();
        hours = Convert.list(roster.hours(), HoursColumns::of);
    }

    @Override
    public Roster toModel() {
        return new Roster(id(), cycleDays, cycleStart, firstDate, lastDate, Convert.list(hours, HoursColumns::toModel));
    }

    /**
     * A line of hours, as columns.
     *
     * @param terms the optional fields of its shifts as JSON, so that a new field of a shift needs no column here
     */
    @Embeddable
    record HoursColumns(
            int[] days,
            @JdbcTypeCode(SqlTypes.LOCAL_TIME) LocalTime startTime,
            @JdbcTypeCode(SqlTypes.LOCAL_TIME) LocalTime endTime,
            @Nullable LocationColumns from,
            String terms) {
        static HoursColumns of(Roster.Hours hours) {
            return new HoursColumns(
                    hours.days().stream().mapToInt(Integer::intValue).toArray(),
                    hours.start(),
                    hours.end(),
                    Convert.optional(hours.from(), LocationColumns::of),
                    RosterHoursJson.writeTerms(hours.terms(), ZoneOffset.UTC).toString());
        }

        Roster.Hours toModel() {
            return new Roster.Hours(
                    Arrays.stream(days).boxed().collect(Collectors.toSet()),
                    startTime,
                    endTime,
                    Convert.optional(from, LocationColumns::toModel),
                    RosterHoursJson.readTerms(Json.parse(terms.getBytes(StandardCharsets.UTF_8))));
        }
    }
}
