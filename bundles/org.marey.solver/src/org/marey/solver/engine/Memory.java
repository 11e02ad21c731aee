package org.marey.solver.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Where engines keep what they have proven. A caller that solves a plan again after a small change
 * passes the same memory, and gets the answer sooner. What an engine keeps here must be true of any
 * plan, bounded in size, and safe for several threads.
 */
public final class Memory {
  private final Map<Class<?>, Object> kept = new ConcurrentHashMap<>();

  /** The one object of that class, made on first use. */
  public <T> T get(Class<T> kind, Supplier<T> maker) {
    return kind.cast(kept.computeIfAbsent(kind, absent -> maker.get()));
  }
}
