package io.graphws.parquet.file;

import static io.graphws.parquet.file.BadFileException.require;

import io.graphws.loaders.open.Input;
import io.graphws.loaders.open.Interrupts;
import io.graphws.loaders.open.RandomAccess;
import java.io.Closeable;
import java.io.IOException;

/** A file that many workers read at once, each at places of its own. */
public final class ParquetFile implements Closeable {
  /** The JDK copies each read through a native buffer of its size, which should stay in cache. */
  private static final int READ_BYTES = 1 << 17;

  public final Input input;
  public final long size;
  private final RandomAccess bytes;

  public ParquetFile(Input input) throws IOException {
    this.input = input;
    this.bytes = input.openAnywhere();
    try {
      this.size = bytes.size();
    } catch (IOException e) {
      bytes.close();
      throw Interrupts.unlessCancelled(e);
    }
  }

  /** Fills the start of an array. */
  public void read(long position, byte[] into, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int read = bytes.read(position + done, into, done, Math.min(READ_BYTES, length - done));
      require(read >= 0, "it is cut short");
      done += read;
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
