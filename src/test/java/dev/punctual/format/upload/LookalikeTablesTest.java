package dev.punctual.format.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.distribution.Fixed;
import dev.punctual.format.Dataset;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.Upload;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.TimeOff;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that resemble another kind, where the wrong reading would close work, drop it or close the firm. */
class LookalikeTablesTest extends UploadTests {
    private static final String JOB = "id,lat,lon,minutes\nj1,52.5,13.4,30\nj2,52.5,13.4,30";

    @Test
    void jobsAtAHolidayParkAreNotAHoliday() throws IOException {
        Upload upload = files("Holiday Park jobs.csv", "id,date,lat,lon,minutes\nj1,2027-03-15,52.5,13.4,30");

        assertThat(accept(upload).requests()).hasSize(1);
        assertThat(upload.records().timeOff).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"incomplete jobs", "JobsNotDone", "to_be_closed", "abandoned", "unfinished"})
    void aNameThatSaysUnfinishedClosesNothing(String name) throws IOException {
        store(JOB);

        Dataset data = accept(files(name + ".csv", "Job,Minutes\nj1,45"));

        assertThat(data.completions()).isEmpty();
        assertThat(data.requests()).extracting(Request::duration).containsExactly(new Fixed(45));
    }

    @Test
    void aTownThatEndsInInDoesNotNegateCompleted() throws IOException {
        assertThat(accept(files("Berlin completed.csv", "Job,Minutes\nj1,45")).completions())
                .hasSize(1);
    }

    @Test
    void jobsWithMinutesAndMixedStatusesAreChangedAndOnlyTheDoneOnesTeach() {
        store(JOB);

        Dataset data = read("Job,Minutes,Status\nj1,45,Done\nj2,30,Cancelled");

        assertThat(data.requests())
                .extracting(Request::status)
                .containsExactly(Request.Status.DONE, Request.Status.CANCELLED);
        assertThat(data.completions()).extracting(Completion::requestId).containsExactly("j1");
    }

    @Test
    void anOdooTaskWithANumberInBracketsIsNotAGroupsHeading() {
        assertThat(read("""
                Title,Allocated Time,Customer/Geo Latitude,Customer/Geo Longitude,Tags
                New (1),1,,,
                Replace valves (2),1,52.5,13.4,gas
                ,,,,water
                """).requests()).extracting(Request::id).containsExactly("Replace valves (2)");
    }

    @Test
    void titlesThatOnlyResembleDynamicsKeepTheirUsualMeaning() {
        assertThat(request("Work Order Number,Service"
                                + " Account,Status,Latitude,Longitude,Minutes\nW1,Baker,Cancelled,52.5,13.4,30")
                        .status())
                .isEqualTo(Request.Status.CANCELLED);
        Request timed = request("Work Order Number,System Status,Latitude,Longitude,Duration,Start Time,End"
                + " Time\nW1,Scheduled,52.5,13.4,30,2027-03-15 09:00,2027-03-15 11:00");
        assertThat(timed.duration()).isEqualTo(new Fixed(30));
        assertThat(timed.windows()).containsExactly(window("15T09:00", "15T11:00"));
    }

    @Test
    void anOrderNumberBesideASystemStatusIsNotEnoughToReversePriorities() {
        assertThat(request("Order Number,System Status,Priority,lat,lon,minutes\n1,open,5,52.5,13.4,30")
                        .priority())
                .isEqualTo(5);
    }

    @Test
    void aSalesforceListOfActualTimesIsOnlyAHistory() {
        Dataset data = read("Appointment Number,Work Type,Actual Start,Actual End,Actual Duration"
                + " (Minutes)\nSA-1,boiler,2027-03-15 09:00,2027-03-15 10:00,60");

        assertThat(data.requests()).isEmpty();
        assertThat(data.completions()).extracting(Completion::minutes).containsExactly(60.0);
    }

    @Test
    void aMappedDurationWithItsDriveIsReadWithoutAProfile() throws IOException {
        use(Map.of("X", "minutesWithDrive", "Y", "travelMinutes"), TableMeaning.DEFAULT);

        assertThat(accept(files("completions.csv", "requestId,X,Y\nj1,30,10\nj2,30,"))
                        .completions())
                .extracting(Completion::minutes)
                .containsExactly(20.0);
    }

    @Test
    void onePersonsLeaveNeverClosesTheFirm() throws IOException {
        storedTechnicians.add(Technician.of("ann"));

        assertThatThrownBy(() -> accept(files("holidays.csv", "Name,From,To\nAnn,2027-03-15,2027-03-19")))
                .hasMessageContaining("would close the whole firm");
        assertThatThrownBy(() -> accept(files("leave.csv", "Colleague,Date,Reason\nann,2027-03-15,dentist")))
                .hasMessageContaining("who is off");
        assertThat(files("leave.csv", "Staff,Date,Reason\nANN,2027-03-15,dentist")
                        .records()
                        .timeOff)
                .extracting(TimeOff::technicianId)
                .containsExactly("ann");
    }

    @Test
    void idsBesideSkillsDoNotMakeATechnicianOfAJob() {
        store(JOB);

        assertThatThrownBy(() -> read("id,skills\nj1,gas"))
                .hasMessageContaining("set table to requests or technicians");
    }
}
