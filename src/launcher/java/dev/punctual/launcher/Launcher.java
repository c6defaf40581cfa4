package dev.punctual.launcher;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Starts the database and the server, plans the demo, and stops both when the process is told to end. */
public final class Launcher {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private volatile boolean stopping;

    private Launcher() {}

    /** Takes the folder of an unpacked WildFly, and the WAR. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Launcher launcher = new Launcher();
        Runtime.getRuntime().addShutdownHook(new Thread(launcher::stop));
        try {
            launcher.serve(Path.of(args[0]), Path.of(args[1]));
        } catch (LaunchException | IOException failure) {
            if (!launcher.stopping) {
                System.err.println(
                        failure instanceof LaunchException
                                ? failure.getMessage()
                                : "Punctual could not start: " + failure);
            }
            // Returning would let Maven close the class loader that the shutdown hook needs.
            System.exit(1);
        }
    }

    private void serve(Path wildFlyHome, Path war) throws IOException, InterruptedException {
        Home home = start(() -> new Home(Path.of(setting("PUNCTUAL_HOME").orElse(".punctual"))));
        LocalWildFly.stopOrphan(home);
        int port = freePort(setting("PUNCTUAL_PORT").orElse("8080"));
        Optional<String> givenKey = setting("PUNCTUAL_ADMIN_KEY");
        String key = givenKey.isPresent() ? givenKey.get() : home.secret("admin-key");
        System.out.println("Starting Punctual in " + home.folder());

        Map<String, String> environment =
                new HashMap<>(Map.of("PUNCTUAL_ADMIN_KEY", key, "PUNCTUAL_DB_WAIT_SECONDS", "0"));
        Optional<String> givenDatabase = setting("PUNCTUAL_DB_URL");
        environment.put(
                "PUNCTUAL_DB_URL",
                givenDatabase.isPresent()
                        ? givenDatabase.get()
                        : start(() -> new LocalPostgres(home)).url());
        Path maps = setting("PUNCTUAL_MAPS")
                .map(Path::of)
                .orElse(Files.createDirectories(home.folder().resolve("maps")));
        environment.put("PUNCTUAL_MAPS", maps.toAbsolutePath().toString());
        Path clock = home.folder().resolve("clock");
        Files.deleteIfExists(clock);
        environment.put("PUNCTUAL_CLOCK_FILE", clock.toString());
        String heap = setting("PUNCTUAL_HEAP").orElse("1g");
        LocalWildFly server = start(() -> new LocalWildFly(wildFlyHome, home, war, port, heap, environment));
        server.awaitDeployment();

        String address = "http://localhost:" + port + "/punctual/";
        String demo = new DemoTerritory(
                        new ApiClient(URI.create("http://127.0.0.1:" + port + "/punctual/api/v1/"), key))
                .planOnce(home.folder().resolve("demo-loaded"), clock);
        // The key is put in the URL's fragment, which browsers do not send to servers. The board removes it from the
        // address at once.
        System.out.printf("%nPunctual is ready at %s%s%n", address, givenKey.isPresent() ? "" : "#key=" + key);
        System.out.printf("Admin key: %s%n", givenKey.isPresent() ? "as set in PUNCTUAL_ADMIN_KEY" : key);
        System.out.printf(
                "%s%n%n  curl -H \"Authorization: Bearer %s\" %sapi/v1/territories/demo/plans/current%n%n",
                demo, givenKey.isPresent() ? "$PUNCTUAL_ADMIN_KEY" : key, address);
        System.out.println("Ctrl-C stops it.");
        server.awaitExit();
        // On Ctrl-C the server may exit before the shutdown hook runs. Wait for the hook, so that this is not reported
        // as a failure.
        Thread.sleep(500);
        throw new LaunchException("The server has stopped. Its log is " + server.log());
    }

    /** An environment variable, or a system property of the same name in lower case with dots. */
    private static Optional<String> setting(String name) {
        String property = name.toLowerCase(Locale.ROOT).replace('_', '.');
        return Optional.ofNullable(System.getProperty(property, System.getenv(name)))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    private static int freePort(String text) throws IOException {
        int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > 65_535) {
            throw new LaunchException("PUNCTUAL_PORT must be a number from 1 to 65535, not '" + text + "'.");
        }
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (BindException taken) {
            throw new LaunchException("Port " + port + " is in use or not allowed (" + taken.getMessage()
                    + "). Stop what uses it, or choose another: PUNCTUAL_PORT=" + (port == 8081 ? 8082 : 8081)
                    + " mvn -q -Prun");
        }
    }

    /** Holds the lock while a part starts, so that Ctrl-C at that moment still finds and stops it. */
    private synchronized <T extends AutoCloseable> T start(Part<T> part) throws IOException {
        if (stopping) {
            throw new LaunchException("Stopped.");
        }
        T running = part.start();
        started.push(running);
        return running;
    }

    private void stop() {
        stopping = true;
        synchronized (this) {
            for (AutoCloseable part : started) {
                try {
                    part.close();
                } catch (Exception failure) {
                    System.err.println("Could not stop cleanly: " + failure);
                }
            }
        }
    }

    private interface Part<T> {
        T start() throws IOException;
    }
}
