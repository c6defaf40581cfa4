package dev.punctual;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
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
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What programs and databases of earlier releases rely on. The routes and flags have tests beside their code. */
class CompatibilityTest {
    private static final List<Class<?>> PUBLIC_API = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.punctual").stream()
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(CompatibilityTest::isPublicApi)
                    .toList();

    private static final Pattern OWN_TYPE = Pattern.compile("dev\\.punctual\\.[a-z.]+[A-Z][\\w$]*");

    @Test
    void theLibraryKeepsEveryPublicSignature() throws IOException {
        Promised.check(
                "java.txt",
                PUBLIC_API.stream()
                        .flatMap(CompatibilityTest::signatures)
                        .map(line ->
                                line.replaceAll("\\b(dev\\.punctual|java\\.(lang|util|time))\\.|public |final ", "")));
    }

    @Test
    void aPublicSignatureNamesNoInternalType() {
        Set<String> names = PUBLIC_API.stream().map(Class::getName).collect(Collectors.toSet());

        assertThat(PUBLIC_API.stream()
                        .flatMap(CompatibilityTest::signatures)
                        .filter(line ->
                                !OWN_TYPE.matcher(line).results().allMatch(type -> names.contains(type.group()))))
                .as("members that need @Internal, or whose types need @PublicApi")
                .isEmpty();
    }

    private static boolean isPublicApi(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return Modifier.isPublic(type.getModifiers())
                && (outer == null ? type.isAnnotationPresent(PublicApi.class) : isPublicApi(outer));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> calls = Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(call -> Modifier.isPublic(call.getModifiers()) && !call.isSynthetic())
                .filter(call -> !call.getName().matches("equals|hashCode|toString|values|valueOf"))
                .filter(call -> !call.isAnnotationPresent(Internal.class))
                .map(Executable::toGenericString);
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .filter(field -> !field.isAnnotationPresent(Internal.class))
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
