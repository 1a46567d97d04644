package org.twinline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreaksTest {
  @TempDir Path folder;

  private static List<String> breaks(Api before, Api after) {
    return Breaks.between(Api.parse(before.text()), after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void f() {} | ; | f(): void is gone
          public void f() {} | void f() {} | f(): void is gone
          public void f(int n) {} | public void f(long n) {} | f(int): void is gone
          public void f(int... n) {} | public void f(int[] n) {} | f(int...): void is gone
          public List<String> s; | public List<Object> s; | s: java.util.List<String> is gone
          public void f() {} | public void f() throws Exception {} | f(): void is gone
          public <T> void f(T t) {} | public <T extends Number> void f(T t) {} | f<T>(T): void is gone
          public void f() {} | protected void f() {} | became protected
          protected void f() {} | public void f() {} | became public
          public void f() {} | public final void f() {} | became final
          public void f() {} | public static void f() {} | became static
          public static int n; | public int n; | no longer static
          public int n; | public final int n = "".length(); | became final
          public static final int N = 1; | public static final int N = 2; | N: int = 1 is gone
          ; | public A(int n) {} | new() is gone
          public class B {} | class B {} | class lib.api.A.B: is gone
          public class B {} | public final class B {} | can no longer be extended
          public class B {} | public abstract class B {} | became abstract
          public class B implements Cloneable {} | public class B {} | extends Cloneable is gone
          public enum E {X, Y} | public enum E {X} | Y: lib.api.A.E is gone
          public record R(int a) {} | public record R(int a, int b) {} | new(int) is gone
          public interface I {} | public interface I { void f(); } | f(): void is abstract
          public interface I {} | public interface I extends Runnable {} | run(): void is abstract
          public interface I { default void f() {} } | public interface I { void f(); } | became abstract
          public interface I {} | public sealed interface I {} record R() implements I {} | no longer be
          public abstract class B {} | public abstract class B { abstract void f(); } | is abstract
          public @interface M {} | public @interface M { int n(); } | n(): int is abstract
          class H { public int n; } public class B extends H {} | public class B {} | n: int is gone
          """)
  void findsABreak(String before, String after, String message) throws IOException {
    assertThat(breaks(Library.of(folder, before), Library.of(folder, after)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          private void f() {} void g() {} | public void h() {}
          public final void f() {} | public void f() throws IllegalStateException {}
          public String toString() { return ""; } | ;
          public final class B { protected void f() {} } | public class B {}
          public interface I { void f(); } | public interface I { default void f() {} default void g() {} }
          public interface Closed {} | public interface Closed { void f(); }
          public interface I { void run(); } | public interface I extends Runnable {}
          public class B { public void f() {} } | public class C { public void f() {} } public class B extends C {}
          public class B extends Exception {} | public class B extends java.io.IOException {}
          public enum E {X} | public enum E {X, Y}
          public record R(int a) {} | public record R(int a, int b) { public R(int a) { this(a, 0); } }
          public @interface M {} | public @interface M { int n() default 0; }
          """)
  void allowsACompatibleChange(String before, String after) throws IOException {
    assertThat(breaks(Library.of(folder, before), Library.of(folder, after))).isEmpty();
  }

  @Test
  void aQualifiedExportIsNoApi() throws IOException {
    Api open = Library.of(folder, "exports lib.api; requires transitive java.sql;", "");
    Api qualified = Library.of(folder, "exports lib.api to java.sql; requires java.sql;", "");
    assertThat(qualified.text().strip()).isEqualTo("module lib.a");
    assertThat(breaks(open, qualified))
        .containsExactly(
            "module lib.a: exports lib.api is gone or changed",
            "module lib.a: requires transitive java.sql is gone or changed",
            "class lib.api.A: is gone, or its kind or type parameters changed");
  }
}
