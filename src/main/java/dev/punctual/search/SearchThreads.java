package dev.punctual.search;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The calling thread and a few borrowed from an executor. The search creates no threads of its own. */
public final class SearchThreads {
    private final Executor executor;
    private final int size;

    public SearchThreads(Executor executor, int size) {
        this.executor = executor;
        this.size = size;
    }

    /** The caller and one more, for a task that mostly sleeps and so needs no processor of its own. */
    public SearchThreads pair() {
        return new SearchThreads(executor, 2);
    }

    public int size() {
        return size;
    }

    /**
     * Runs the task once for each member's number, and returns when all are done. The caller does whatever the executor
     * has not started, so a busy executor costs time but cannot block the search.
     */
    public void run(IntConsumer task) {
        List<FutureTask<Boolean>> members = IntStream.range(0, size)
                .mapToObj(member -> new FutureTask<>(() -> task.accept(member), true))
                .toList();
        for (FutureTask<Boolean> member : members.subList(1, size)) {
            try {
                executor.execute(member);
            } catch (RejectedExecutionException full) {
                break;
            }
        }
        members.forEach(FutureTask::run);
        members.forEach(SearchThreads::await);
    }

    /** Members write to shared results, so an interrupt must not leave one running; it is passed on instead. */
    private static void await(FutureTask<Boolean> member) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    member.get();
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
