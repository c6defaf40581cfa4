package dev.punctual;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.punctual.schedule.Digests;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What programs and databases of earlier releases rely on. The routes and flags have tests beside their code. */
class CompatibilityTest {
    private static final Pattern PUBLIC_API = Pattern.compile(
            "dev\\.punctual\\.((input|distribution|model|format\\.(export|generator))\\..*|planning\\.[A-Z].*"
                    + "|format\\.(ProblemFiles|ProblemJson|PlanJson|DistributionJson|Json|Dataset|Upload|FileOptions|TrafficCsv|SpeedFiles)"
                    + "|travel\\.[A-Z].*|travel\\.road\\.(Maps|SpeedProfile|TravelUnavailableException)|search\\.(SearchListener|Progress))(\\$.*)?");

    /** Types in those packages that only Punctual's own use, and so every signature with one. */
    private static final Pattern INTERNAL = Pattern.compile(
            "\\b(Checks|Limits|Circumstances|RouteEdit|RouteSample|RequestWindows|JobHistory|Timeline|TravelTimes|WeekCurve|RoadMatrix|RoadWork)\\b");

    @Test
    void theLibraryKeepsEveryPublicSignature() throws IOException {
        Promised.check(
                "java.txt",
                new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.punctual").stream()
                                .filter(type ->
                                        PUBLIC_API.matcher(type.getName()).matches())
                                .map(JavaClass::reflect)
                                .filter(CompatibilityTest::isPublic)
                                .flatMap(CompatibilityTest::signatures)
                                .filter(line -> !INTERNAL.matcher(line).find())
                                .map(line -> line.replaceAll(
                                        "\\b(dev\\.punctual|java\\.(lang|util|time))\\.|public |final ", "")));
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> calls = Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(call -> Modifier.isPublic(call.getModifiers()) && !call.isSynthetic())
                .filter(call -> !call.getName().matches("equals|hashCode|toString|values|valueOf"))
                .map(Executable::toGenericString);
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .map(Field::toGenericString);
        Stream<String> parents = Stream.of(type.getInterfaces()).map(parent -> "is " + parent.getName());
        return Stream.of(calls, fields, parents)
                .flatMap(lines -> lines)
                .map(line -> type.getName() + ": " + line.replace(type.getName() + ".", ""));
    }

    @Test
    void noMigrationIsEdited() throws IOException {
        List<String> sums = new ArrayList<>();
        try (DirectoryStream<Path> migrations = Files.newDirectoryStream(Path.of("db-migrations"), "*.sql")) {
            for (Path file : migrations) {
                sums.add(file.getFileName() + " " + Digests.sha256(String.join("\n", Files.readAllLines(file))));
            }
        }
        Promised.check("migrations.txt", sums.stream());
    }
}
