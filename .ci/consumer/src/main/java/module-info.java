module example {
  requires io.graphws;
}
