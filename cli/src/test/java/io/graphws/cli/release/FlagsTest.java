package io.graphws.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.graphws.cli.Run;
import io.graphws.cli.commands.Commands;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every command of a release still has each of its flags, which takes what it took. */
class FlagsTest {
  static Stream<Arguments> commands() throws IOException {
    Map<String, List<String>> flags = new TreeMap<>();
    for (JsonNode group : Fixtures.json("flags.jsonl")) {
      for (String command : group.get("commands").asText().split(" ")) {
        flags
            .computeIfAbsent(command, absent -> new ArrayList<>())
            .addAll(List.of(group.get("flags").asText().split(" ")));
      }
    }
    return flags.entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void keepsItsFlags(String command, List<String> flags) {
    if (command.equals("graphws")) {
      flags.forEach(flag -> Run.of(flag).succeeded());
      return;
    }
    assertThat(Commands.NAMES).contains(command);
    CommandSpec spec = Commands.parser(Commands.create(command), command).getCommandSpec();
    for (String flag : flags) {
      String[] nameAndChoices = flag.split("\\[=]|=");
      OptionSpec option = spec.optionsMap().get(nameAndChoices[0]);
      assertThat(option).as(flag).isNotNull();
      if (flag.contains("=")) {
        assertThat(option.arity().max()).as("the values that %s takes", flag).isPositive();
      }
      if (!flag.contains("=") || flag.contains("[=]")) {
        assertThat(option.arity().min()).as("the values that %s needs", flag).isZero();
      }
      for (String choice :
          nameAndChoices.length > 1 ? nameAndChoices[1].split("\\|") : new String[0]) {
        assertThat(option.completionCandidates()).as(flag).anyMatch(choice::equalsIgnoreCase);
      }
    }
  }
}
