package io.graphws.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.cli.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A released build, in a class loader that can see nothing of today's. */
final class Release implements Build {
  private final ClassLoader loader;
  private final Constructor<?> terminal;
  private final Method main;

  /** Takes its {@code graphws-cli.jar}, whose manifest names the other jars. */
  Release(Path jar) throws IOException, ReflectiveOperationException {
    URL[] path = {jar.toRealPath().toUri().toURL()};
    loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
    Class<?> type = loader.loadClass("io.graphws.cli.terminal.Terminal");
    terminal =
        type.getConstructor(
            InputStream.class, OutputStream.class, OutputStream.class, boolean.class, String.class);
    main = loader.loadClass("io.graphws.cli.Main").getDeclaredMethod("run", type, String[].class);
    main.setAccessible(true);
  }

  @Override
  public Run run(String input, List<String> arguments) {
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader); // where services are looked up
    try {
      Object streams = terminal.newInstance(in, out, err, false, "");
      int status = (int) main.invoke(null, streams, arguments.toArray(String[]::new));
      return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  List<String> readingFlags() throws ReflectiveOperationException {
    Class<? extends Annotation> option =
        loader.loadClass("picocli.CommandLine$Option").asSubclass(Annotation.class);
    List<String> flags = new ArrayList<>();
    for (Field field : loader.loadClass("io.graphws.frontend.ReadingOptions").getDeclaredFields()) {
      if (field.isAnnotationPresent(option)) {
        flags.add(((String[]) option.getMethod("names").invoke(field.getAnnotation(option)))[0]);
      }
    }
    return flags;
  }

  List<String> formats() throws ReflectiveOperationException {
    return Stream.of(loader.loadClass("io.graphws.loaders.GraphFormat").getEnumConstants())
        .map(Object::toString)
        .toList();
  }
}
