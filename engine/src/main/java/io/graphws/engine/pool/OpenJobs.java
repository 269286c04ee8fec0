package io.graphws.engine.pool;

import org.jspecify.annotations.Nullable;

/**
 * The jobs that workers may join, oldest first, and the lottery that shares helpers among callers.
 *
 * <p>The jobs are their own links, so that one can be taken off when the heap is full. Readers take
 * no lock: a removed job keeps its link, which leads on to every job that was open before they
 * began.
 */
final class OpenJobs {
  /** A draw holds for 2<sup>23</sup> ns, about 8 ms. */
  private static final int DRAW_SHIFT = 23;

  private volatile @Nullable Job first;

  synchronized void add(Job job) {
    Job last = before(null);
    if (last == null) {
      first = job;
    } else {
      last.next = job;
    }
  }

  synchronized void remove(Job job) {
    Job previous = before(job);
    if (previous == null) {
      first = job.next;
    } else {
      previous.next = job.next;
    }
  }

  private @Nullable Job before(@Nullable Job job) {
    Job previous = null;
    for (Job other = first; other != null && other != job; other = other.next) {
      previous = other;
    }
    return previous;
  }

  /** Returns a job that is open to a worker, and is nested in {@code within} if that is given. */
  @Nullable Job find(Worker worker, @Nullable Job within) {
    for (Job job = first; job != null; job = job.next) {
      if ((within == null || job.descendsFrom(within)) && job.isOpenTo(worker)) {
        return job;
      }
    }
    return null;
  }

  /**
   * Returns the job that a helper should be in, which may be its {@code current} one.
   *
   * <p>This is rendezvous hashing: the caller with the highest hash of itself, the helper and the
   * time wins. So callers get equal shares, whether they run one long job or many short ones. One
   * that comes or goes moves only its own share. A job with no work for the helper wins only if all
   * are like that.
   */
  @Nullable Job draw(Worker helper, @Nullable Job current, long nanos) {
    long seed = mix(nanos >> DRAW_SHIFT) + helper.index;
    Job winner = null;
    long highest = 0;
    for (Job job = first; job != null; job = job.next) {
      if (job == current || job.isOpenTo(helper)) {
        if (job.keepsHelpers()) {
          return job;
        }
        long hash = mix(mix(seed) + job.caller) >>> 1;
        if ((winner != null || job.next != null) && !job.hasWorkFor(helper)) {
          hash |= Long.MIN_VALUE;
        }
        if (winner == null || hash > highest) {
          winner = job;
          highest = hash;
        }
      }
    }
    return winner;
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
    return mixed ^ mixed >>> 31;
  }
}
