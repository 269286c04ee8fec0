package io.graphws.queues;

/** The JVM reorders fields within a class but lays a superclass out first, hence the chain. */
final class Padding {
  private Padding() {}

  abstract static class Before {
    long p0, p1, p2, p3, p4, p5, p6;
  }

  abstract static class Value extends Before {
    long value;
  }

  abstract static class After extends Value {
    long q0, q1, q2, q3, q4, q5, q6;
  }
}
