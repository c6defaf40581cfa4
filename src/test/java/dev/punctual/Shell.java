package dev.punctual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs a script in a folder, for tests of what users type. */
public record Shell(int exit, String output) {
    public static final Path TARGET = Path.of("target").toAbsolutePath();

    /** It fails if the script outlasts its seconds, which only a hang does. */
    public static Shell run(Path folder, int seconds, String script) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "output", ".log");
        Process process = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("No end after " + seconds + " seconds: " + Files.readString(log));
        }
        return new Shell(process.exitValue(), Files.readString(log));
    }

    /** The end of the output, where a failure is. */
    public String tail() {
        return output.substring(Math.max(0, output.length() - 2000));
    }
}
