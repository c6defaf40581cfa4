package dev.punctual.travel.address;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.AddressMatch.Outcome;
import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.AddressMatch.Precision;
import dev.punctual.travel.address.support.Distances;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Auberg lies at the origin, Mühlheim 5 km to the north, and the untagged village of Oberdorf 9 km to the east. */
class MapGeocoderTest {
    private static Geocoder geocoder;

    @BeforeAll
    static void writeMap(@TempDir Path folder) throws IOException {
        Path map = new AddressMap()
                .node(0, 0, "place=town|name=Auberg|name:fr=Aumont")
                .node(5000, 0, "place=village|name=Mühlheim am Bach")
                .node(0, 9000, "place=village|name=Oberdorf")
                .house(0, 0, "Landstrasse", "5", "9490", "Auberg")
                .house(80, 0, "Landstrasse", "9", "9490", "Auberg")
                .house(0, 30, "Landstrasse", "12", "9490", "Auberg")
                .house(20, 30, "Landstrasse", "12a", "9490", "Auberg")
                .house(60, 30, "Landstrasse", "20-24", "9490", "Auberg")
                .house(2000, 0, "Landstrasse", "201", "9490", "Auberg")
                .house(5000, 0, "Landstrasse", "5", "9494", "Mühlheim am Bach")
                .house(0, 300, "Alte Landstrasse", "5", "9490", "Auberg")
                .house(0, 400, "Fürst-Franz-Straße", "1", "9490", "Auberg")
                .house(0, 500, "St. Mary's Road", "7", "9490", "Auberg")
                .house(0, 600, "Avenue du 8 Mai", "3 bis", "9490", "Auberg")
                .house(0, 700, "Calle de Alcalá", "4", "9490", "Auberg")
                .house(0, 800, "Piazza San Marco", "2;4", "9490", "Auberg")
                .house(0, 900, "High Street", "3", "AB1 2CD", "Auberg")
                .house(200, 900, "High Street", "12", "AB1 2CD", "Auberg")
                .house(0, 1000, "5th Avenue", "10", "9490", "Auberg")
                .house(5100, 0, "Kirchweg", "2", "", "")
                .node(0, 9100, "addr:place=Oberdorf|addr:housenumber=17")
                .way("addr:street=Marktplatz|addr:housenumber=1", 290, -10, 290, 10, 310, 10, 310, -10)
                .way("highway=residential|name=Rosenweg", 400, 0, 400, 100, 400, 200)
                .write(folder.resolve("map.osm.pbf"));
        geocoder = MapGeocoder.of(map, folder);
    }

    private static AddressMatch find(String address) {
        return geocoder.find(List.of(address)).get(0);
    }

