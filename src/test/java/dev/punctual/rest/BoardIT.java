package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.format.PlanJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Visit;
import dev.punctual.rest.schedule.DispatchIT;
import dev.punctual.rest.support.Browser;
import dev.punctual.rest.support.ServerTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The board in a real browser. */
class BoardIT extends ServerTests {
    private static final String MARKUP = "<script>window.hit=1</script><img src=x onerror=window.hit=1>";

    @TempDir
    Path folder;

    private Browser browser;

    @BeforeEach
    void startBrowser() {
        needs("chromium and chromedriver", Browser.isInstalled());
        browser = new Browser(folder);
    }

    @AfterEach
    void thePageHadNoErrors() {
        if (browser != null) {
            try (Browser closing = browser) {
                assertThat(closing.errors()).isEmpty();
            }
        }
    }

    private String address() {
        return root.resolve("../../#at=2027-01-11T07:00&territory=" + territory.substring(territory.indexOf('/') + 1))
                .toString();
    }

    private void open(String page) {
        browser.open(address() + "&page=" + page + "&key=" + System.getProperty("test.key"));
    }

    private void publishDay() throws InterruptedException {
        importJson(DispatchIT.DAY);
        await(start("\"publish\": true, \"options\": {\"iterations\": 200}"), "succeeded");
    }

    private List<Assignment> currentRoutes() {
        return PlanJson.readAssignments(get(territory + "/plans/current"));
    }

    @Test
    void fromSigningInAndUploadingToAPublishedPlan() throws IOException {
        browser.open(address());
        browser.find("[name=key]").sendKeys("wrong", Keys.ENTER);
        browser.find(".failure", "not valid");
        browser.find("[name=key]").sendKeys(System.getProperty("test.key"), Keys.ENTER);
        browser.press("Go to planning");

        Path bad = Files.writeString(
                folder.resolve("requests.csv"), "id,lat,lon,minutes\nr1,52.5,13.4,30\nr2,95,13.4,30\n");
        browser.find("[type=file]").sendKeys(bad.toString());
        browser.press("Upload");
        browser.find(".failure td", "row 3");
        browser.find("[type=file]").clear();
        browser.find("[type=file]")
                .sendKeys(Stream.of("technicians", "shifts", "requests", "completions")
                        .map(name -> Path.of("docs/templates", name + ".csv")
                                .toAbsolutePath()
                                .toString())
                        .collect(Collectors.joining("\n")));
        browser.press("Upload");
        browser.find(".success", "technicians");

        Map.of("from", "2027-01-11", "to", "2027-01-15", "seconds", "1")
                .forEach((name, value) ->
                        browser.run("arguments[0].value = arguments[1]", browser.find("[name=" + name + "]"), value));
        browser.press("Start run");
        browser.press("Publish");
        WebElement first = browser.find("button.visit");
        Plan plan = PlanJson.read(get(territory + "/plans/current"));
        Visit visit = plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .filter(each -> each.requestId().equals(first.getDomAttribute("data-request")))
                .findFirst()
                .orElseThrow();
        assertThat(first.getDomAttribute("aria-label"))
                .contains("start "
                        + IsoTimes.format(visit.start().p50(), plan.timeZone()).substring(11, 16));
        browser.find(".map .pin");

        new Select(browser.find("[name=export]")).selectByValue("csv");
        Path saved = folder.resolve("schedule-" + territory.substring(territory.indexOf('/') + 1) + ".csv");
        browser.await("the download", () -> Files.exists(saved));
        assertThat(Files.readString(saved)).contains(visit.requestId());

        browser.press("Learning");
        browser.await(
                "the chart",
                () -> browser.run("return arguments[0].naturalWidth > 0", browser.find(".distribution img")));
    }

    @Test
    void aVisitIsMovedByDraggingOrByKeyboard() throws InterruptedException {
        publishDay();
        open("day");
        assertThat(browser.run("return location.href", browser.find("button.visit"))
                        .toString())
                .doesNotContain("key=");
        browser.actions()
                .clickAndHold(browser.find("[data-request=b]"))
                .moveByOffset(0, 30)
                .moveByOffset(0, 42)
                .release()
                .perform();
        browser.find(".row.preview [data-shift=t-mon] [data-request=b]");
        assertThat(currentRoutes()).contains(new Assignment("s-mon", List.of("a", "b")));
        browser.press("Move and hold");
        browser.find(".row:not(.preview) [data-shift=t-mon] [data-request=b]");
        assertThat(currentRoutes()).contains(new Assignment("t-mon", List.of("b", "c")));

        browser.find("[data-request=a]").sendKeys(Keys.ARROW_DOWN);
        browser.actions()
                .sendKeys(Keys.ENTER, Keys.TAB, Keys.TAB, Keys.ARROW_DOWN)
                .perform();
        browser.find("button", "Move and hold");
        browser.actions().sendKeys(Keys.TAB, Keys.TAB, Keys.ENTER).perform();
        browser.find(".row:not(.preview) [data-shift=s-mon] [data-request=b]");
        assertThat(get(territory + "/requests/b").at("/pin/technicianId").asText())
                .isEqualTo("s");
    }

    @Test
    void aSickCallIsReplannedAndAnAppointmentBooked() throws InterruptedException {
        publishDay();
        open("day");
        browser.find("button.who").click();
        browser.press("Is out");
        browser.find(".unassigned li", "Technician out");
        browser.press("Replan from now");
        browser.find(".changes tr", "Reassigned");
        browser.press("Publish");
        browser.find("[data-shift=t-mon] [data-request=b]");

        browser.press("Appointments");
        browser.find("[name=id]").sendKeys("caller");
        browser.find("[name=place]").sendKeys("52.5, 13.41", Keys.ENTER);
        browser.press("Book");
        browser.find(".success", "Booked");
        assertThat(get(territory + "/requests/caller").get("status").asText()).isEqualTo("planned");
    }

    @Test
    void markupInNamesAndIdsStaysText() throws InterruptedException {
        importJson(DispatchIT.DAY
                .replace("\"id\": \"b\"", "\"id\": \"'\\\"]<b>\", \"name\": \"" + MARKUP + "\"")
                .replace("{\"id\": \"s\",", "{\"id\": \"s\", \"name\": \"" + MARKUP + "\","));
        expect(
                201,
                "PUT",
                territory + "/requests/left",
                request("\"skills\": {\"" + MARKUP + "\": 1}, \"name\": \"" + MARKUP + "\""));
        await(start("\"publish\": true, \"options\": {\"iterations\": 200}"), "succeeded");
        open("day");
        browser.find(".unassigned li", MARKUP);
        browser.find("button.visit[title^='<script>']").click();
        browser.find(".panel h2", MARKUP);
        assertThat(browser.run("return [window.hit ?? 0, document.querySelectorAll('main script, main img').length]"))
                .isEqualTo(List.of(0L, 0L));
        assertThat(api.send("GET", "../../board/", new byte[0])
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
    }
}
