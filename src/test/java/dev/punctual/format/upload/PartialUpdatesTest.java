package dev.punctual.format.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Moments;
import dev.punctual.format.Dataset;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.Upload;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import dev.punctual.travel.address.AddressMatch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A table that lacks some columns changes only those that it has, and never closes work by a guess. */
class PartialUpdatesTest extends UploadTests {
    @BeforeEach
    void storeAJob() {
        store(
                "id,name,lat,lon,minutes,sdMinutes,priority,windows,phone,address\nJ1,Baker,52.5,13.4,60,15,7,2027-03-15 08:00-10:00,0170,Main St 1");
    }

    private Request.Builder job() {
        return stored.get("J1").toBuilder().status(null);
    }

    @Test
    void aNumberAndItsMinutesChangeTheDurationAndNothingElse() {
        Dataset data = read("Job No,Minutes\nJ1,120");

        assertThat(data.completions()).isEmpty();
        assertThat(data.requests())
                .containsExactly(job().duration(new Moments(120, 15)).build());
    }

    @Test
    void anEmptyCellLeavesItsValue() {
        assertThat(request("Job No,Priority,Minutes,Notes\nJ1,,,ring twice"))
                .isEqualTo(job().attributes(Map.of("phone", "0170", "notes", "ring twice"))
                        .build());
    }

    @Test
    void aNewDateKeepsTheTimesAndANewEndKeepsTheStart() {
        assertThat(request("Job No,Date\nJ1,2027-03-18").windows()).containsExactly(window("18T08:00", "18T10:00"));
        assertThat(request("Job No,Window end\nJ1,11:30").windows()).containsExactly(window("15T08:00", "15T11:30"));
    }

    @Test
    void newCoordinatesKeepEverythingElse() {
        assertThat(request("Job No,Lat,Lon\nJ1,52.6,13.5"))
                .isEqualTo(job().location(Location.at(52.6, 13.5)).build());
    }

    @Test
    void aWholeRowStillReplacesTheRequestUnlessPartialIsSet() {
        String row = "id,lat,lon,minutes\nJ1,52.5,13.4,60";
        assertThat(request(row).priority()).isEqualTo(1);

        use(Map.of(), new TableMeaning(null, Map.of(), Map.of(), Map.of(), true, List.of()));
        assertThat(request(row).priority()).isEqualTo(7);
    }

