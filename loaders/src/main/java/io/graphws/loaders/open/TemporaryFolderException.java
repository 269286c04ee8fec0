package io.graphws.loaders.open;

import java.io.IOException;

/** Something needs a temporary folder, and can't use the one that the JVM was given. */
public final class TemporaryFolderException extends IOException {
  private final String fault;
  private final String property;

  TemporaryFolderException(String fault, String property, Throwable cause) {
    super(fault + "; name another with -D" + property + "=FOLDER", cause);
    this.fault = fault;
    this.property = property;
  }

  /** Returns what needs the folder, its name and what is wrong with it. */
  public String fault() {
    return fault;
  }

  /** Returns the system property that names another folder. */
  public String property() {
    return property;
  }
}
