package dev.punctual.format.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.Damage;
import dev.punctual.distribution.Fixed;
import dev.punctual.format.Dataset;
import dev.punctual.format.ErpProfile;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.Upload;
import dev.punctual.format.table.TableSummary;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Exports in the shapes that the ERPs give them, with made-up content. */
class ErpExportsTest extends UploadTests {
    static final String SALESFORCE = """
Appointment Number,Account Name,Work Type,Status,Earliest Start Permitted,Due Date,Arrival Window Start,Arrival Window End,Duration,Duration Type,Latitude,Longitude
SA-1,Baker,boiler,None,3/15/2027 8:00 AM,3/17/2027 5:00 PM,,,2.50,Hours,52.5,13.4
SA-2,Cole,boiler,Dispatched,3/15/2027 8:00 AM,3/26/2027 5:00 PM,3/16/2027 1:00 PM,3/16/2027 3:00 PM,40.00,Minutes,52.5,13.4


My report
Made by someone
""";

    static final String GERMAN_SAP = """
Auftrag;Auftragsart;Kurztext;Priorität;Eckstarttermin;Eckendtermin;Systemstatus;Arbeit;Einheit Arbeit;Breitengrad;Längengrad
801;PM01;Pumpe;1;15.03.2027;17.03.2027;FREI KMAT VOKL;1,5;STD;52,5;13,4
802;PM01;Ventil;4;15.03.2027;15.03.2027;TABG RÜCK VOKL;45;MIN;52,5;13,4
803;PM01;Motor;2;15.03.2027;15.03.2027;FREI TRÜC;1;H;52,5;13,4
804;PM01;Filter;3-mittel;15.03.2027;15.03.2027;TABG LÖVM;1;H;52,5;13,4
*;;;;;;;3,25;;;
""";

    static final String DYNAMICS_API = """
msdyn_name,msdyn_systemstatus,statecode,msdyn_totalestimatedduration,msdyn_datewindowstart,msdyn_datewindowend,msdyn_timewindowstart,msdyn_timewindowend,msdyn_latitude,msdyn_longitude
W1,690970000,0,75,2027-03-15 00:00,2027-03-16 00:00,2027-01-01 09:00,2027-01-01 11:00,52.5,13.4
W2,690970004,0,75,2027-03-15 00:00,2027-03-16 00:00,,,52.5,13.4
""";

    static final String DYNAMICS_BOOKINGS = """
Resource,Work Order,Booking Status,Start Time,Actual Arrival Time,End Time,Duration,Actual Travel Duration,Total Break Duration
ann,W1,Completed,2027-03-15 08:00,2027-03-15 08:25,2027-03-15 09:45,105,25,10
ann,W2,Completed,2027-03-15 10:00,,2027-03-15 11:00,60,20,
ann,W3,Completed,2027-03-15 12:00,,2027-03-15 13:00,60,,
ann,W2,Scheduled,2027-03-16 10:00,,2027-03-16 11:00,60,,
""";

    static final String ODOO = """
id,name,stage_id,priority,request_early,request_late,scheduled_duration,date_start,date_end,duration,location_id/partner_latitude,location_id/partner_longitude
x_1,FO7,New,0,2027-03-15 08:00:00,2027-03-15 12:00:00,0.75,,,0.0,52.5,13.4
x_2,FO8,Completed,1,2027-03-12 08:00:00,2027-03-12 12:00:00,1.0,2027-03-12 09:00:00,2027-03-12 10:20:00,1.33,52.5,13.4
""";

    @Test
    void aSalesforceReportGivesThePromisedWindowOrElseThePermittedOne() {
        List<Request> requests = read(SALESFORCE).requests();

        assertThat(upload(SALESFORCE).tables())
                .extracting(TableSummary::profileId)
                .containsExactly("salesforce");
        assertThat(requests)
                .extracting(Request::windows)
                .containsExactly(List.of(window("15T08:00", "17T17:00")), List.of(window("16T13:00", "16T15:00")));
        assertThat(requests).extracting(Request::duration).containsExactly(new Fixed(150), new Fixed(40));
    }

