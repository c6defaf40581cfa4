package dev.punctual.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.wildfly.core.launcher.StandaloneCommandBuilder;

/** WildFly in a process of its own, listening on one loopback port. */
public final class LocalWildFly implements AutoCloseable {
    private static final Duration TIME_TO_START = Duration.ofMinutes(5);

    private final Path deployments;
    private final Path log;
    private final Process process;

    public LocalWildFly(Path wildFlyHome, Home home, Path war, int port, String heap, Map<String, String> environment)
            throws IOException {
        Path base = base(home);
        WildFlyBase.create(wildFlyHome, base, false);
        deployments = base.resolve("deployments");
        log = home.folder().resolve("server.log");
        Files.copy(war, deployments.resolve("punctual.war"));
        if (Files.exists(log)) {
            Files.move(log, home.folder().resolve("server.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        ProcessBuilder command = new ProcessBuilder(StandaloneCommandBuilder.of(wildFlyHome)
                .setBaseDirectory(base)
                .setJavaOptions(
                        "-Xmx" + heap,
                        "-Djava.net.preferIPv4Stack=true",
                        "-Djava.awt.headless=true",
                        "-Djboss.http.port=" + port)
                .setBindAddressHint("127.0.0.1")
                .build());
        // Unlike its arguments, a process's environment is hidden from other users.
        command.environment().putAll(environment);
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Files.writeString(pidFile(home), Long.toString(process.pid()));
    }

    public static int anyFreePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    private static Path base(Home home) {
        return home.folder().resolve("wildfly");
    }

    private static Path pidFile(Home home) {
        return home.folder().resolve("wildfly.pid");
    }

    static void stopOrphan(Home home) throws IOException {
        Processes.stopOrphan(pidFile(home), base(home));
    }

    public void awaitDeployment() throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(TIME_TO_START);
        while (!Files.exists(deployments.resolve("punctual.war.deployed"))) {
            if (Files.exists(deployments.resolve("punctual.war.failed"))
                    || !process.isAlive()
                    || Instant.now().isAfter(limit)) {
                throw new LaunchException("Punctual did not start. " + cause() + "\nThe server's log is " + log);
            }
            Thread.sleep(100);
        }
    }

    private String cause() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("Caused by: ") && !line.contains("InvocationTargetException"))
                .map(line -> line.replaceFirst("Caused by: (\\S+: )*", ""))
                .reduce((outer, inner) -> outer.contains("refused.") ? outer : inner)
                .orElse("");
    }

    void awaitExit() throws InterruptedException {
        process.waitFor();
    }

    Path log() {
        return log;
    }

    @Override
    public void close() {
        Processes.stop(process.toHandle());
    }
}
