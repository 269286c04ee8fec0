package io.graphws.engine;

/** Hears how far each phase of a job has come. See {@link Engine#withProgress}. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called when a phase starts and then about ten times a second, from any worker, but by one at a
   * time for a given phase. A phase that needs less work than it expected ends short of its total.
   *
   * @param total the units of work expected, or 0 if that is unknown
   */
  void onProgress(String phase, long done, long total);
}
