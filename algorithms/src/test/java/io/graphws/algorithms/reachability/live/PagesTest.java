package io.graphws.algorithms.reachability.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PagesTest {
  @Test
  void aForkSeesEarlierWritesAndHidesItsOwnAtEveryLevel() {
    int[] vertices = {0, 1, 32, 4096, 3 << 19, 1 << 19, 4097, Integer.MAX_VALUE, 33};
    List<Pages<int[]>> versions = new ArrayList<>();
    versions.add(Pages.of(new int[1][Pages.VERTICES], new int[Pages.VERTICES], int[]::clone));
    for (int vertex : vertices) {
      Pages<int[]> fork = versions.get(versions.size() - 1).fork();
      fork.toWrite(vertex)[Pages.slot(vertex)]++;
      fork.toWrite(vertex)[Pages.slot(vertex)]++;
      versions.add(fork);
    }
    for (int version = 0; version < versions.size(); version++) {
      for (int i = 0; i < vertices.length; i++) {
        assertThat(versions.get(version).toRead(vertices[i])[Pages.slot(vertices[i])])
            .isEqualTo(i < version ? 2 : 0);
      }
    }
  }
}
