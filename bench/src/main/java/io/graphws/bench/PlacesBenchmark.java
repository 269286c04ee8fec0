package io.graphws.bench;

import io.graphws.cli.running.Pinning;
import io.graphws.engine.Engine;
import io.graphws.engine.Spawner;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * SLAW's test of locality: red-black successive over-relaxation of a square of floats, as 64 bands
 * of rows. Places pay if a band stays in its worker's cache from one sweep to the next. SLAW's side
 * is 2,000, and at 700 half of the square takes 1 MB.
 */
public class PlacesBenchmark extends Defaults {
  private static final int BANDS = 64;
  private static final int SWEEPS = 40;
  private static final float OMEGA = 1.25f;

  @Param({"700", "2000"})
  public int side;

  private float[][] first;
  private float[][] grid;

  /** Two places of one pinned worker each, as {@code --places=2 --pin} gives. */
  @State(Scope.Thread)
  public static class Placed {
    private Engine engine;

    @Setup
    public void start() {
      Engine.Builder builder = Engine.builder().threads(2).places(2);
      Pinning.apply(builder, System.err::println);
      engine = builder.build();
    }
  }

  @Setup
  public void prepare() {
    Random random = new Random(1);
    first = new float[side][side];
    grid = new float[side][side];
    for (float[] row : first) {
      for (int column = 0; column < side; column++) {
        row[column] = random.nextFloat();
      }
    }
    expected = relax(band -> IntStream.range(0, BANDS).forEach(band));
  }

  @Benchmark
  public long sequential() {
    return checked(relax(band -> IntStream.range(0, BANDS).forEach(band)));
  }

  @Benchmark
  public long parallelStream() {
    return checked(relax(band -> IntStream.range(0, BANDS).parallel().forEach(band)));
  }

  @Benchmark
  public long range() {
    return checked(relax(two.range(0, BANDS)::forEachIndex));
  }

  @Benchmark
  public long rangeInPlaces(Placed placed) {
    return checked(relax(placed.engine.range(0, BANDS)::forEachIndex));
  }

  @Benchmark
  public long async() {
    return checked(relax(band -> two.finish(spawner -> spawnBands(spawner, 1, band))));
  }

  @Benchmark
  public long asyncInPlaces(Placed placed) {
    return checked(relax(band -> placed.engine.finish(spawner -> spawnBands(spawner, 2, band))));
  }

  /** The caller's own place comes last, or the others would wait while it runs bands in place. */
  private static void spawnBands(Spawner spawner, int places, IntConsumer band) {
    for (int i = BANDS - 1; i >= 0; i--) {
      int index = i;
      spawner.async(index * places / BANDS, child -> band.accept(index));
    }
  }

  /** Takes a way to do something for every band, and returns a hash of the relaxed square. */
  private long relax(Consumer<IntConsumer> forEachBand) {
    forEachBand.accept(
        band -> forEachRow(band, row -> System.arraycopy(first[row], 0, grid[row], 0, side)));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      int colour = sweep % 2;
      forEachBand.accept(band -> forEachRow(band, row -> relaxRow(row, colour)));
    }
    long[] hashes = new long[side];
    forEachBand.accept(band -> forEachRow(band, row -> hashes[row] = Arrays.hashCode(grid[row])));
    return Arrays.hashCode(hashes);
  }

  private void forEachRow(int band, IntConsumer action) {
    for (int row = band * side / BANDS; row < (band + 1) * side / BANDS; row++) {
      action.accept(row);
    }
  }

  private void relaxRow(int row, int colour) {
    if (row == 0 || row == side - 1) {
      return;
    }
    float[] above = grid[row - 1];
    float[] here = grid[row];
    float[] below = grid[row + 1];
    for (int i = 1 + (row + colour) % 2; i < here.length - 1; i += 2) {
      here[i] =
          OMEGA / 4 * (above[i] + below[i] + here[i - 1] + here[i + 1]) + (1 - OMEGA) * here[i];
    }
  }
}
