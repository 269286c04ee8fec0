package io.graphws.cli;

import io.graphws.engine.Engine;

/** What a command runs with. */
record Invocation(String command, Engine engine, Terminal terminal, Output output) {}
