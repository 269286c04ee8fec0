package io.graphws.spark;

import io.graphws.loaders.open.Glob;
import io.graphws.loaders.open.RandomAccess;
import io.graphws.loaders.open.RemoteFile;
import io.graphws.loaders.open.Sources;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A file in any store that Hadoop can read. */
record HadoopFile(
    String name, String path, URI uri, long size, Broadcast<SerializableConfiguration> hadoop)
    implements RemoteFile {
  /** Returns the files that a name stands for, by the single machine's rules and in its order. */
  static List<RemoteFile> matching(String name, Broadcast<SerializableConfiguration> hadoop)
      throws IOException {
    Path named = new Path(name);
    FileSystem store = named.getFileSystem(hadoop.value().value());
    boolean exists = store.exists(named);
    if (exists && !store.getFileStatus(named).isDirectory()) {
      return List.of(of(store.getFileStatus(named), name, named.getName(), hadoop));
    }
    Glob glob = exists ? Glob.allIn(name.endsWith("/") ? name : name + "/") : Glob.parse(name);
    SortedMap<java.nio.file.Path, FileStatus> found = new TreeMap<>();
    if (glob != null) {
      Path folder = new Path(glob.folder().isEmpty() ? "." : glob.folder());
      if (store.exists(folder)) {
        walk(store, folder, java.nio.file.Path.of(""), glob, found);
      }
    }
    if (glob == null || found.isEmpty()) {
      throw exists
          ? Sources.emptyFolder(name)
          : new FileNotFoundException(
              name + ": no such file" + (glob == null ? "" : ", and none matches it as a glob"));
    }
    List<RemoteFile> files = new ArrayList<>();
    found.forEach(
        (below, file) -> {
          String path = below.toString().replace(File.separatorChar, '/');
          files.add(of(file, glob.folder() + path, path, hadoop));
        });
    return files;
  }

  private static void walk(
      FileSystem store,
      Path folder,
      java.nio.file.Path below,
      Glob glob,
      Map<java.nio.file.Path, FileStatus> found)
      throws IOException {
    for (FileStatus child : store.listStatus(folder)) {
      java.nio.file.Path path = below.resolve(child.getPath().getName());
      if (child.isDirectory() && glob.enters(path)) {
        walk(store, child.getPath(), path, glob, found);
      } else if (!child.isDirectory() && glob.takes(path)) {
        found.put(path, child);
      }
    }
  }

  private static HadoopFile of(
      FileStatus file, String name, String path, Broadcast<SerializableConfiguration> hadoop) {
    return new HadoopFile(name, path, file.getPath().toUri(), file.getLen(), hadoop);
  }

  private FileSystem store() throws IOException {
    return FileSystem.get(uri, hadoop.value().value());
  }

  @Override
  public Object identity() throws IOException {
    return "file".equals(uri.getScheme()) ? java.nio.file.Path.of(uri).toRealPath() : uri;
  }

  @Override
  public FSDataInputStream open() throws IOException {
    return store().open(new Path(uri));
  }

  @Override
  public RandomAccess openAnywhere() throws IOException {
    FSDataInputStream stream = open();
    return new RandomAccess() {
      @Override
      public long size() {
        return size;
      }

      /** Reading on from the last place keeps an object store to one request. */
      @Override
      public synchronized int read(long position, byte[] into, int at, int length)
          throws IOException {
        if (position >= size) {
          return -1;
        } else if (position != stream.getPos()) {
          stream.seek(position);
        }
        return stream.read(into, at, length);
      }

      @Override
      public void close() throws IOException {
        stream.close();
      }
    };
  }

  @Override
  public @Nullable RemoteFile sibling(String bareName) throws IOException {
    Path sibling = new Path(new Path(uri).getParent(), bareName);
    return store().exists(sibling)
        ? of(
            store().getFileStatus(sibling),
            name.substring(0, name.lastIndexOf('/') + 1) + bareName,
            bareName,
            hadoop)
        : null;
  }
}
