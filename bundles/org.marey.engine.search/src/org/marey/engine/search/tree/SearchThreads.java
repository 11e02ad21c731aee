package org.marey.engine.search.tree;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * The threads that search one tree together. A busy one gives its highest untried branch to an idle
 * one, and all tell each other their lessons.
 */
public final class SearchThreads implements AutoCloseable {
  private static final long WORTH_STORING = 3_000;
  private static final int SPINS = 2_000;
  private static final long NAP_NANOS = 100_000;

  private final SearchModel model;
  private final long worthStoring;
  private final List<TreeSearch> searches = new CopyOnWriteArrayList<>();
  private final Queue<Branch> branches = new ConcurrentLinkedQueue<>();
  private final AtomicInteger busy = new AtomicInteger();
  private volatile boolean closed;
  private volatile Throwable failure;

  /** Starts with the calling thread alone. */
  public SearchThreads(SearchModel model) {
    this(model, WORTH_STORING);
  }

  SearchThreads(SearchModel model, long worthStoring) {
    this.model = model;
    this.worthStoring = worthStoring;
    searches.add(new TreeSearch(model, this));
  }

  /** Adds threads until there are that many. */
  public void grow(int threads) {
    while (searches.size() < threads) {
      TreeSearch search = new TreeSearch(model, this);
      searches.add(search);
      Thread thread = new Thread(() -> help(search), "Marey search " + searches.size());
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns when the goal is over and every thread has left it. */
  public void pursue(Goal goal) {
    TreeSearch own = searches.get(0);
    busy.incrementAndGet();
    work(own, new Branch(goal, List.of()));
    for (int idle = 0; busy.get() > 0; ) {
      idle = takeBranch(own, idle);
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  /** That of the calling thread, between goals. */
  public SearchState state() {
    return searches.get(0).state();
  }

  /** Between goals. */
  public long nodes() {
    return searches.stream().mapToLong(TreeSearch::nodes).sum();
  }

  @Override
  public void close() {
    closed = true;
  }

  /** A lesson is stored if it took more work than this to learn. */
  long worthStoring() {
    return worthStoring;
  }

  boolean isAlone() {
    return searches.size() == 1;
  }

  boolean hasIdleHands() {
    return busy.get() < searches.size();
  }

  boolean hasFailed() {
    return failure != null;
  }

  void give(Branch branch) {
    busy.incrementAndGet();
    branches.add(branch);
  }

  void tell(TreeSearch teacher, Lesson lesson, Choices choices) {
    if (searches.size() > 1) {
      SharedLesson shared = SharedLesson.of(lesson, choices);
      for (TreeSearch search : searches) {
        if (search != teacher) {
          search.hear(shared);
        }
      }
    }
  }

  private void help(TreeSearch search) {
    for (int idle = 0; !closed; ) {
      idle = takeBranch(search, idle);
    }
  }

  /** Returns how many times in a row there was none. */
  private int takeBranch(TreeSearch search, int idle) {
    Branch branch = branches.poll();
    if (branch != null) {
      work(search, branch);
      return 0;
    }
    if (idle < SPINS) {
      Thread.onSpinWait();
      return idle + 1;
    }
    LockSupport.parkNanos(NAP_NANOS);
    return idle;
  }

  private void work(TreeSearch search, Branch branch) {
    try {
      search.explore(branch);
    } catch (RuntimeException | Error fault) {
      failure = fault;
    } finally {
      busy.decrementAndGet();
    }
  }
}
