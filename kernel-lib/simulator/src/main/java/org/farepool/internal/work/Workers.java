package org.farepool.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Threads for many runs, which stop when the thread that waits for them is interrupted. */
public final class Workers implements AutoCloseable {
  private static final int SECONDS_TO_STOP = 10;

  private final ExecutorService pool;
  private final String stoppedMessage;

  public Workers(int threads, String stoppedMessage) {
    this.stoppedMessage = stoppedMessage;
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              var thread = new Thread(work, "farepool-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Whether the work has been called off, so that an exception may be only the interrupt. */
  public boolean stopping() {
    return pool.isShutdown();
  }

  /**
   * Applies a task to the items, started in their order, and returns the values in that order.
   *
   * @param finished hears on the calling thread how many are done
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> task, IntConsumer finished) {
    var completions = new ExecutorCompletionService<R>(pool);
    List<Future<R>> futures =
        items.stream().map(item -> completions.submit(() -> task.apply(item))).toList();
    try {
      for (int done = 1; done <= items.size(); done++) {
        completions.take().get();
        finished.accept(done);
      }
      var values = new ArrayList<R>();
      for (Future<R> future : futures) {
        values.add(future.get());
      }
      return values;
    } catch (InterruptedException e) {
      throw new CancellationException(stoppedMessage);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
    try {
      pool.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
