package dev.punctual.scheduling;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.eclipse.microprofile.config.Config;

/** Provides the clock that the schedule uses: the system clock, or one that is read from a file. */
@ApplicationScoped
class ClockProducer {
    @Inject
    Config config;

    @Produces
    Clock clock() {
        return config.getOptionalValue("punctual.clock.file", String.class)
                .<Clock>map(name -> new FileClock(Path.of(name), ZoneOffset.UTC))
                .orElse(Clock.systemUTC());
    }

    /**
     * A clock for rehearsing a week in minutes. While its file exists, time stands still at the instant in the file.
     */
    private static final class FileClock extends Clock {
        private final Path file;
        private final ZoneId zone;

        FileClock(Path file, ZoneId zone) {
            this.file = file;
            this.zone = zone;
        }

        @Override
        public Instant instant() {
            try {
                return Files.exists(file)
                        ? OffsetDateTime.parse(Files.readString(file).strip()).toInstant()
                        : Instant.now();
            } catch (NoSuchFileException justDeleted) {
                return Instant.now();
            } catch (IOException | DateTimeParseException unreadable) {
                throw new IllegalStateException(
                        "PUNCTUAL_CLOCK_FILE must hold a time like 2027-01-11T08:00+01:00", unreadable);
            }
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId other) {
            return new FileClock(file, other);
        }
    }
}
