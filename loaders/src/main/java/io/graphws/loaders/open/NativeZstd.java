package io.graphws.loaders.open;

import com.github.luben.zstd.util.Native;

/** Loads zstd's native code, which its library unpacks into a temporary folder. */
public final class NativeZstd {
  /** The library's own property, which it prefers to the JVM's. */
  private static final String FOLDER = "ZstdTempFolder";

  private static volatile boolean loaded;

  private NativeZstd() {}

  /**
   * Comes before any use of the library, whose classes would be spoilt for good by a failure as
   * they start. Takes what a message calls the user.
   */
  public static void load(String user) throws TemporaryFolderException {
    if (loaded) {
      return;
    }
    try {
      Native.load();
      loaded = true;
    } catch (LinkageError e) {
      String property = System.getProperty(FOLDER) == null ? TemporaryFolder.PROPERTY : FOLDER;
      throw TemporaryFolder.unusable(user, System.getProperty(property), property, e);
    }
  }
}
