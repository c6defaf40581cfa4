package dev.punctual.rest.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.launcher.ApiClient;
import dev.punctual.launcher.LaunchException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** An application server in a process of its own, on one loopback port. */
public final class ServerProcess implements AutoCloseable {
    public static final String KEY = UUID.randomUUID().toString();

    public final int port;
    public final ApiClient api;
    private final Path log;
    private final Process process;

    public ServerProcess(int port, Path folder, Map<String, String> environment, List<String> command)
            throws IOException {
        this.port = port;
        api = new ApiClient(URI.create("http://127.0.0.1:" + port + "/punctual/api/v1/"), KEY);
        log = Files.createTempFile(folder, "server", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("PUNCTUAL_ADMIN_KEY", KEY);
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** An empty folder under the build's own, where a failed test's logs can be read. */
    public static Path folder(String name) throws IOException {
        Path folder = Path.of(System.getProperty("war.file")).resolveSibling(name);
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
        return Files.createDirectories(folder);
    }

    /** Runs a command to its end, and gives its exit code. */
    public static int run(Map<String, String> environment, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        return builder.start().waitFor();
    }

    public ServerProcess awaitReady() throws InterruptedException {
        Instant limit = Instant.now().plusSeconds(300);
        while (!isReady()) {
            assertThat(process.isAlive() && !failedToDeploy() && Instant.now().isBefore(limit))
                    .as("the server gets ready; see %s", log)
                    .isTrue();
            Thread.sleep(250);
        }
        return this;
    }

    /** Whether the log shows a failed deployment, judged by the codes of WildFly's and Open Liberty's messages. */
    private boolean failedToDeploy() {
        return Pattern.compile("WFLYSRV0026|CWWKZ0012I|CWWKZ0002E")
                .matcher(log())
                .find();
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean isReady() {
        try {
            return api.send("GET", "health/ready", new byte[0]).statusCode() == 200;
        } catch (LaunchException notListening) {
            return false;
        }
    }

    /** Sends a signal to the server, and not only to the script that started it. */
    public void signal(String name) throws IOException, InterruptedException {
        for (ProcessHandle member : family()) {
            run(Map.of(), "sh", "-c", "kill -" + name + " " + member.pid());
        }
    }

    private List<ProcessHandle> family() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    /** Asks it to stop as a container would, and says whether it did. */
    public boolean stop() throws InterruptedException {
        process.destroy();
        return process.waitFor(60, TimeUnit.SECONDS);
    }

    /** Kills the server with SIGKILL. */
    @Override
    public void close() {
        List<ProcessHandle> family = family();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
