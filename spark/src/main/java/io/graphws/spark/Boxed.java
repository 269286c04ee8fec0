package io.graphws.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/** Has Java's serialization move a value even under Kryo, which fails on records and lambdas. */
@DefaultSerializer(JavaSerializer.class)
final class Boxed<T> implements Serializable {
  private static final long serialVersionUID = 1;

  final T value;

  Boxed(T value) {
    this.value = value;
  }
}
