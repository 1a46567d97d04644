package org.twinline.demo.apps;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaExampleTest {
  @TempDir Path folder;

  @Test
  void snippetsRunInASecondJvm() {
    try (var app = new RunningApp(Example.JAVA, folder)) {
      app.type("ProcessHandle.current().parent().get().pid()\r")
          .shows("long $1 = " + ProcessHandle.current().pid());
      app.type("/exit\r").ends();
    }
  }
}
