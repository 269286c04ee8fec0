package io.graphws.cli.reports;

import static io.graphws.queues.QueueStrategy.CHASE_LEV;
import static io.graphws.queues.QueueStrategy.LIFO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import io.graphws.engine.Engine;
import io.graphws.engine.Statistics;
import io.graphws.graphs.Graph;
import io.graphws.queues.QueueStrategy;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueueTimesTest {
  @AutoClose private final Engine engine = Engine.builder().threads(1).build();
  private final QueueTimes times =
      new QueueTimes(
          "closure", "g.csv", Graph.builder().build(engine), new Report("").with("reached", 9000));

  private void add(int threads, QueueStrategy queue, double millis, long tasks, long steals) {
    times.add(threads, queue, List.of(millis), new Statistics.Counts(tasks, 0, steals, 0, 0));
  }

  private void addTwoQueuesOnFourAndTwoThreads() {
    add(4, LIFO, 10, 10_000, 50);
    add(4, CHASE_LEV, 20, 9000, 50);
    add(2, LIFO, 32, 9000, 50);
    add(2, CHASE_LEV, 40, 8000, 50);
  }

  @Test
  void speedupIsOverChaseLevOnTheFewestThreadsAndRepeatsAreAShareOfTasks() {
    addTwoQueuesOnFourAndTwoThreads();
    assertThat(times.report("closure", 1, null).result.get("runs"))
        .asInstanceOf(LIST)
        .extracting("speedup", "repeated")
        .containsExactly(
            Tuple.tuple(4.0, 0.1),
            Tuple.tuple(2.0, 0.0),
            Tuple.tuple(1.25, 0.0),
            Tuple.tuple(1.0, 0.0));
  }

  @Test
  void theChartHasARisingLineForEachQueue() {
    addTwoQueuesOnFourAndTwoThreads();
    String chart = times.chart("a <b>");
    assertThat(chart).contains("a &lt;b&gt;", ">lifo<", ">chase-lev<", "chase-lev on 2 threads");
    assertThat(
            Pattern.compile("<polyline points='([^']*)'")
                .matcher(chart)
                .results()
                .map(line -> line.group(1)))
        .containsExactly("90,290 510,114", "90,306 510,242");
  }

  @ParameterizedTest
  @CsvSource({"1,9000,0,false", "2,9000,7,false", "2,9000,0,true", "2,4000,7,true"})
  void theQueuesHadLittleToDoWithFewTasksOrNoSteal(
      int threads, long tasks, long steals, boolean little) {
    add(threads, CHASE_LEV, 1, tasks, steals);
    assertThat(times.littleToDo() != null).isEqualTo(little);
  }
}
