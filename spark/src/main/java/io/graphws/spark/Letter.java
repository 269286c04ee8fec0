package io.graphws.spark;

import com.esotericsoftware.kryo.io.Input;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;

/** What one partition has written to another, to be read in the order in which it was written. */
final class Letter {
  final int sender;
  private final Input body;

  Letter(int sender, byte[] bytes, int from, int length) {
    this.sender = sender;
    this.body = new Input(bytes, from, length);
  }

  boolean hasMore() {
    return body.position() < body.limit();
  }

  long key() {
    return body.readVarLong(false);
  }

  int index() {
    return body.readVarInt(true);
  }

  double real() {
    return body.readDouble();
  }

  byte[] text() {
    return body.readBytes(index());
  }

  /** Returns the bytes that are left, as numbers that {@link Outbox.Sheet#reals} wrote. */
  DoubleBuffer reals() {
    return ByteBuffer.wrap(body.getBuffer(), body.position(), body.limit() - body.position())
        .asDoubleBuffer();
  }
}
