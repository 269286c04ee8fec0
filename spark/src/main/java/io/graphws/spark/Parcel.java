package io.graphws.spark;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import scala.Tuple2;

/** Letters that travel together. Each has its receiver, its sender and its length in front. */
final class Parcel {
  private final Output bytes;

  Parcel(int capacity) {
    this.bytes = new Output(capacity + 16, -1);
  }

  /** Takes a letter where it lies. */
  interface Receiver {
    void accept(int receiver, int sender, byte[] bytes, int from, int length);
  }

  void add(int receiver, int sender, byte[] letter, int from, int length) {
    bytes.writeVarInt(receiver, true);
    bytes.writeVarInt(sender, true);
    bytes.writeVarInt(length, true);
    bytes.writeBytes(letter, from, length);
  }

  /** Returns each with the partition that it goes to. */
  static List<Tuple2<Integer, byte[]>> addressed(Map<Integer, Parcel> parcels) {
    List<Tuple2<Integer, byte[]>> addressed = new ArrayList<>();
    parcels.forEach((to, parcel) -> addressed.add(new Tuple2<>(to, parcel.bytes.toBytes())));
    return addressed;
  }

  static void open(byte[] parcel, Receiver letters) {
    for (Input in = new Input(parcel); in.position() < parcel.length; ) {
      int receiver = in.readVarInt(true);
      int sender = in.readVarInt(true);
      int length = in.readVarInt(true);
      letters.accept(receiver, sender, parcel, in.position(), length);
      in.setPosition(in.position() + length);
    }
  }
}
