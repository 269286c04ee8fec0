package io.graphws.bench.stress;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/**
 * The THE protocol on one task, broken on purpose: the owner's store is a release, with no fence.
 * Every sequentially consistent run is correct, so only real reordering can expose it.
 */
@JCStressTest
@Outcome(id = "true, true", expect = Expect.FORBIDDEN, desc = "both got the task")
@Outcome(expect = Expect.ACCEPTABLE)
@State
public class UnfencedThe {
  private final AtomicIntegerArray ends = new AtomicIntegerArray(32);

  public UnfencedThe() {
    ends.set(31, 1);
  }

  @Actor
  public void owner(ZZ_Result result) {
    ends.setRelease(31, 0);
    result.r1 = ends.getAcquire(0) == 0;
  }

  @Actor
  public void thief(ZZ_Result result) {
    ends.set(0, 1);
    result.r2 = ends.get(31) == 1;
  }
}
