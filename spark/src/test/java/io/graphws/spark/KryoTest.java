package io.graphws.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.algorithms.ranking.PageRank;
import io.graphws.algorithms.trees.SpanningTree;
import io.graphws.queues.QueueStrategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Most clusters choose Kryo. {@link SparkGraphTest} has the default serializer. */
@Timeout(600)
class KryoTest {
  /** With next to no room in memory, all that is kept is also spilled and read back. */
  @Test
  void everyJobAgreesWithOneMachine(@TempDir Path checkpoints) throws IOException {
    SparkSession spark =
        Cluster.builder("local[2]")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.storage.unrollMemoryThreshold", 1L << 40)
            .getOrCreate();
    try {
      spark.sparkContext().setCheckpointDir(checkpoints.toString());
      Oracle oracle = SparkGraphTest.random(3, true, false);
      SparkGraph spread =
          SparkGraph.of(oracle.edges(spark), true, new Settings(3, 1000, QueueStrategy.LIFO));
      oracle.components(spread);
      oracle.strongComponents(spread);
      oracle.tree(
          spread.spanningTree(), SpanningTree.defaults().run(oracle.graph(), oracle.engine()));
      oracle.closureFrom(spread);
      oracle.depths(spread, 3);
      oracle.distances(spread);
      oracle.closure(spread, false);
      SparkGraph large =
          SparkGraph.of(oracle.edges(spark), true, new Settings(2, 12, QueueStrategy.LIFO));
      oracle.tree(
          large.spanningTree(), SpanningTree.defaults().run(oracle.graph(), oracle.engine()));
      oracle.counts(large, true);
      oracle.ranks(
          spread.pageRank(new RankOptions(0.85, 1e-9, 11, true, List.of())),
          PageRank.defaults().iterations(11),
          1e-13);
      Path table = checkpoints.resolve("g.csv");
      Files.writeString(table, "id,parent_id,n\na,NULL,1\nb,a,1\nb,a,1\né,b,1\nc,b,2\nlone\n");
      assertThat(
              BothSides.compare("closure --where=n=1 --dedupe --skip-bad-lines", table, checkpoints)
                  .rows())
          .hasSize(3);
    } finally {
      spark.stop();
    }
  }
}
