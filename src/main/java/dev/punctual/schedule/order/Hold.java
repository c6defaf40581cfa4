package dev.punctual.schedule.order;

import java.time.LocalDate;

/** A visit that was put with a technician on a day by hand. */
public record Hold(String technicianId, LocalDate day, Stamp made) {}
