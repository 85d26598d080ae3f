package picaterm.exchange.io;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lets several threads use a class that is made for one. Each gets an instance that is free. */
public final class InstancePool<T> {
  private final Supplier<T> maker;
  private final Queue<T> free = new ConcurrentLinkedQueue<>();

  /** An instance is made only when none is free. */
  public InstancePool(Supplier<T> maker) {
    this.maker = maker;
  }

  public <R> R use(Function<T, R> work) {
    T found = free.poll();
    T instance = found == null ? maker.get() : found;
    try {
      return work.apply(instance);
    } finally {
      free.add(instance);
    }
  }
}
