package picaterm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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

  private static final JavaClasses PRODUCT =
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

  private static String pattern(String layer) {
    return "picaterm." + layer + "..";
  }
}
