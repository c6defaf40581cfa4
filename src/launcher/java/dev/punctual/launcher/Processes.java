package dev.punctual.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Ends the processes that a launcher started. */
final class Processes {
    private static final int SECONDS_TO_STOP = 30;

    private Processes() {}

    static void stop(ProcessHandle process) {
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, SECONDS_TO_STOP, TimeUnit.SECONDS)
                .join();
        process.destroyForcibly();
    }

    /**
     * Stops a process that a killed launcher left running. The caller holds the home folder's lock, so no other
     * launcher is using it. The process id may have been reused, so the process is stopped only if its arguments name
     * the folder.
     */
    static void stopOrphan(Path pidFile, Path folder) throws IOException {
        String pid = Files.exists(pidFile)
                ? Files.readString(pidFile).lines().findFirst().orElse("")
                : "";
        if (pid.matches("\\d{1,18}")) {
            ProcessHandle.of(Long.parseLong(pid))
                    .filter(process -> Stream.of(process.info().arguments().orElse(new String[0]))
                            .anyMatch(argument -> argument.endsWith(folder.toString())))
                    .ifPresent(Processes::stop);
        }
    }
}
