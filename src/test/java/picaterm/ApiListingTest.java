package picaterm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two versions of a small class, compiled and compared. */
class ApiListingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void m() {} }           | class A { void m() {} }
          class A { public void m() {} }           | class A { public final void m() {} }
          class A { public static void m() {} }    | class A { public void m() {} }
          class A { public void m() {} }           | class A { public void m() throws Exception {} }
          class A { public void m(int... a) {} }   | class A { public void m(int[] a) {} }
          class A { protected void m() {} }        | class A {}
          class A { public Comparable<Long> f; }   | class A { public Comparable<String> f; }
          class A { public int f; }                | class A { public final int f = 1; }
          class A implements Cloneable {}          | class A {}
          class A<T> {}                            | class A<T extends Number> {}
          class A {}                               | final class A {}
          class A {}                               | abstract class A {}
          interface A {}                           | interface A { void m(); }
          interface A { default void m() {} }      | interface A { void m(); }
          interface A {}                           | interface A extends Runnable {}
          record A(int a, int b) {}                | record A(int b, int a) {}
          enum A { X, Y }                          | enum A { X }
          """)
  void aBreakIsFoundAndAddingToTheListingDoesNotHideIt(String before, String after)
      throws Exception {
    ApiListing changed = listing(after);
    assertThat(listing(before).withAdditionsOf(changed).brokenBy(changed)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          final class A {}                         | class A { public void m() {} }
          interface A { void m(); }                | interface A { default void m() {} int F = 1; }
          enum A { X }                             | enum A { Y, X }
          class A { public void m() {} }           | class A extends B {} class B { public void m() {} public int f; }
          """)
  void anAdditionBreaksNothingAndIsListedWhenAsked(String before, String after) throws Exception {
    ApiListing old = listing(before);
    ApiListing changed = listing(after);
    assertThat(old.brokenBy(changed)).isEmpty();
    assertThat(old.addedBy(changed)).isNotEmpty();
    assertThat(ApiListing.parse(old.withAdditionsOf(changed).text()).facts())
        .containsAll(old.facts())
        .containsAll(changed.facts());
  }

  private ApiListing listing(String source) throws IOException, ClassNotFoundException {
    Path own = Files.createTempDirectory(folder, "version");
    Path file = Files.writeString(own.resolve("A.java"), "package picaterm.x; public " + source);
    String[] arguments = {
      "-proc:none", "-cp", own.toString(), "-d", own.toString(), file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {own.toUri().toURL()})) {
      return ApiListing.of(List.of(loader.loadClass("picaterm.x.A")));
    }
  }
}
