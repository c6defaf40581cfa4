package dev.punctual.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/**
 * Lays out a fresh WildFly base folder from the stock MicroProfile configuration, less the ports that are not needed.
 */
public final class WildFlyBase {
    /** The subsystems to remove. They need the management port, or would send traces to another port. */
    private static final List<String> UNUSED_SUBSYSTEMS = List.of(
            "remoting", "health", "metrics", "microprofile-health-smallrye", "microprofile-telemetry", "opentelemetry");

    private WildFlyBase() {}

    /**
     * Creates the base folder. {@code managed} keeps the management port, which Arquillian needs and a launcher does
     * not.
     */
    public static void create(Path wildFlyHome, Path base, boolean managed) throws IOException {
        if (Files.exists(base)) {
            PathUtils.deleteDirectory(base);
        }
        Path configuration = Files.createDirectories(base.resolve("configuration"));
        Files.createDirectories(base.resolve("deployments"));
        PathUtils.copyDirectory(wildFlyHome.resolve("standalone/configuration"), configuration);
        String xml = Files.readString(configuration.resolve("standalone-microprofile.xml"));
        xml = replace(xml, "<https-listener [^>]*/>", "");
        xml = replace(xml, "<http-invoker [^>]*/>", "");
        for (String subsystem : UNUSED_SUBSYSTEMS) {
            xml = replace(xml, "(?s)<subsystem xmlns=\"[\\w:]+:" + subsystem + ":[^>]*?(/>|>.*?</subsystem>)", "");
        }
        // Raise WildFly's limit on uploads, so that users meet Punctual's own limits and their clearer messages.
        xml = replace(xml, "<http-listener ", "<http-listener max-post-size=\"1073741824\" ");
        if (!managed) {
            xml = replace(xml, "<remoting-connector[^>]*/>", "");
            xml = replace(xml, "(?s)<management-interfaces>.*?</management-interfaces>", "");
        }
        Files.writeString(configuration.resolve("standalone.xml"), xml);
    }

    private static String replace(String xml, String pattern, String replacement) {
        String changed = xml.replaceFirst(pattern, replacement);
        if (changed.equals(xml)) {
            throw new IllegalStateException("WildFly's configuration no longer has " + pattern);
        }
        return changed;
    }
}
