package org.twinline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a small module, to have its API read. */
final class Library {
  private Library() {}

  /** Returns the API of a module that exports one class, {@code lib.api.A}, with this body. */
  static Api of(Path scratch, String body) throws IOException {
    return of(scratch, "exports lib.api;", body);
  }

  static Api of(Path scratch, String directives, String body) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "library");
    Path module =
        Files.writeString(folder.resolve("module-info.java"), "module lib.a {" + directives + "}");
    Path source =
        Files.writeString(
            folder.resolve("A.java"),
            "package lib.api; import java.util.*; public class A {" + body + "}");
    Path classes = folder.resolve("classes");
    String[] arguments =
        Stream.of("-nowarn", "-proc:none", "-d", classes, module, source)
            .map(Object::toString)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return ApiReader.read(List.of(classes), "lib.", Set.of("lib.api.A.Closed"));
  }
}
