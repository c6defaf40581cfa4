package dev.punctual.format;

import dev.punctual.model.Technician;
import dev.punctual.travel.Location;

/** Technicians in a table. A place beside one is where their shifts start, unless those say otherwise. */
final class TechnicianTable {
    static final Layout LAYOUT = new Layout()
            .column("id", "technicianid " + Cells.TECHNICIAN)
            .column("name", "fullname technicianname employeename")
            .column("skills", Cells.SKILLS)
            .column("lat", Cells.LAT + " homelat homelatitude startlat")
            .column("lon", Cells.LON + " homelon homelong homelng homelongitude startlon")
            .column("locationId", Cells.LOCATION + " home depot")
            .need("id", "name");

    private TechnicianTable() {}

    static void read(Row row, Gathered gathered) {
        String id = gathered.id(
                row, "technicians", row.required(row.header().has("id") ? "id" : "name", Text::oneLine, "?"));
        Location home = Cells.location(row, "lat", "lon", "locationId");
        if (home != null) {
            gathered.homes.put(id, home);
        }
        Technician technician = new Technician(id, row.text("name"), Cells.skills(row));
        row.check();
        gathered.technicians.add(technician);
    }
}
