package dev.punctual.cli.output;

import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.export.GeoJson;
import dev.punctual.format.export.PlanFormat;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a plan goes, and in which format. */
public final class PlanOutput {
    @Mixin
    Output output;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "json, csv, xlsx, geojson, ics, zip for a calendar per technician, or agenda for a short"
                    + " CSV for technicians (default: as --out ends, else json).")
    @Nullable
    PlanFormat format;

    @Option(names = "--technician", paramLabel = "ID", description = "Write only this technician's routes.")
    @Nullable
    String technicianId;

    @Option(names = "--geometry", description = "In GeoJSON, draw the routes along the map's roads.")
    boolean geometry;

    private final PrintStream err;

    public PlanOutput(PrintStream out, PrintStream err) {
        output = new Output(out);
        this.err = err;
    }

    public void check(CommandInputs inputs) {
        output.check(inputs);
    }

    /** Refuses an unknown {@code --technician} before the work is done. */
    public void check(Problem problem) {
        if (technicianId != null
                && problem.technicians().stream()
                        .noneMatch(technician -> technician.id().equals(technicianId))) {
            throw new InvalidInputException("--technician", "there is no technician '" + technicianId + "'");
        }
    }

    public void write(Plan plan, Planner planner, Problem problem) throws IOException {
        String name = String.valueOf(output.file).toLowerCase(Locale.ROOT);
        PlanFormat chosen = format != null
                ? format
                : Arrays.stream(PlanFormat.values())
                        .filter(known -> known != PlanFormat.AGENDA && name.endsWith("." + known.extension()))
                        .findFirst()
                        .orElse(geometry ? PlanFormat.GEOJSON : PlanFormat.JSON);
        Plan shown = technicianId == null ? plan : plan.ofTechnician(technicianId);
        if (chosen == PlanFormat.JSON) {
            output.write(PlanJson.write(shown));
        } else if (chosen == PlanFormat.GEOJSON && geometry) {
            output.write(Json.compact(GeoJson.of(
                    shown, route -> planner.line(route, problem.travel().source(), plan.timeZone()))));
        } else {
            output.write(chosen.write(shown, "", Instant.now()));
        }
        TerminalReport.print(plan, err);
    }
}
