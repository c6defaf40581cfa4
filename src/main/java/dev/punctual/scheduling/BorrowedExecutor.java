package dev.punctual.scheduling;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/** The managed executor as one that can be shut down, which then waits for the tasks that were given through it. */
final class BorrowedExecutor extends AbstractExecutorService {
    private final Executor managed;
    private int unfinished;
    private boolean shutDown;

    BorrowedExecutor(Executor managed) {
        this.managed = managed;
    }

    @Override
    public void execute(Runnable task) {
        begin();
        try {
            managed.execute(() -> {
                try {
                    task.run();
                } finally {
                    end();
                }
            });
        } catch (RuntimeException refused) {
            end();
            throw refused;
        }
    }

    private synchronized void begin() {
        if (shutDown) {
            throw new RejectedExecutionException("The node is stopping");
        }
        unfinished++;
    }

    private synchronized void end() {
        unfinished--;
        notifyAll();
    }

    @Override
    public synchronized void shutdown() {
        shutDown = true;
    }

    /** The threads are the container's, and not ours to interrupt. */
    @Override
    public List<Runnable> shutdownNow() {
        shutdown();
        return List.of();
    }

    @Override
    public synchronized boolean isShutdown() {
        return shutDown;
    }

    @Override
    public synchronized boolean isTerminated() {
        return shutDown && unfinished == 0;
    }

    @Override
    public synchronized boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        long deadline = System.nanoTime() + unit.toNanos(timeout);
        while (!isTerminated() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return isTerminated();
    }
}
