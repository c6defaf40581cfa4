package dev.punctual.launcher;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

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

    /** For an id left in a file: it may have gone to another process since, so the command must name our folder. */
    static void stopIfUsing(long pid, Path folder) {
        ProcessHandle.of(pid)
                .filter(process -> process.info().commandLine().orElse("").contains(folder.toString()))
                .ifPresent(Processes::stop);
    }
}
