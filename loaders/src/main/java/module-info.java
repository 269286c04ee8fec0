/** Readers and writers of graph files, and writers of result tables. */
module io.graphws.loaders {
  requires transitive io.graphws.graphs;
  requires com.github.luben.zstd_jni;
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;

  exports io.graphws.loaders;
}
