package picaterm;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The compiled classes against the checked-in listing of the promised API. */
class PromisedApiTest {
  private static final Path FILE = Path.of("src/test/resources/picaterm/promised-api.txt");
  private static final Pattern CLASS_NAME = Pattern.compile("[\\w.$]*[\\w$]");

  private static final List<Class<?>> CLASSES =
      ArchitectureTest.PRODUCT.stream().<Class<?>>map(JavaClass::reflect).toList();
  private static final ApiListing COMPILED =
      ApiListing.of(CLASSES.stream().filter(ApiListing::isPromised).toList());

  @BeforeAll
  static void addToTheListingIfAsked() throws IOException {
    if ("add".equals(System.getProperty("api"))) {
      assertThat(withInternalTypes()).as("must not be promised").isEmpty();
      Files.writeString(FILE, listed().withAdditionsOf(COMPILED).text());
    }
  }

  @Test
  void nothingPromisedHasGoneOrChanged() throws IOException {
    assertThat(listed().brokenBy(COMPILED)).as("These changes would break callers").isEmpty();
  }

  @Test
  void whatIsPublicIsListedOrMarkedInternal() throws IOException {
    assertThat(listed().addedBy(COMPILED))
        .as(
            "Mark these @Internal, or promise them with:"
                + " mvn -q test -Dquick -Dtest=PromisedApiTest -Dapi=add")
        .isEmpty();
  }

  @Test
  void noPromisedSignatureNamesAnInternalType() {
    assertThat(withInternalTypes()).as("Mark these @Internal, or use promised types").isEmpty();
  }

  private static List<ApiListing.Fact> withInternalTypes() {
    Set<String> internal =
        CLASSES.stream()
            .filter(ApiListing::isInternal)
            .map(Class::getName)
            .collect(Collectors.toSet());
    return COMPILED.facts().stream()
        .filter(
            fact ->
                CLASS_NAME
                    .matcher(fact.text())
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(internal::contains))
        .toList();
  }

  private static ApiListing listed() throws IOException {
    return ApiListing.parse(Files.readString(FILE));
  }
}
