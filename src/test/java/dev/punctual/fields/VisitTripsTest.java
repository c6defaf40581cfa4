package dev.punctual.fields;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.punctual.distribution.Fixed;
import dev.punctual.format.json.plan.RouteJson;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.RouteDuration;
import dev.punctual.model.Technician;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Visit;
import dev.punctual.model.VisitDuration;
import dev.punctual.model.Window;
import dev.punctual.planning.progress.VisitInHand;
import dev.punctual.store.plan.columns.VisitColumns;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No field of a visit is lost when it is copied, written or stored. */
class VisitTripsTest {
    private static final Instant NINE = Instant.parse("2027-01-11T09:00:00Z");
    private static final TimeSpread THEN = new TimeSpread(NINE, NINE, NINE, NINE);
    private static final Location PLACE = Location.at(1, 2);
    private static final Request BARE = Request.builder("r", PLACE).build();
    private static final Visit VISIT = new Visit(
            "r",
            "Leak",
            "repair",
            PLACE,
            new Window.Dated(NINE, NINE),
            0.1,
            2,
            3,
            4.0,
            THEN,
            THEN,
            THEN,
            new VisitDuration(VisitDuration.Source.REQUEST, 60, 0, new Fixed(60)),
            Visit.State.STARTED,
            "12 High Street",
            Map.of("phone", "07700"));

    @Test
    void theSampleHasEveryField() {
        assertThat(Records.fields(Visit.class)).allMatch(field -> Records.get(VISIT, field) != null);
    }

    @Test
    void aCopyChangesOnlyWhatItIsMadeFor() {
        assertThat(Records.differences(VISIT, VISIT.withState(Visit.State.PAUSED)))
                .containsExactly("state");
        assertThat(Records.differences(VISIT, VISIT.withDetailsOf(BARE))).containsExactly("address", "attributes");
        assertThat(VisitInHand.running(BARE, "t", VISIT, 10, NINE).with(VISIT.withDetailsOf(BARE)))
                .isEqualTo(VISIT);
    }

    @Test
    void jsonAndColumnsKeepEveryField() {
        RouteDuration hour = new RouteDuration(60, 0, List.of());
        Route route = new Route(
                "s", "t", PLACE, null, NINE, THEN, hour, 0, 0, 0, 0, 0, 0, null, null, List.of(VISIT), List.of());
        RouteJson json = new RouteJson(ZoneOffset.UTC);

        assertThat(Records.differences(
                        VISIT, json.read(json.write(route)).visits().get(0)))
                .isEmpty();
        assertThat(Records.differences(VISIT, VisitColumns.of("s", VISIT).toModel()))
                .isEmpty();
    }

    @Test
    void theProductNeverCallsAConstructorThatLacksFields() {
        int fields = Records.fields(Visit.class).size();

        assertThat(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.punctual")
                        .get(Visit.class)
                        .getConstructorCallsToSelf())
                .isNotEmpty()
                .allMatch(call -> call.getTarget().getRawParameterTypes().size() == fields);
    }

    @Test
    void aRecordThatIsQuotedInAMessageShowsNoAddressOrAttributes() {
        Request request = BARE.toBuilder()
                .address(VISIT.address())
                .attributes(VISIT.attributes())
                .build();

        assertThat(List.of(VISIT, request, new Technician("t", null, Map.of(), VISIT.attributes()))
                        .toString())
                .contains("Visit[requestId=r, name=Leak", "Request[id=r", "Technician[id=t")
                .doesNotContain("High Street", "phone", "07700");
    }
}
