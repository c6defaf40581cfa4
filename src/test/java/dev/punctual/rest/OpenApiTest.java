package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.punctual.Promised;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.model.Absence;
import dev.punctual.model.Bound;
import dev.punctual.model.HeldOut;
import dev.punctual.model.Options;
import dev.punctual.model.Penalty;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Scenario;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Summary;
import dev.punctual.model.Technician;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.planning.Offer;
import dev.punctual.rest.support.ApiOutline;
import dev.punctual.rest.support.OpenApi;
import dev.punctual.rest.support.ServerTests;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the OpenAPI document. The integration tests also validate every response against it. */
class OpenApiTest {
    private static final Pattern CHOICE = Pattern.compile("\\{\\w+: ([^}]+)}");

    @Test
    void describesExactlyTheEndpointsOfTheResources() {
        Stream<String> served = new ClassFileImporter()
                .importPackagesOf(Api.class).stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                        .flatMap(OpenApiTest::endpoints);
        assertThat(served).containsExactlyInAnyOrderElementsOf(OpenApi.endpoints());
    }

    private static Stream<String> endpoints(JavaMethod method) {
        String verb = method.getAnnotations().stream()
                .map(annotation -> annotation.getRawType())
                .filter(type -> type.isAnnotatedWith(HttpMethod.class))
                .findFirst()
                .orElseThrow()
                .getSimpleName();
        String path = "/" + method.getOwner().getAnnotationOfType(Path.class).value()
                + method.tryGetAnnotationOfType(Path.class)
                        .map(own -> "/" + own.value())
                        .orElse("");
        String endpoint = verb + " " + path.replaceAll("/+", "/");
        Matcher choice = CHOICE.matcher(endpoint);
        return choice.find() ? Stream.of(choice.group(1).split("\\|")).map(choice::replaceFirst) : Stream.of(endpoint);
    }

    @Test
    void everyEndpointThatChangesSomethingIsAudited() {
        assertThat(new ClassFileImporter()
                        .importPackagesOf(Api.class).stream()
                                .flatMap(type -> type.getMethods().stream())
                                .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class)
                                        && !method.isAnnotatedWith(GET.class)
                                        && !method.isAnnotatedWith(AuditedChange.class))
                                .map(JavaMethod::getName))
                .containsExactlyInAnyOrder("solve", "evaluate", "refit", "lookUp", "slots", "whatIf");
    }

    @Test
    void everyExampleFitsItsSchema() {
        OpenApi.DOCUMENT
                .at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("examples")
                        .forEach(example -> assertThat(OpenApi.faults(example, schema, name))
                                .isEmpty()));
    }

    @Test
    void keepsEveryEndpointFieldAndValue() throws IOException {
        Promised.check("rest.txt", ApiOutline.lines());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(OpenApi.DOCUMENT.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(
                        reference -> OpenApi.DOCUMENT.at(reference.substring(1)).isObject());
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Skill.class,
                Technician.class,
                Shift.class,
                Absence.class,
                ServiceType.class,
                Request.class,
                Pin.class,
                Scenario.class,
                Penalty.class,
                HeldOut.class,
                Bound.class,
                Options.class,
                Plan.class,
                Summary.class,
                Route.class,
                Visit.class,
                PlannedBreak.class,
                Unassigned.class,
                Violation.class,
                Offer.class
            })
    void describesEveryFieldOfTheModel(Class<?> type) {
        // The server adds the fields that are only read.
        assertThat(OpenApi.schema(type.getSimpleName())
                        .get("properties")
                        .propertyStream()
                        .filter(field -> !field.getValue().has("readOnly"))
                        .map(Map.Entry::getKey))
                .containsExactlyInAnyOrder(Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toArray(String[]::new));
    }

    @Test
    void listsEveryReasonAndRule() {
        assertThat(OpenApi.schema("Unassigned").at("/properties/reason/enum"))
                .isEqualTo(JsonBuilder.array(List.of(Unassigned.Reason.values()), code -> code));
        assertThat(OpenApi.schema("Violation").at("/properties/rule/enum"))
                .isEqualTo(JsonBuilder.array(List.of(Violation.Rule.values()), code -> code));
    }

    @Test
    void describesAProblemWithEveryFieldAndNoMore() throws IOException {
        ObjectNode problem = (ObjectNode) Json.parse(ServerTests.resource(ServerTests.EVERY_FIELD));
        assertThat(OpenApi.faults(problem, OpenApi.schema("Problem"), "")).isEmpty();
        assertThat(OpenApi.faults(problem.put("colour", "red"), OpenApi.schema("Problem"), ""))
                .hasSize(1);
    }
}
