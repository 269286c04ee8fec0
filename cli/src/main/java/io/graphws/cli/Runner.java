package io.graphws.cli;

import java.io.IOException;

/** A command whose options have been parsed. */
interface Runner {
  void execute(String name, Terminal terminal) throws IOException;
}
