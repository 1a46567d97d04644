package org.twinline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.compatibility.Baseline.Action;

class BaselineTest {
  private static final Api RELEASE = Api.parse("class A\n  f(): void");
  private static final Api GROWN = Api.parse("class A\n  f(): void\n  g(): void");

  @TempDir Path folder;
  private Baseline baseline;

  @BeforeEach
  void release() throws IOException {
    Files.writeString(folder.resolve("released.txt"), RELEASE.text());
    baseline = new Baseline(folder);
  }

  @Test
  void anAdditionFailsUntilItIsListed() throws IOException {
    assertThat(baseline.apply(Action.CHECK, RELEASE)).isEmpty();
    assertThat(baseline.apply(Action.CHECK, GROWN)).contains("g(): void", "-Dapi=update");
    assertThat(baseline.apply(Action.UPDATE, GROWN)).isEmpty();
    assertThat(folder.resolve("unreleased.txt")).content().endsWith("class A\n  g(): void\n");
    assertThat(baseline.apply(Action.CHECK, GROWN)).isEmpty();
  }

  @Test
  void anAdditionCanBeTakenBackUntilItIsReleased() throws IOException {
    baseline.apply(Action.UPDATE, GROWN);
    assertThat(baseline.apply(Action.CHECK, RELEASE)).contains("no longer there", "g(): void");
    assertThat(baseline.apply(Action.UPDATE, RELEASE)).isEmpty();
    assertThat(baseline.apply(Action.RELEASE, GROWN)).isEmpty();
    assertThat(baseline.apply(Action.CHECK, GROWN)).isEmpty();
    assertThat(baseline.apply(Action.UPDATE, RELEASE)).contains("g(): void is gone");
  }

  @Test
  void noActionHidesABreak() throws IOException {
    Api shrunk = Api.parse("class A");
    for (Action action : Action.values()) {
      assertThat(baseline.apply(action, shrunk)).contains("class A: f(): void is gone");
    }
    assertThat(folder.resolve("released.txt")).hasContent(RELEASE.text());
    Files.delete(folder.resolve("released.txt"));
    for (Action action : Action.values()) {
      assertThat(baseline.apply(action, shrunk)).contains("released.txt is missing");
    }
  }

  @Test
  void everyPublishedLibraryIsChecked() throws IOException {
    String bom = Files.readString(Path.of(System.getProperty("twinline.root"), "bom/pom.xml"));
    assertThat(ApiCheck.current().sections().stream().map(section -> section.header().signature()))
        .containsAll(
            Pattern.compile("<artifactId>twinline-(?!bom)([\\w-]+)")
                .matcher(bom)
                .results()
                .map(library -> "module org.twinline." + library.group(1).replace('-', '.'))
                .toList());
  }
}
