package io.graphws.loaders.open;

import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A file in a store that every machine of a cluster can read. */
public interface RemoteFile extends Source.Opener, Serializable {
  /** Returns what messages call it. */
  String name();

  /** Returns where it lies below the folder or glob that was named, or else its bare name. */
  String path();

  long size();

  /** Returns what is equal for two names of one file. */
  Object identity() throws IOException;

  RandomAccess openAnywhere() throws IOException;

  /** Returns the file of this bare name in the same folder, if there is one. */
  @Nullable RemoteFile sibling(String name) throws IOException;

  default Source source() {
    return new Source(name(), null, this, path(), Sources.partitions(path()));
  }
}
