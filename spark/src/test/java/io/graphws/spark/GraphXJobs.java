package io.graphws.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaDoubleRDD;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.EdgeDirection;
import org.apache.spark.graphx.EdgeTriplet;
import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.GraphLoader;
import org.apache.spark.graphx.Pregel;
import org.apache.spark.graphx.lib.ConnectedComponents;
import org.apache.spark.graphx.lib.PageRank;
import org.apache.spark.graphx.lib.StronglyConnectedComponents;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import scala.Function1;
import scala.Function2;
import scala.Function3;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

/** The benchmark's jobs in GraphX, each from a graph that is built and cached. */
final class GraphXJobs {
  private static final ClassTag<Object> INT = ClassTag.Int();
  private static final ClassTag<Object> DOUBLE = ClassTag.Double();

  private final Graph<Object, Object> plain;
  private final Graph<Object, Object> weighted;

  GraphXJobs(SparkSession spark, String file, int partitions) {
    StorageLevel memory = StorageLevel.MEMORY_ONLY();
    plain = GraphLoader.edgeListFile(spark.sparkContext(), file, false, partitions, memory, memory);
    Function1<Edge<Object>, Object> weight =
        (Function1<Edge<Object>, Object> & Serializable)
            edge -> (int) (1 + (31 * edge.srcId() + 17 * edge.dstId()) % 255);
    weighted = plain.mapEdges(weight, INT).cache();
    for (Graph<Object, Object> graph : List.of(plain, weighted)) {
      graph.triplets().count();
    }
  }

  double components() {
    return leaders(ConnectedComponents.run(plain, INT, INT));
  }

  double strongComponents() {
    return leaders(StronglyConnectedComponents.run(plain, Integer.MAX_VALUE, INT, INT));
  }

  private static double leaders(Graph<Object, Object> labels) {
    return labels.vertices().toJavaRDD().filter(pair -> pair._1().equals(pair._2())).count();
  }

  /** Its ranks add up to the number of vertices. */
  double greatestRank(int iterations) {
    return values(PageRank.run(plain, iterations, 0.15, INT, INT)).max() / plain.vertices().count();
  }

  private static JavaDoubleRDD values(Graph<Object, Object> graph) {
    return graph.vertices().toJavaRDD().mapToDouble(pair -> (Double) pair._2());
  }

  /** Its own ShortestPaths keeps a map at each vertex and takes no weights, so this uses Pregel. */
  JavaDoubleRDD distances(long source, boolean byWeight) {
    double far = Double.POSITIVE_INFINITY;
    Function2<Object, Object, Object> start =
        (Function2<Object, Object, Object> & Serializable)
            (id, old) -> (Long) id == source ? 0 : far;
    Function2<Object, Object, Object> least =
        (Function2<Object, Object, Object> & Serializable)
            (a, b) -> (Double) a < (Double) b ? a : b;
    Function3<Object, Object, Object, Object> update =
        (Function3<Object, Object, Object, Object> & Serializable)
            (id, old, offer) -> least.apply(old, offer);
    Function1<EdgeTriplet<Object, Object>, Iterator<Tuple2<Object, Object>>> relax =
        (Function1<EdgeTriplet<Object, Object>, Iterator<Tuple2<Object, Object>>> & Serializable)
            edge -> {
              double offer = (Double) edge.srcAttr() + (Integer) edge.attr();
              return offer < (Double) edge.dstAttr()
                  ? Iterator.single(new Tuple2<>(edge.dstId(), offer))
                  : Iterator.empty();
            };
    Graph<Object, Object> begun = (byWeight ? weighted : plain).mapVertices(start, DOUBLE, null);
    return values(
            Pregel.apply(
                begun,
                far,
                Integer.MAX_VALUE,
                EdgeDirection.Out(),
                update,
                relax,
                least,
                DOUBLE,
                INT,
                DOUBLE))
        .filter(distance -> distance < far);
  }
}
