package io.graphws.loaders.open;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** An open file that can be read at any place, by many threads at once. */
public interface RandomAccess extends Closeable {
  long size() throws IOException;

  /** Reads at least one byte and returns how many, or returns −1 at the end. */
  int read(long position, byte[] into, int at, int length) throws IOException;

  static RandomAccess of(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file);
    return new RandomAccess() {
      @Override
      public long size() throws IOException {
        return channel.size();
      }

      @Override
      public int read(long position, byte[] into, int at, int length) throws IOException {
        return channel.read(ByteBuffer.wrap(into, at, length), position);
      }

      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }
}
