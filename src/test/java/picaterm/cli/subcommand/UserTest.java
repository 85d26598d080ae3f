package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;

class UserTest {
  private Shell shell;

  @BeforeEach
  void addIda(@TempDir Path home) {
    shell = new Shell(home);
    shell.call("init");
    shell.pipe("Zaunkönig 7\n", "user add ida --code 1250 --iln 7 --role reader".split(" "));
  }

  @Test
  void aChangeTouchesOnlyWhatItsOptionsName() throws IOException {
    shell.file(".config/picaterm/settings", "code = 9000\niln = 90\n");
    assertThat(after("user change ida --role admin")).isEqualTo("ida\t1250\t7\tadmin\tpassword\n");
    assertThat(after("user change ida --code 1140")).isEqualTo("ida\t1140\t7\tadmin\tpassword\n");
    assertThat(after("--iln 1 user change ida")).isEqualTo("ida\t1140\t1\tadmin\tpassword\n");
  }

  @Test
  void aWrongChangeChangesNothing() {
    for (String options : new String[] {"", "--role owner", "--code 12", "--iln 2 --key ida.pub"}) {
      assertThat(shell.call(("user change ida " + options).split(" ")).exit())
          .as(options)
          .isEqualTo(2);
    }
    assertThat(shell.call("user", "change", "otto", "--role", "admin").exit()).isOne();
    assertThat(after("user list")).isEqualTo("ida\t1250\t7\treader\tpassword\n");
  }

  private String after(String call) {
    Shell.Result result = shell.call(call.split(" "));
    assertThat(result.exit()).as(result.err()).isZero();
    return shell.call("user", "list").out();
  }
}
