package dev.punctual.search;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The threads of a search: the calling thread and a few borrowed from an executor. The search creates no threads of its
 * own.
 */
public final class SearchThreads {
    private final Executor executor;
    private final int size;

    public SearchThreads(Executor executor, int size) {
        this.executor = executor;
        this.size = size;
    }

    /** Returns the calling thread and one more, for a task that mostly sleeps and so needs no processor of its own. */
    public SearchThreads pair() {
        return new SearchThreads(executor, 2);
    }

    public int size() {
        return size;
    }

    /**
     * Runs the task once for each thread number, and returns when all are done. The calling thread runs whatever the
     * executor has not started, so a busy executor costs time but cannot block the search.
     */
    public void run(IntConsumer task) {
        List<FutureTask<Boolean>> tasks = IntStream.range(0, size)
                .mapToObj(thread -> new FutureTask<>(() -> task.accept(thread), true))
                .toList();
        for (FutureTask<Boolean> future : tasks.subList(1, size)) {
            try {
                executor.execute(future);
            } catch (RejectedExecutionException full) {
                break;
            }
        }
        tasks.forEach(FutureTask::run);
        tasks.forEach(SearchThreads::await);
    }

    /**
     * Waits for a task even when interrupted, and restores the interrupt afterwards. Tasks write to shared results, so
     * none may be left running.
     */
    private static void await(FutureTask<Boolean> future) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    future.get();
                    return;
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