    @Test
    void salesforcesApiNamesGiveRequestsAndTheirActualTimes() {
        Dataset data = read("""
AppointmentNumber,StatusCategory,Status,EarliestStartTime,DueDate,DurationInMinutes,DurationType,ActualStartTime,ActualEndTime,Latitude,Longitude
SA-1,Completed,Signed,2027-03-15T07:00:00.000+0000,2027-03-15T16:00:00.000+0000,90,Hours,2027-03-15T08:00:00.000+0000,2027-03-15T09:10:00.000+0000,52.5,13.4
SA-2,InProgress,On site,2027-03-15T07:00:00.000+0000,2027-03-15T16:00:00.000+0000,30,Hours,2027-03-15T10:00:00.000+0000,,52.5,13.4
""");

        assertThat(data.requests())
                .extracting(Request::status)
                .containsExactly(Request.Status.DONE, Request.Status.IN_PROGRESS);
        assertThat(data.requests().get(0).duration()).isEqualTo(new Fixed(90));
        assertThat(data.requests().get(0).windows()).containsExactly(window("15T08:00", "15T17:00"));
        assertThat(data.completions()).extracting(Completion::minutes).containsExactly(70.0);
    }

    @Test
    void aSalesforceDurationWithoutItsUnitIsRefused() {
        assertThatThrownBy(() -> read("Appointment Number,Earliest Start"
                        + " Permitted,Duration,Latitude,Longitude\nSA-1,2027-03-15 08:00,2,52.5,13.4"))
                .hasMessageContaining("Duration=hours");
    }

    @Test
    void sapInGermanHasSeveralStatusCodesAndOneAsTheHighestPriority() {
        List<Request> requests = read(GERMAN_SAP).requests();

        assertThat(requests)
                .extracting(Request::status)
                .containsExactly(
                        Request.Status.OPEN, Request.Status.DONE, Request.Status.IN_PROGRESS, Request.Status.CANCELLED);
        assertThat(requests).extracting(Request::priority).containsExactly(15, 1, 7, 3);
        assertThat(requests).extracting(Request::duration).startsWith(new Fixed(90), new Fixed(45));
        assertThat(requests.get(0).windows()).containsExactly(window("15T00:00", "17T23:59:59"));
    }

    @Test
    void sapsTechnicalNamesHaveTimesBesideTheirDates() {
        List<Request> requests = read("""
AUFNR;GSTRP;GSUZP;GLTRP;GLUZP;STTXT;ARBEI;ARBEH;lat;lon
801;20270315;09:00:00;20270315;11:00:00;REL PRC;2;H;52.5;13.4
802;20270315;00:00:00;20270316;00:00:00;CRTD;2;H;52.5;13.4
""").requests();

        assertThat(requests)
                .extracting(Request::windows)
                .containsExactly(List.of(window("15T09:00", "15T11:00")), List.of(window("15T00:00", "16T23:59:59")));
    }

    @Test
    void aDynamicsTimeWindowHoldsOnEachDayOfItsDateWindow() {
        List<Request> requests = read(DYNAMICS_API).requests();

        assertThat(requests.get(0).windows())
                .containsExactly(window("15T09:00", "15T11:00"), window("16T09:00", "16T11:00"));
        assertThat(requests.get(1).windows()).containsExactly(window("15T00:00", "16T23:59:59"));
        assertThat(requests).extracting(Request::status).containsExactly(Request.Status.OPEN, Request.Status.DONE);
    }

    /** W1 took 80 minutes less a break of 10, and W2 an hour less a drive of 20. The drive to W3 is not known. */
    @Test
    void aDynamicsBookingIsLearnedWithoutItsDriveAndBreaks() {
        assertThat(read(DYNAMICS_BOOKINGS).completions())
                .extracting(Completion::minutes)
                .containsExactly(70.0, 40.0);
        assertThat(upload(DYNAMICS_BOOKINGS).stillOpen()).containsExactly("W2");
    }

