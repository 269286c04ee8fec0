package io.graphws.cli.running;

/** Spells advice about the JVM's options. */
final class JvmOptions {
  private JvmOptions() {}

  /** Returns a setting that takes effect: the JVM lets {@code _JAVA_OPTIONS} beat all others. */
  static String setting(String option, String value) {
    String strongest = String.valueOf(System.getenv("_JAVA_OPTIONS"));
    return (strongest.contains(option) ? "_JAVA_OPTIONS=" : "JAVA_OPTS=") + option + value;
  }

  static String anotherFolder(String property) {
    return "name another with " + setting("-D" + property + "=", "FOLDER");
  }
}
