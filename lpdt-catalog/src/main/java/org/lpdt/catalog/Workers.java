package org.lpdt.catalog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Threads that each take the next event, so that nothing waits in a queue. */
final class Workers {
  private final List<String> names;
  private final Function<String, EventJob.Done> job;
  private final Consumer<CatalogProgress> listener;
  private int next;
  private int done;
  private @Nullable Throwable failure;

  private Workers(
      List<String> names, Function<String, EventJob.Done> job, Consumer<CatalogProgress> listener) {
    this.names = names;
    this.job = job;
    this.listener = listener;
  }

  /** Returns or throws only when every thread has ended, so that nothing is written afterwards. */
  static void run(
      List<String> names,
      int threads,
      Function<String, EventJob.Done> job,
      Consumer<CatalogProgress> listener) {
    Workers workers = new Workers(names, job, listener);
    Deque<Thread> running = new ArrayDeque<>();
    for (int i = 1; i <= Math.min(threads, names.size()); i++) {
      Thread thread = new Thread(workers::work, "lpdt-catalog-" + i);
      thread.start();
      running.add(thread);
    }
    boolean interrupted = false;
    while (!running.isEmpty()) {
      try {
        running.element().join();
        running.remove();
      } catch (InterruptedException e) {
        interrupted = true;
        workers.stop(
            new CancellationException(
                "the catalogue run was interrupted; start it again to resume"));
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    workers.rethrow();
  }

  private void work() {
    try {
      for (String name = take(); name != null; name = take()) {
        report(job.apply(name));
      }
    } catch (Throwable e) {
      stop(e);
    }
  }

  private synchronized @Nullable String take() {
    return failure == null && next < names.size() ? names.get(next++) : null;
  }

  private synchronized void report(EventJob.Done event) {
    done++;
    listener.accept(new CatalogProgress(done, names.size(), event.outcome(), event.row()));
  }

  private synchronized void stop(Throwable cause) {
    failure = failure == null ? cause : failure;
  }

  private synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException known ? known : new IllegalStateException(failure);
    }
  }
}
