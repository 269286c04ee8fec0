package io.graphws.spark;

import com.esotericsoftware.kryo.io.Output;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The letters that one partition is writing. One on which nothing is begun is never sent. */
final class Outbox {
  private static final int FULL = 1 << 20;

  /** The partition that writes. */
  final int sender;

  private final Exchange exchange;
  private final @Nullable Sheet[] sheets;
  private long records;

  Outbox(Exchange exchange, int sender) {
    this.exchange = exchange;
    this.sender = sender;
    this.sheets = new Sheet[exchange.driver() + 1];
  }

  /** The writing side of a {@link Letter}. */
  static final class Sheet {
    private final Output body = new Output(64, -1);

    /** Takes fewer bytes the nearer it is to zero. */
    Sheet key(long key) {
      body.writeVarLong(key, false);
      return this;
    }

    Sheet index(int index) {
      body.writeVarInt(index, true);
      return this;
    }

    Sheet real(double value) {
      body.writeDouble(value);
      return this;
    }

    Sheet text(byte[] utf8) {
      index(utf8.length).body.writeBytes(utf8);
      return this;
    }

    /** Writes some numbers as the letter's last. */
    void reals(double[] values, int from, int until) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (until - from));
      bytes.asDoubleBuffer().put(values, from, until - from);
      body.writeBytes(bytes.array());
    }
  }

  /** Begins a record for a partition. */
  Sheet to(int partition) {
    records++;
    Sheet sheet = sheets[partition];
    if (sheet == null) {
      sheet = new Sheet();
      sheets[partition] = sheet;
    }
    return sheet;
  }

  Sheet toDriver() {
    return to(exchange.driver());
  }

  /** Has a search go on for another round, if anything has been written so far. */
  void reportAnyNews() {
    if (records > 0) {
      toDriver();
    }
  }

  /** Begins a record for the partition that a key is hashed to. */
  Sheet toOwnerOf(long key) {
    return to(exchange.owner(key));
  }

  /** The same, with the key as its first field. */
  Sheet about(long key) {
    return toOwnerOf(key).key(key);
  }

  boolean isFull() {
    return records >= FULL;
  }

  /** Returns the parcels, each with the partition that it goes to first. */
  List<Tuple2<Integer, byte[]>> seal() {
    Map<Integer, Parcel> parcels = new HashMap<>();
    for (int receiver = 0; receiver < sheets.length; receiver++) {
      Sheet sheet = sheets[receiver];
      if (sheet != null) {
        int length = sheet.body.position();
        parcels
            .computeIfAbsent(exchange.firstStop(sender, receiver), stop -> new Parcel(length))
            .add(receiver, sender, sheet.body.getBuffer(), 0, length);
      }
    }
    return Parcel.addressed(parcels);
  }
}