    @Test
    void anUnknownIdIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> read("Job No,Minutes\nJ2,120"))
                .hasMessageContaining("no request 'J2'")
                .hasMessageContaining("set table to completions");
    }

    @Test
    void aTableThatCouldBeAScheduleDoesNotCloseAnOpenRequest() {
        String times = "\nJ1,ann,2027-03-15 08:00,2027-03-15 09:00";

        assertThatThrownBy(() -> read("Job No,Engineer,Start,End" + times))
                .hasMessageContaining("set table to completions")
                .hasMessageContaining("partial");
        assertThat(read("Job No,Engineer,Actual start,Actual end" + times).completions())
                .hasSize(1);
    }

    @Test
    void aStatusThatIsNotKnownDoesNotMakeAFinishedJob() {
        assertThat(read("Job No,Type,Status,Actual minutes\nJ1,leak,No access,5\nJ2,leak,Completed,50")
                        .completions())
                .extracting(Completion::requestId)
                .containsExactly("J2");
    }

    @Test
    void anAddressThatCannotBePlacedIsListedAndTheRestGoesOn() {
        geocoder = addresses -> addresses.stream()
                .map(address -> address.startsWith("Elm")
                        ? new AddressMatch(
                                address,
                                AddressMatch.Outcome.FOUND,
                                new AddressMatch.Place(
                                        new Coordinates(52.1, 13.1), AddressMatch.Precision.HOUSE, address),
                                List.of(),
                                null)
                        : new AddressMatch(address, AddressMatch.Outcome.UNKNOWN, null, List.of(), "No such street."))
                .toList();

        Upload upload = upload(
                "id,address,minutes,after\nJ1,Main St 1,30,\nJ2,Elm St 2,30,\nJ3,Nowhere 3,30,\nJ4,Elm St 2,30,J3");

        // J1 keeps the place that it has, as its address is the same.
        assertThat(upload.accept(() -> Travel.DEFAULT, unchecked -> {}).requests())
                .extracting(Request::location)
                .containsExactly(Location.at(52.5, 13.4), Location.at(52.1, 13.1));
        assertThat(upload.records().unplaced).containsOnlyKeys("J3", "J4");
        assertThat(upload.warnings().get(0)).contains("ATTENTION", "NOT taken in", "'J3', 'J4'");
        assertThat(upload.warnings().get(1)).contains("J3", "No such street.");
    }

    @Test
    void anAddressWithNothingToLookItUpInIsRefused() {
        assertThatThrownBy(() -> read("id,address,minutes\nJ2,Elm St 2,30"))
                .hasMessageContaining("nothing to look up its address in");
    }

    @Test
    void aNewStartAfterTheStoredEndIsRefused() {
        store("id,lat,lon,minutes,date,window\nj,52.5,13.4,30,2027-03-15,08:00-12:00");

        assertThatThrownBy(() -> read("id,earliestStart\nj,13:00")).hasMessageContaining("give latestStart too");
    }

    @Test
    void aPartOfAnAddressDoesNotReplaceTheWhole() {
        store("id,lat,lon,minutes,street,city\nj,52.5,13.4,30,Mill Lane 1,Lowton");

        assertThat(upload("id,street\nj,Mill Lane 1").warnings()).noneMatch(warning -> warning.contains("NOT"));
        assertThat(upload("id,street\nj,High Road 2").warnings()).anyMatch(warning -> warning.contains("NOT changed"));
        assertThat(request("id,street\nj,High Road 2").address()).isEqualTo("Mill Lane 1, Lowton");
    }

    @Test
    void aCancelledRequestKeepsItsAddressTogetherWithItsPlace() {
        store("id,lat,lon,minutes,address\nj,52.5,13.4,30,Mill Lane 1");

        assertThat(request("id,minutes,address,status\nj,30,High Road 2,cancelled")
                        .address())
                .isEqualTo("Mill Lane 1");
    }

    @Test
    void anErpsShortUpdateKeepsTheEndsAndThePromiseThatItHasNoColumnsFor() {
        store(ErpExportsTest.SALESFORCE);

        assertThat(read("Appointment Number,Due Date\nSA-1,3/19/2027 5:00 PM\nSA-2,3/29/2027 5:00 PM")
                        .requests())
                .extracting(Request::windows)
                .containsExactly(List.of(window("15T08:00", "19T17:00")), List.of(window("16T13:00", "16T15:00")));
        assertThat(request("Appointment Number,Arrival Window Start,Arrival Window End\nSA-1,,")
                        .windows())
                .containsExactly(window("15T08:00", "17T17:00"));
    }

    @Test
    void anErpsTwoColumnsAreStillReadByItsProfile() {
        store(ErpExportsTest.GERMAN_SAP);
        store(ErpExportsTest.SALESFORCE);

        assertThat(request("Order;Work\n802;3").duration()).isEqualTo(new Fixed(180));
        assertThat(request("Order;Priority\n802;1.0").priority()).isEqualTo(15);
        assertThat(upload("Order;Priority\n802;1").warnings().get(0))
                .startsWith("ATTENTION")
                .contains("sap-pm");
        assertThatThrownBy(() -> read("Appointment Number,Duration\nSA-1,2")).hasMessageContaining("Duration=hours");
    }

    @Test
    void anotherHouseNumberIsNotTakenForAPartOfTheStoredOne() {
        store("id,lat,lon,minutes,street,city\nj,52.5,13.4,30,Mill Lane 12,Lowton");

        assertThat(upload("id,street\nj,Mill Lane 1").warnings()).anyMatch(warning -> warning.contains("NOT changed"));
    }
}