    @Test
    void odooHasHoursAndPutsNormalBeforeLow() {
        Dataset data = read(ODOO);

        assertThat(data.requests()).extracting(Request::id).containsExactly("FO7", "FO8");
        assertThat(data.requests()).extracting(Request::priority).containsExactly(3, 1);
        assertThat(data.requests().get(0).duration()).isEqualTo(new Fixed(45));
        assertThat(data.completions()).extracting(Completion::minutes).containsExactly(80.0);
    }

    @Test
    void theFirmsOwnMappingWinsOverTheProfile() {
        use(
                Map.of("Kurztext", "attributes.task"),
                new TableMeaning(
                        null, Map.of("TRÜC", Request.Status.OPEN), Map.of("1", 100), Map.of(), false, List.of()));

        List<Request> requests = read(GERMAN_SAP).requests();

        assertThat(requests.get(0).priority()).isEqualTo(100);
        assertThat(requests.get(0).attributes()).containsEntry("task", "Pumpe");
        assertThat(requests.get(2).status()).isEqualTo(Request.Status.OPEN);
    }

    @Test
    void anOperatorsProfileIsRecognisedLikeABuiltInOne() {
        ErpProfile own = ErpProfile.read("""
{"id": "acme", "name": "Acme", "tables": [{"table": "requests", "recognise": [["Ticket-Nr"]],
  "columns": {"id": ["Ticket-Nr"], "hours": ["Aufwand"], "status": ["Zustand"]}, "statuses": {"Z9": "done"}}]}
""".getBytes(StandardCharsets.UTF_8));
        use(Map.of(), new TableMeaning(null, Map.of(), Map.of(), Map.of(), false, List.of(own)));

        Request request = request("Ticket-Nr,Aufwand,Zustand,lat,lon\n7,2,Z9,52.5,13.4");

        assertThat(request.duration()).isEqualTo(new Fixed(120));
        assertThat(request.status()).isEqualTo(Request.Status.DONE);
    }

    @Test
    void aProfileWithAnUnknownColumnIsRefused() {
        assertThatThrownBy(() -> ErpProfile.read("""
{"id": "a", "name": "A", "tables": [{"table": "requests", "recognise": [["x"]], "columns": {"minuets": ["x"]}}]}
""".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("did you mean 'minutes'");
    }

    @Test
    void anUnusedColumnThatLooksImportantIsTheFirstWarning() {
        List<String> warnings = upload("id,lat,lon,minutes,Colour,Fertig bis,Phase,Labour est"
                        + " hrs\na,52.5,13.4,30,red,15.03.2027,completed,2")
                .warnings();

        assertThat(warnings.subList(0, 3)).allMatch(warning -> warning.startsWith("ATTENTION"));
        assertThat(String.join("\n", warnings.subList(0, 3)))
                .contains(
                        "'Fertig bis' looks like a date",
                        "'Phase' looks like a status",
                        "'Labour est hrs' looks like a duration")
                .doesNotContain("Colour");
    }

    @Test
    void damagedExportsAreReadOrRefused() {
        Damage damage = new Damage(16);
        store("id,lat,lon,minutes,windows\nW1,52.5,13.4,30,2027-03-15 08:00-10:00");
        List<String> samples = List.of(
                SALESFORCE,
                GERMAN_SAP,
                DYNAMICS_API,
                DYNAMICS_BOOKINGS,
                ODOO,
                HandKeptSheetsTest.ROTA,
                HandKeptSheetsTest.ROTATION,
                HandKeptSheetsTest.LEAVE,
                HandKeptSheetsTest.JOBS,
                "Job No,Date,Window end,Minutes,Phone,Address\nW1,16.03.2027,11.30,45,0170,Main St 1\n");
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            try {
                Upload upload =
                        upload(new String(damage.of(samples.get(round % samples.size())), StandardCharsets.UTF_8));
                upload.toProblem(Options.NONE, List.of(LocalDate.of(2027, 3, 15)));
                upload.warnings();
            } catch (InvalidInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
