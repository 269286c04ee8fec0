package io.graphws.bench.stress;

import io.graphws.queues.QueueStrategy;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressMeta;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/** {@link Race} on each queue. jcstress wants the actors declared in every test class. */
@Outcome(
    id = {"exactly once", "repeated, as it may be"},
    expect = Expect.ACCEPTABLE)
@Outcome(expect = Expect.FORBIDDEN)
public final class QueueStress {
  private QueueStress() {}

  @JCStressTest
  @JCStressMeta(QueueStress.class)
  @State
  public static class Lifo {
    private final Race race = new Race(QueueStrategy.LIFO);

    @Actor
    public void owner() {
      race.own();
    }

    @Actor
    public void thief() {
      race.steal();
    }

    @Arbiter
    public void verdict(L_Result result) {
      result.r1 = race.verdict();
    }
  }

  @JCStressTest
  @JCStressMeta(QueueStress.class)
  @State
  public static class Fifo {
    private final Race race = new Race(QueueStrategy.FIFO);

    @Actor
    public void owner() {
      race.own();
    }

    @Actor
    public void thief() {
      race.steal();
    }

    @Arbiter
    public void verdict(L_Result result) {
      result.r1 = race.verdict();
    }
  }

  @JCStressTest
  @JCStressMeta(QueueStress.class)
  @State
  public static class DoubleEnded {
    private final Race race = new Race(QueueStrategy.DOUBLE_ENDED);

    @Actor
    public void owner() {
      race.own();
    }

    @Actor
    public void thief() {
      race.steal();
    }

    @Arbiter
    public void verdict(L_Result result) {
      result.r1 = race.verdict();
    }
  }

  @JCStressTest
  @JCStressMeta(QueueStress.class)
  @State
  public static class ChaseLev {
    private final Race race = new Race(QueueStrategy.CHASE_LEV);

    @Actor
    public void owner() {
      race.own();
    }

    @Actor
    public void thief() {
      race.steal();
    }

    @Arbiter
    public void verdict(L_Result result) {
      result.r1 = race.verdict();
    }
  }

  @JCStressTest
  @JCStressMeta(QueueStress.class)
  @State
  public static class The {
    private final Race race = new Race(QueueStrategy.THE);

    @Actor
    public void owner() {
      race.own();
    }

    @Actor
    public void thief() {
      race.steal();
    }

    @Arbiter
    public void verdict(L_Result result) {
      result.r1 = race.verdict();
    }
  }
}
