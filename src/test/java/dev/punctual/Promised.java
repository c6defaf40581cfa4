package dev.punctual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A list of what releases have promised, kept in {@code src/test/resources/promised}. Lines are added, never removed. */
public final class Promised {
    public static final Path FOLDER = Path.of("src/test/resources/promised");

    private Promised() {}

    /** Fails if a promised line is gone, or if the product has one that is not yet listed. */
    public static void check(String name, Stream<String> today) throws IOException {
        Set<String> present = today.collect(Collectors.toCollection(TreeSet::new));
        Path current =
                Files.write(Files.createDirectories(Path.of("target/promised")).resolve(name), present);
        Set<String> promised = Set.copyOf(Files.readAllLines(FOLDER.resolve(name)));
        assertThat(promised.stream().filter(line -> !present.contains(line)))
                .as("what was promised in %s and is gone", name)
                .isEmpty();
        assertThat(present.stream().filter(line -> !promised.contains(line)))
                .as("what is new; if it is meant to stay for good, copy %s to %s", current, FOLDER)
                .isEmpty();
    }
}
