package io.graphws.loaders.spi;

/** Writes a graph in one format. */
public interface FormatWriter {
  void write(Writing writing);
}
