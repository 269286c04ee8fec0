package io.graphws.cli;

import io.graphws.engine.Cancellation;
import io.graphws.engine.Engine;

/** What a command runs with. */
record Invocation(
    String command, Engine engine, Cancellation cancellation, Terminal terminal, Output output) {}