    private static void assertPlaced(AddressMatch match, Outcome outcome, double north, double east) {
        assertThat(match.outcome()).as("%s", match).isEqualTo(outcome);
        assertThat(Distances.metres(match.place().coordinates(), AddressMap.at(north, east)))
                .as("%s", match)
                .isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Landstrasse 5, 9490 Auberg                       |    0 |    0
            LANDSTR.5 AUBERG                                 |    0 |    0
            5 Land Straße, Auberg 9490, Liechtenstein        |    0 |    0
            FL-9490 Auberg, Landstrasse Nr. 5                |    0 |    0
            Landstrasse 5 D-9490                             |    0 |    0
            Landstrasse 5 - 9490 Aumont                      |    0 |    0
            Meier AG Landstrasse 5 Auberg                    |    0 |    0
            Garage Mühlheim, Landstrasse 5, Auberg           |    0 |    0
            Landstrasse 5, 2. OG, Auberg                     |    0 |    0
            landstrasse 5 muehlheim                          | 5000 |    0
            Landstrasse 5, Muhlheim am Bach                  | 5000 |    0
            Landstrasse 12 A, Auberg                         |   20 |   30
            Landstrasse 12-14, Auberg                        |    0 |   30
            Landstrasse 22, Auberg                           |   60 |   30
            Alte Landstr 5                                   |    0 |  300
            fuerst franz str 1                               |    0 |  400
            Furst-Franz-Strasse 1                            |    0 |  400
            Flat 2, 7 Saint Marys Rd                         |    0 |  500
            3 bis, av. du 8 mai                              |    0 |  600
            C/ de Alcala, 4                                  |    0 |  700
            P.zza S. Marco 4                                 |    0 |  800
            Apt 3 12 High St, Auberg ab12cd, UK              |  200 |  900
            10 5th Ave                                       |    0 | 1000
            Kirchweg 2, 9494 Mühlheim                        | 5100 |    0
            Oberdorf 17                                      |    0 | 9100
            Marktpl. 1, Auberg                               |  300 |    0
            """)
    void findsAnAddressHoweverItIsWritten(String address, double north, double east) {
        assertPlaced(find(address), Outcome.FOUND, north, east);
        assertPlaced(find(address.replace(", ", "\r\n")), Outcome.FOUND, north, east);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lanstrasse 5, Auberg        |   0 |   0 | spelling
            Lnadstr. 5, Auberg          |   0 |   0 | spelling
            Landsrt. 5, Auberg          |   0 |   0 | spelling
            Landstrasse 5, Aubberg      |   0 |   0 | spelling
            Landstrasse 7, Auberg       |  40 |   0 | neighbours
            Landstrasse 9b, Auberg      |  80 |   0 | neighbours
            3/12 High Street            | 200 | 900 | neighbours
            Rosenweg 3, Auberg          | 400 | 100 | middle
            Rosenweg, 9490 Auberg       | 400 | 100 | no house number
            Landstrasse 9               |  80 |   0 | Another town
            Landstrasse 5, 8000 Auberg  |   0 |   0 | differs
            Landstrasse 5, 9490 Zürich  |   0 |   0 | zuerich
            Zürich, Marktplatz 1        | 300 |   0 | zuerich
            Marktplatz 1, Luxembourg    | 300 |   0 | country
            Neue Landstrasse 5, Auberg  |   0 |   0 | neue
            """)
    void warnsOfEveryGuess(String address, double north, double east, String reason) {
        assertPlaced(find(address), Outcome.DOUBTFUL, north, east);
        assertThat(find(address).detail()).contains(reason).endsWith(".");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Landstrasse 5", "Landstrasse 5, 9494 Auberg"})
    void listsBothTownsIfEitherCouldBeMeant(String address) {
        assertThat(find(address).outcome()).isEqualTo(Outcome.AMBIGUOUS);
        assertThat(find(address).candidates())
                .extracting(Place::label)
                .containsExactly("Landstrasse 5, 9490 Auberg", "Landstrasse 5, 9494 Mühlheim am Bach");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Marktplatz 1, Mühlheim    | HOUSE
            Marktplatz 1, Zürich      | HOUSE
            Marktplatz 1, 8000        | HOUSE
            Landstrasse 101, Auberg   | STREET
            Auberg                    | AREA
            9494                      | AREA
            Tulpenweg 17, Oberdorf    | AREA
            10 6th Avenue, Auberg     | AREA
            """)
    void offersButDoesNotPlaceWhatMayBeFarOff(String address, Precision candidate) {
        assertThat(find(address).outcome()).isEqualTo(Outcome.UNKNOWN);
        assertThat(find(address).candidates()).extracting(Place::precision).containsExactly(candidate);
    }

    @Test
    void oddTextsGetAnswersThatKeepTheContract() {
        List<String> pieces = List.of(
                "Landstrasse",
                "High St",
                "Auberg",
                "Oberdorf",
                "9490",
                "5",
                "12",
                "a",
                "bis",
                "nr",
                "flat",
                "OG",
                "AG",
                "-",
                "/",
                ",",
                " ",
                " ",
                "\n",
                "\0",
                "\u0308",
                "\ud800",
                "½",
                "٣",
                "İ",
                "ß",
                "99999999999",
                "東京");
        Random random = new Random(1);
        List<String> texts = new ArrayList<>(List.of("", " ", "x".repeat(1_000_000), "Landstrasse 5 ".repeat(20)));
        for (int i = 0; i < 5000; i++) {
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(14); left > 0; left--) {
                text.append(
                        random.nextInt(10) == 0
                                ? String.valueOf((char) random.nextInt(0x10000))
                                : pieces.get(random.nextInt(pieces.size())) + " ".repeat(random.nextInt(2)));
            }
            texts.add(text.toString());
        }
        List<AddressMatch> matches = geocoder.find(texts);
        assertThat(matches).extracting(AddressMatch::address).isEqualTo(texts);
        for (AddressMatch match : matches) {
            assertThat(match.place() != null)
                    .isEqualTo(match.outcome() == Outcome.FOUND || match.outcome() == Outcome.DOUBTFUL);
            assertThat(match.detail() == null).isEqualTo(match.outcome() == Outcome.FOUND);
            assertThat(match.candidates()).hasSizeLessThanOrEqualTo(5);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "punctual.data", matches = ".+")
    void findsAddressesInLiechtenstein(@TempDir Path cache) {
        Path map = Path.of(System.getProperty("punctual.data", ""), "osm", "liechtenstein.osm.pbf");
        List<AddressMatch> matches = MapGeocoder.of(map, cache)
                .find(List.of("staedtle 32, FL-9490 vaduz", "Stätdle 32 Vaduz", "Städtle 32, Zürich", "Schaan"));
        assertThat(matches)
                .extracting(AddressMatch::outcome)
                .containsExactly(Outcome.FOUND, Outcome.DOUBTFUL, Outcome.UNKNOWN, Outcome.UNKNOWN);
        // This is the art museum.
        assertThat(Distances.metres(matches.get(0).place().coordinates(), new Coordinates(47.1394, 9.5222)))
                .isLessThan(100);
    }
}
