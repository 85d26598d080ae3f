package picaterm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "text",
          "settings",
          "record",
          "directory",
          "pica3",
          "validation",
          "isbd",
          "marc",
          "exchange",
          "sru",
          "store",
          "search",
          "catalog",
          "training",
          "workstation",
          "terminal",
          "tui",
          "ssh",
          "relay",
          "cli");

  private static final Path SOURCE = Path.of("src/main/java/picaterm");
  private static final Path TESTS = Path.of("src/test/java/picaterm");
  private static final long MOST_FILES = 30;
  private static final String INTERNAL = "Internal: no part of the promised API.";

  /** Each shares its name with another promised class, and neither can be renamed. */
  private static final List<String> RELEASED_NAMESAKES = List.of("picaterm.exchange.Table");

  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("picaterm");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    assertThat(PRODUCT).allMatch(each -> LAYERS.contains(each.getName().split("\\.", -1)[1]));
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(pattern(LAYERS.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              LAYERS.stream().skip(i + 1L).map(ArchitectureTest::pattern).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void staticFieldsAreFinal() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  @Test
  void noFolderHoldsMoreThanThirtyFiles() throws IOException {
    for (Path root : List.of(SOURCE, TESTS)) {
      assertThat(folders(root))
          .allSatisfy(
              (folder, files) ->
                  assertThat(files).as("%s", root.resolve(folder)).isLessThanOrEqualTo(MOST_FILES));
    }
  }

  /** The package itself is left out: its promised classes both use and serve its sub-packages. */
  @Test
  void thereIsNoCycleBetweenSubPackages() {
    slices().matching("picaterm.(*).(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void aPackageSaysThatItIsInternalExactlyIfItIsNotPromised() throws IOException {
    for (Path folder : folders(SOURCE).keySet()) {
      String name = "picaterm." + folder.toString().replace(File.separatorChar, '.');
      String comment =
          Files.readString(SOURCE.resolve(folder).resolve("package-info.java"))
              .replaceAll("[\\s*]+", " ");
      assertThat(comment.contains(INTERNAL))
          .as("%s says \"%s\"", name, INTERNAL)
          .isEqualTo(!ApiListing.isPromisedPackage(name));
    }
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> byName =
        PRODUCT.stream()
            .filter(each -> each.isTopLevelClass() && !each.getName().endsWith("package-info"))
            .filter(each -> !RELEASED_NAMESAKES.contains(each.getName()))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertThat(byName.values()).filteredOn(names -> names.size() > 1).isEmpty();
  }

  @Test
  void eachTestFolderMirrorsAPackage() throws IOException {
    assertThat(folders(TESTS).keySet())
        .filteredOn(folder -> !List.of("", "benchmark").contains(folder.toString()))
        .isSubsetOf(folders(SOURCE).keySet());
  }

  /** The folders that hold files, relative to the root, each with the number of its files. */
  private static Map<Path, Long> folders(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .collect(groupingBy(file -> root.relativize(file.getParent()), counting()));
    }
  }

  private static String pattern(String layer) {
    return "picaterm." + layer + "..";
  }
}
