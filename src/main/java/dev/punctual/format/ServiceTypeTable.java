package dev.punctual.format;

import dev.punctual.model.ServiceType;
import java.util.Map;

/** Service types in a table. */
final class ServiceTypeTable {
    static final Layout LAYOUT = new Layout()
            .column("id", "servicetype " + Cells.SERVICE_TYPE)
            .column("name", "description")
            .column("skills", Cells.SKILLS)
            .column("minutes", "meanminutes " + Lengths.MINUTES_SYNONYMS)
            .column("hours", Lengths.HOURS_SYNONYMS)
            .column("seconds", Lengths.SECONDS_SYNONYMS)
            .column("unit", Lengths.UNIT_SYNONYMS)
            .column("sdMinutes", Cells.SD)
            .column("maxMinutes", Cells.WORST)
            .need("id");

    private ServiceTypeTable() {}

    static void read(Row row, Gathered gathered) {
        String id = gathered.id(row, "serviceTypes", row.required("id", Text::oneLine, "?"));
        ServiceType type = new ServiceType(id, row.text("name"), Cells.skills(row), Cells.duration(row), Map.of());
        row.check();
        gathered.serviceTypes.add(type);
    }
}
