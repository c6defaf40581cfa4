package dev.punctual.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.options.OptionsJson;
import dev.punctual.format.json.record.CompletionJson;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.ScenarioJson;
import dev.punctual.format.json.record.ServiceTypeJson;
import dev.punctual.format.json.record.ShiftJson;
import dev.punctual.format.json.record.SkillJson;
import dev.punctual.format.json.record.TechnicianJson;
import dev.punctual.format.json.travel.TravelJson;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A problem, or a part of one, in JSON. */
@PublicApi
public final class ProblemJson {
    private ProblemJson() {}

    /** Reads a whole problem, in UTC unless it names a zone. */
    public static Problem read(JsonNode node) {
        return readDataset(node, Dataset.DEFAULT_ZONE).toProblem();
    }

    /** Reads whichever records there are, with local times in the default zone unless the JSON names one. */
    public static Dataset readDataset(JsonNode node, ZoneId defaultZone) {
        return JsonFields.read(node, fields -> {
            ZoneId stated = fields.optional("timeZone", JsonValues::zone);
            ZoneId zone = Objects.requireNonNullElse(stated, defaultZone);
            List<Skill> skills = fields.list("skills", skill -> SkillJson.read(skill, null));
            List<Shift> shifts = new ArrayList<>();
            List<Technician> technicians =
                    fields.list("technicians", technician -> readTechnician(technician, zone, shifts));
            shifts.addAll(fields.list("shifts", shift -> ShiftJson.read(shift, null, zone)));
            return new Dataset(
                    stated,
                    skills,
                    technicians,
                    shifts,
                    fields.list("serviceTypes", type -> ServiceTypeJson.read(type, null)),
                    fields.list("requests", request -> RequestJson.read(request, null, zone)),
                    fields.optional("completions", jobs -> CompletionJson.readAll(jobs, zone), List.of()),
                    fields.list("scenarios", scenario -> ScenarioJson.read(scenario, null)),
                    fields.optional("travel", TravelJson::read),
                    fields.optional("options", OptionsJson::read, Options.NONE));
        });
    }

    private static Technician readTechnician(JsonNode node, ZoneId zone, List<Shift> shifts) {
        return JsonFields.read(node, fields -> {
            String id = fields.text("id");
            shifts.addAll(fields.list("shifts", shift -> ShiftJson.read(shift, null, id, zone)));
            return TechnicianJson.read(fields, id);
        });
    }

    public static ObjectNode write(Problem problem) {
        return write(Dataset.of(problem));
    }

    /** Shifts go inside their technicians, unless that would change their order or lose one. */
    public static ObjectNode write(Dataset data) {
        ZoneId zone = data.zone();
        Map<String, List<Shift>> byTechnician =
                data.shifts().stream().collect(Collectors.groupingBy(Shift::technicianId));
        Function<Technician, List<Shift>> shiftsOf =
                technician -> byTechnician.getOrDefault(technician.id(), List.of());
        boolean nested = data.technicians().stream()
                .flatMap(technician -> shiftsOf.apply(technician).stream())
                .toList()
                .equals(data.shifts());
        return new JsonBuilder()
                .put("timeZone", data.timeZone())
                .putAny("skills", data.skills(), SkillJson::write)
                .putAny("serviceTypes", data.serviceTypes(), ServiceTypeJson::write)
                .putAny(
                        "technicians",
                        data.technicians(),
                        technician ->
                                writeTechnician(technician, nested ? shiftsOf.apply(technician) : List.of(), zone))
                .putAny("shifts", nested ? List.<Shift>of() : data.shifts(), shift -> ShiftJson.write(shift, zone))
                .putAny("requests", data.requests(), request -> RequestJson.write(request, zone))
                .putAny("completions", data.completions(), completion -> CompletionJson.write(completion, zone))
                .putAny("scenarios", data.scenarios(), ScenarioJson::write)
                .put("travel", data.travel(), TravelJson::write)
                .put("options", data.options().equals(Options.NONE) ? null : OptionsJson.write(data.options()))
                .build();
    }

    private static ObjectNode writeTechnician(Technician technician, List<Shift> shifts, ZoneId zone) {
        ObjectNode json = TechnicianJson.write(technician);
        for (Shift shift : shifts) {
            ObjectNode inner = ShiftJson.write(shift, zone);
            inner.remove("technicianId");
            json.withArrayProperty("shifts").add(inner);
        }
        return json;
    }
}
